import { type Card, describeEntryPoints, describeFold } from '../diagram/card';
import type { Diagram } from '../diagram/diagram';
import { CARD_PADDING, CHARACTER_WIDTH, HEADER_HEIGHT, type Point, rowMiddle } from '../diagram/geometry';
import type { Colours } from '../diagram/palette';
import { MARKS, type Row } from '../diagram/rows';
import { descriptionOf } from '../model/descriptions';
import { cut, escape } from './svgText';

const MONO = "'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";

export function drawCard(card: Card, { x, y }: Point, { model, tones }: Diagram, colours: Colours): string {
  const { id, label, width, height, rows, foldedRows, note, entryPoints } = card;
  const base = model.definitions.get(id)?.base;
  const tone = colours[card.tone];
  const header =
    height === HEADER_HEIGHT
      ? `<rect width="${width}" height="${height}" rx="9"`
      : `<path d="M0 ${HEADER_HEIGHT}V9a9 9 0 0 1 9-9H${width - 9}a9 9 0 0 1 9 9V${HEADER_HEIGHT}Z"`;
  const title = cut(id, (width - 2 * CARD_PADDING) / 7.8);
  const lines = [
    ...(card.isLong ? [foldedRows > 0 ? describeFold(card) : ''] : []),
    ...(note === undefined ? [] : [note]),
  ];
  return [
    `<g data-coordinate="${escape(id)}" transform="translate(${x} ${y})">`,
    `<title>${escape((base && descriptionOf(model, base)) ?? id)}</title>`,
    `<rect width="${width}" height="${height}" rx="9" fill="${colours.surface}" stroke="${colours.border}"/>`,
    `${header} fill="${tone}" fill-opacity="0.1"/>`,
    `<text x="${CARD_PADDING}" y="22" font-size="13" font-weight="bold" fill="${colours.text}">${escape(title)}</text>`,
    `<text x="${width - CARD_PADDING}" y="21" font-size="11" text-anchor="end" fill="${tone}">${escape(cut(label, (width - 3 * CARD_PADDING - title.length * 7.8) / 6))}</text>`,
    `<g font-family="${MONO}" font-size="12" fill="${colours.text}">`,
    ...rows.map((row, index) =>
      drawRow(row, rowMiddle(index) + 4, width, colours[tones.get(row.target ?? '') ?? 'muted'], colours),
    ),
    '</g>',
    ...lines.map(
      (line, index) =>
        `<text x="${CARD_PADDING}" y="${rowMiddle(rows.length + index) + 4}" font-size="12" fill="${colours.muted}">${escape(cut(line, (width - 2 * CARD_PADDING) / 7.6))}</text>`,
    ),
    ...entryPoints.map(
      (entry, index) =>
        `<text x="${CARD_PADDING}" y="${rowMiddle(rows.length + lines.length + index) + 4}" font-size="11" fill="${colours.muted}"><tspan fill="${colours.root}">${entry.operation}</tspan> ${escape(describeEntryPoints(entry, width))}</text>`,
    ),
    '</g>',
  ].join('\n');
}

/** Where room is short, the arguments give way first and the name last. */
function drawRow(row: Row, y: number, width: number, tone: string, { muted }: Colours): string {
  const room = (width - 2 * CARD_PADDING) / CHARACTER_WIDTH - 1;
  const name = cut(row.name, row.type === '' ? room : room - 4);
  const type = cut(
    row.mark && row.type ? `${MARKS[row.mark].sign} ${row.type}` : row.type,
    room - name.length,
  );
  const args = cut(row.args, room - name.length - type.length);
  const setViewState = row.isDeprecated
    ? ` fill="${muted}" text-decoration="line-through"`
    : row.type === '' && row.target !== undefined
      ? ` fill="${tone}"`
      : '';
  return (
    `<text x="${CARD_PADDING}" y="${y}"${setViewState}>${escape(name)}${args && `<tspan fill="${muted}">${escape(args)}</tspan>`}</text>` +
    (type &&
      `<text x="${width - CARD_PADDING}" y="${y}" text-anchor="end" fill="${tone}">${escape(type)}</text>`)
  );
}
