import { Fragment, type ReactNode, useMemo, useState } from 'react';
import { type Model, typesOf } from '../../../src/model/model';
import { shortestPaths } from '../../../src/model/paths';
import { cardChoice } from '../../commands/cardChoice';
import { pick } from '../../state/dialogs';
import { useDebouncedModel } from '../../state/useDebounced';
import controls from '../../ui/controls.module.css';
import styles from './details.module.css';
import { Section, TypeLink } from './widgets';

/** The shortest ways to a type, from the roots or from a type that the user picks. */
export function Paths({ model, name }: { model: Model; name: string }): ReactNode {
  const [start, setStart] = useState<string>();
  // The search crosses the whole schema, so it waits until an edit has been drawn.
  const late = useDebouncedModel(model, name);
  const paths = useMemo(
    () => shortestPaths(late, start === undefined ? [...late.roots.values()] : [start], name),
    [late, start, name],
  );
  const choose = (): void =>
    pick(
      'Type to start from',
      [
        { label: 'The roots', run: () => setStart(undefined) },
        ...typesOf(model).map((type) => cardChoice(type.name, () => setStart(type.name))),
      ],
      '',
    );
  const isRoot = start === undefined && [...model.roots.values()].includes(name);
  return (
    <Section title={start === undefined ? 'Reached by' : `Reached from ${start} by`}>
      {(isRoot || paths.length === 0) && (
        <p className={styles.hint}>{isRoot ? 'It is a root.' : 'No path leads here.'}</p>
      )}
      {(isRoot ? [] : paths).map((path, index) => (
        <p key={index} className={styles.hint}>
          {path.map(({ via, to }, step) => (
            <Fragment key={step}>
              {step > 0 && ' › '}
              <TypeLink coordinate={via}>
                {via === to || via.endsWith(`.${to}`)
                  ? `… on ${to}`
                  : step > 0
                    ? via.replace(/^\w+\./, '')
                    : via}
              </TypeLink>
            </Fragment>
          ))}
        </p>
      ))}
      <button className={controls.link} onClick={choose}>
        Start from another type…
      </button>
    </Section>
  );
}
