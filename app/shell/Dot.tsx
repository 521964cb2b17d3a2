import type { ReactNode } from 'react';
import type { Tone } from '../../src/diagram/card';
import controls from './controls.module.css';

/** A kind's colour, to stand beside its name. */
export function Dot({ tone }: { tone: Tone }): ReactNode {
  return <i className={controls.dot} style={{ background: `var(--${tone})` }} />;
}
