import { type ReactNode, useState } from 'react';
import type { Edit } from '../../../src/edits/edit';
import {
  deprecateInstead,
  deprecationTargets,
  redirectTargets,
  removeAndRedirect,
  removeWithUses,
} from '../../../src/edits/removeUses';
import { SCHEMA } from '../../../src/model/parts';
import { type Use, usesOutside } from '../../../src/model/uses';
import { countOf, listNames } from '../../../src/text/wording';
import { design, useDesign } from '../../state/design';
import { closeDialog } from '../../state/dialogs';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';
import styles from './DeleteDialog.module.css';

function describeUse(use: Use): string {
  const { coordinate } = use.part;
  const name = `\`${coordinate.replace(SCHEMA, 'schema')}\``;
  if (!('role' in use)) return `${name} names it in a value or directive`;
  return use.role === 'implements' ? `${name} implements it` : name;
}

/** Lists the uses of what is to be deleted, and the ways to deal with them. */
export function DeleteDialog({ coordinates }: { coordinates: readonly string[] }): ReactNode {
  const model = useDesign((state) => state.model);
  const [only = ''] = coordinates;
  const uses = [...new Set(usesOutside(model, coordinates).map(describeUse))];
  const targets = coordinates.length === 1 ? redirectTargets(model, only) : [];
  const deprecatable = deprecationTargets(model, coordinates);
  const [target, setTarget] = useState(targets[0] ?? '');
  const [reason, setReason] = useState('');
  const [refusal, setRefusal] = useState<string>();

  function run(edit: Edit): void {
    const outcome = design.edit(edit);
    if (outcome.ok) closeDialog();
    else setRefusal(outcome.reason);
  }

  return (
    <Modal title={<Message text={`Delete ${listNames(coordinates)}?`} />}>
      <p className={styles.lead}>Used in {countOf(uses.length, 'place')}:</p>
      <ul className={styles.uses}>
        {uses.map((use) => (
          <li key={use}>
            <Message text={use} />
          </li>
        ))}
      </ul>
      <div className={styles.ways}>
        <span>Delete the uses as well.</span>
        <button className={controls.button} onClick={() => run(removeWithUses(...coordinates))}>
          Delete with its uses
        </button>
        {targets.length > 0 && (
          <>
            <label>
              Point the uses at
              <select
                className={controls.field}
                value={target}
                onChange={(event) => setTarget(event.target.value)}
              >
                {targets.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </label>
            <button className={controls.button} onClick={() => run(removeAndRedirect(only, target))}>
              Replace and delete
            </button>
          </>
        )}
        {deprecatable.length > 0 && (
          <>
            <label>
              Keep it, with the notice
              <input
                className={controls.field}
                placeholder="Reason for clients"
                aria-label="Reason for deprecating"
                value={reason}
                onChange={(event) => setReason(event.target.value)}
              />
            </label>
            <button
              className={controls.button}
              title={`Deprecates ${deprecatable.map(({ coordinate }) => coordinate).join(', ')}`}
              onClick={() => run(deprecateInstead(coordinates, reason.trim()))}
            >
              Deprecate instead
            </button>
          </>
        )}
      </div>
      {refusal && (
        <p className={styles.refusal} role="alert">
          <Message text={refusal} />
        </p>
      )}
    </Modal>
  );
}
