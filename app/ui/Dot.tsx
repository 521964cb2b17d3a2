import type { ReactNode } from 'react';
import controls from './controls.module.css';

/** A colour token, to stand beside a name. */
export function Dot({ tone }: { tone: string }): ReactNode {
  return <i className={controls.dot} style={{ background: `var(--${tone})` }} />;
}
