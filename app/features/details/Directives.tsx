import type { ReactNode } from 'react';
import { applyDirective, removeDirective, setDirectiveArgument } from '../../../src/edits/applyDirective';
import { reorderDirective } from '../../../src/edits/reorder';
import { appliedAt, findDeclaration, legalDirectives } from '../../../src/model/directives';
import type { Model } from '../../../src/model/model';
import { sourceOf } from '../../../src/model/parts';
import { applyEdit } from '../../commands/actions/editing';
import { AddDirective } from './AddDirective';
import styles from './details.module.css';
import { ValueField } from './ValueField';
import { Entry, Section } from './widgets';

interface Props {
  readonly model: Model;
  readonly coordinate: string;
  readonly location: string;
  /** A shortcut to the built-in directive of this place. */
  readonly children?: ReactNode;
}

/** The directives applied at a coordinate, each with a form for its arguments. */
export function Directives({ model, coordinate, location, children }: Props): ReactNode {
  const applied = appliedAt(model, coordinate);
  // It has the description's box.
  const isDescription = (name: string): boolean => name === model.dialect.describesWith?.directive;
  return (
    <Section title="Directives">
      {applied.map(({ part, node }, index) => {
        const name = `@${node.name.value}`;
        if (isDescription(node.name.value)) return null;
        const declaration = findDeclaration(model, node.name.value);
        return (
          <div key={index} className={styles.form} role="group" aria-label={name}>
            <Entry
              name={name}
              toMove={
                part.directives.length > 1
                  ? (direction) => reorderDirective(coordinate, index, direction)
                  : undefined
              }
              onRemove={() => applyEdit(removeDirective(coordinate, index))}
            >
              <code title={declaration?.base.description?.value}>
                {declaration ? name : sourceOf(part, node)}
              </code>
            </Entry>
            {declaration?.members.map(
              (argument) =>
                argument.type && (
                  <label key={argument.name} className={styles.labelled} title={argument.description?.value}>
                    <span>{argument.name}</span>
                    <ValueField
                      model={model}
                      label={argument.name}
                      type={argument.type}
                      detail={
                        name === '@deprecated'
                          ? 'reason'
                          : index === applied.length - 1
                            ? 'argument'
                            : undefined
                      }
                      value={node.arguments?.find((given) => given.name.value === argument.name)?.value}
                      toEdit={(literal) => setDirectiveArgument(coordinate, index, argument.name, literal)}
                    />
                  </label>
                ),
            )}
          </div>
        );
      })}
      <div className={styles.links}>
        <AddDirective
          key={coordinate}
          model={model}
          label="+ Add directive"
          choices={() => legalDirectives(model, location, applied)}
          toEdit={(name, args) => applyDirective(coordinate, name, args)}
        />
        {children}
      </div>
    </Section>
  );
}
