import type { ReactNode } from 'react';
import { selecting } from '../../../src/edits/edit';
import { setRoot } from '../../../src/edits/roots';
import { OPERATIONS } from '../../../src/model/kinds';
import { legalTypes } from '../../../src/model/legalTypes';
import type { Model } from '../../../src/model/model';
import { SCHEMA } from '../../../src/model/parts';
import { upperFirst } from '../../../src/text/wording';
import { applyEdit } from '../../commands/actions/editing';
import { cardChoice } from '../../commands/cardChoice';
import { pick } from '../../state/dialogs';
import controls from '../../ui/controls.module.css';
import { Description } from './Description';
import styles from './details.module.css';
import { Directives } from './Directives';
import { Extensions } from './Extensions';
import { Entry, Section, TypeLink } from './widgets';

/** Shown while no card is selected. */
export function SchemaDetails({ model }: { model: Model }): ReactNode {
  return (
    <>
      <div className={styles.section}>
        <p className={styles.hint}>
          These are the details of the whole schema. Select a card or a row to see its own.
        </p>
      </div>
      <Section title="Roots">
        {OPERATIONS.map((operation) => {
          const name = model.roots.get(operation);
          const set = (root: string | undefined): boolean =>
            applyEdit(selecting(undefined, setRoot(operation, root)));
          const choose = (): void =>
            pick(
              `Type for the ${operation} root`,
              legalTypes(model, 'root').map((type) => cardChoice(type, () => set(type))),
              'There is no object type yet. Add one first.',
            );
          return (
            <Entry
              key={operation}
              name={`the ${operation} root`}
              onRemove={name !== undefined && operation !== 'query' ? () => set(undefined) : undefined}
            >
              <span className={styles.term}>{upperFirst(operation)}</span>
              {name !== undefined && <TypeLink coordinate={name} />}
              <button
                className={controls.link}
                aria-label={`${name === undefined ? 'Choose' : 'Change'}… the ${operation} root`}
                onClick={choose}
              >
                {name === undefined ? 'Choose…' : 'Change…'}
              </button>
            </Entry>
          );
        })}
      </Section>
      {model.roots.size > 0 && (
        <>
          <Description coordinate={SCHEMA} value={model.schema?.base.description?.value} />
          <Directives model={model} coordinate={SCHEMA} location="SCHEMA" />
          <Extensions model={model} definition={model.schema} />
        </>
      )}
    </>
  );
}
