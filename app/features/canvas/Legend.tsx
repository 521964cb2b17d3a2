import type { ReactNode } from 'react';
import { LEGEND, SAMPLE_ROUTE } from '../../../src/diagram/legend';
import { DASHES, headsToSvg, LINE_WIDTH, routeToSvg } from '../../../src/diagram/linePath';
import { EDGE_COLOURS } from '../../../src/diagram/palette';
import { upperFirst } from '../../../src/text/wording';
import { BarPopover } from './BarPopover';
import styles from './Canvas.module.css';

export function Legend(): ReactNode {
  return (
    <div className={styles.toolbar}>
      <BarPopover name="Legend" label="Legend">
        <p>
          A line leaves the row of its field. The head at its far end says how many the field returns. Lines
          to one card may join.
        </p>
        <dl className={styles.legend}>
          {LEGEND.map((entry) => (
            <div key={entry.label}>
              <dt>
                {'sign' in entry ? (
                  entry.sign
                ) : (
                  <svg
                    viewBox="-1 -6 36 12"
                    width={36}
                    stroke={`var(--${EDGE_COLOURS[entry.kind]})`}
                    strokeWidth={LINE_WIDTH}
                    aria-hidden
                  >
                    <path d={routeToSvg(SAMPLE_ROUTE)} strokeDasharray={DASHES[entry.kind]} />
                    <path
                      d={headsToSvg(SAMPLE_ROUTE, entry.heads)}
                      fill={`var(--${entry.kind === 'implements' ? 'surface' : EDGE_COLOURS[entry.kind]})`}
                    />
                  </svg>
                )}
              </dt>
              <dd>{upperFirst(entry.label)}</dd>
            </div>
          ))}
        </dl>
        <p>
          Hover or select a card to see the lines that are left out: those to scalars and to <code>Node</code>
          , and in the Overview those of the roots.
        </p>
        <p>
          A dotted name is a folded type: click it to show its card. On a map, click a region to enter it, and
          Fit to return. A wider link stands for more relations, and ↗ leads to another region.
        </p>
      </BarPopover>
    </div>
  );
}
