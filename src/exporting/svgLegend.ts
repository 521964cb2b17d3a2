import type { Diagram } from '../diagram/diagram';
import { legendOf, SAMPLE_ROUTE } from '../diagram/legend';
import { DASHES, headsToSvg, LINE_WIDTH, routeToSvg } from '../diagram/linePath';
import type { Line } from '../diagram/lines';
import { type Colours, EDGE_COLOURS } from '../diagram/palette';

/** With the room above it. */
export const LEGEND_HEIGHT = 36;

/** In one line, from the origin to the right. It explains only what the picture has. */
export function drawLegend(
  { shown }: Diagram,
  lines: readonly Line[],
  colours: Colours,
): { text: string; width: number } {
  let x = 0;
  const entries = legendOf(shown, lines).map((entry) => {
    const isSign = 'sign' in entry;
    const label = `<text x="${isSign ? 0 : 40}" y="4" font-size="11" fill="${colours.muted}">${isSign ? `<tspan font-weight="bold">${entry.sign}</tspan> ` : ''}${entry.label}</text>`;
    const colour = isSign ? '' : colours[EDGE_COLOURS[entry.kind]];
    const sample = isSign
      ? ''
      : `<g stroke="${colour}" stroke-width="${LINE_WIDTH}"><path d="${routeToSvg(SAMPLE_ROUTE)}" stroke-dasharray="${DASHES[entry.kind] ?? 'none'}"/>` +
        `<path d="${headsToSvg(SAMPLE_ROUTE, entry.heads)}" fill="${entry.kind === 'implements' ? colours.ground : colour}"/></g>`;
    const text = `<g transform="matrix(1 0 0 1 ${x} 0)">${sample}${label}</g>`;
    x += (isSign ? 8 + entry.sign.length * 6 : 40) + entry.label.length * 6 + 16;
    return text;
  });
  return { text: entries.join(''), width: x };
}
