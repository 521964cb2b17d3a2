import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Edit } from '../../../src/edits/edit';
import type { Direction } from '../../../src/edits/reorder';
import { cardOf, fileOf } from '../../../src/model/coordinates';
import type { Model } from '../../../src/model/model';
import { SCHEMA } from '../../../src/model/parts';
import { applyEdit } from '../../commands/actions/editing';
import { keepInView } from '../../state/camera';
import { design, useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import styles from './details.module.css';

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.section} role="group" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** A coordinate in its card's colour. A click selects it. */
export function TypeLink({ coordinate, children }: { coordinate: string; children?: ReactNode }): ReactNode {
  const tone = useDesign(({ diagram }) => diagram.tones.get(cardOf(coordinate)));
  const select = (): void => {
    design.select([coordinate], 'other');
    keepInView(coordinate);
  };
  return (
    <button
      className={styles.typeLink}
      style={children ? undefined : { color: `var(--${tone ?? 'muted'})` }}
      onClick={select}
    >
      {children ?? coordinate.replace(SCHEMA, 'schema')}
    </button>
  );
}

export function InFile({ model, coordinate }: { model: Model; coordinate: string }): ReactNode {
  return model.files.length > 1 && `in ${fileOf(model, coordinate) ?? ''}`;
}

export function Check({
  label,
  isOn,
  toEdit,
}: {
  label: string;
  isOn: boolean;
  toEdit: (isOn: boolean) => Edit;
}): ReactNode {
  return (
    <label className={styles.check}>
      <input type="checkbox" checked={isOn} onChange={({ target }) => applyEdit(toEdit(target.checked))} />
      {label}
    </label>
  );
}

interface ChoiceProps<T extends string> {
  readonly label: string;
  readonly value: T;
  /** Each value with its text. */
  readonly options: readonly (readonly [T, string])[];
  readonly onChoose: (value: T) => unknown;
}

export function Choice<T extends string>({ label, value, options, onChoose }: ChoiceProps<T>): ReactNode {
  const all = options.some(([key]) => key === value) ? options : [[value, value] as const, ...options];
  return (
    <select
      className={controls.field}
      aria-label={label}
      value={value}
      onChange={({ target }) => onChoose(target.value as T)}
    >
      {all.map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface EntryProps {
  readonly name: string;
  readonly children: ReactNode;
  /** Absent if it has nothing to change places with. */
  readonly toMove?: ((direction: Direction) => Edit) | undefined;
  readonly onRemove?: (() => unknown) | undefined;
}

/** One line of a list, with buttons to move and remove it. */
export function Entry({ name, children, toMove, onRemove }: EntryProps): ReactNode {
  const button = (label: string, icon: ReactNode, act: () => unknown): ReactNode => (
    <button className={controls.icon} aria-label={label} title={label} onClick={act}>
      {icon}
    </button>
  );
  return (
    <div className={styles.entry}>
      {children}
      <span className={styles.entryButtons}>
        {toMove && button(`Move ${name} up`, <ArrowUp size={13} />, () => applyEdit(toMove(-1)))}
        {toMove && button(`Move ${name} down`, <ArrowDown size={13} />, () => applyEdit(toMove(1)))}
        {onRemove && button(`Remove ${name}`, <X size={13} />, onRemove)}
      </span>
    </div>
  );
}
