import type { ReactNode } from 'react';
import controls from './controls.module.css';

interface Props<Key extends string> {
  readonly label: string;
  readonly choices: Readonly<Record<Key, string>>;
  readonly value: Key;
  readonly onChange: (value: Key) => void;
}

export function Select<Key extends string>({ label, choices, value, onChange }: Props<Key>): ReactNode {
  return (
    <select
      className={controls.field}
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Key)}
    >
      {Object.entries<string>(choices).map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}
