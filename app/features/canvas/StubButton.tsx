import type { ReactNode } from 'react';
import type { Stub } from '../../../src/diagram/regionLinks';
import { countOf } from '../../../src/text/wording';
import { enterRegion } from '../../state/camera';
import styles from './Lines.module.css';

export function StubButton({ stub }: { stub: Stub }): ReactNode {
  const { label, from, to, count, fontSize, x, y, width, height } = stub;
  const hint = `Go to the region ${to.name}, which has ${countOf(count, 'relation')} with this one`;
  return (
    <button
      className={`${styles.stub} nopan`}
      style={{ left: x, top: y, width, height, fontSize }}
      data-stub-of={from.name}
      tabIndex={-1}
      title={hint}
      aria-label={hint}
      onClick={(event) => {
        event.stopPropagation();
        enterRegion(to);
      }}
    >
      {label}
    </button>
  );
}
