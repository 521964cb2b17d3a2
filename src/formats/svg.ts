import { type Card, describeFold } from '../diagram/card';
import { type Diagram, edgesAmong, rectsOf } from '../diagram/diagram';
import { curveToSvg, DASHES, type EdgePath, headToSvg, pathOf, samplePath } from '../diagram/edgePath';
import { crossesRings, ringsAround } from '../diagram/focus';
import {
  boundsOf,
  CARD_PADDING,
  CHARACTER_WIDTH,
  grow,
  HEADER_HEIGHT,
  type Positions,
  type Rect,
  rowMiddle,
  type Size,
} from '../diagram/geometry';
import { findLandmarks, isTelling, REGION_PADDING } from '../diagram/landmarks';
import { MOST_LAYERED } from '../diagram/layout/graph';
import { type Colour, EDGE_COLOURS, PALETTES, type Theme } from '../diagram/palette';
import { Router } from '../diagram/Router';
import type { Row } from '../diagram/rows';
import { descriptionOf } from '../model/descriptions';
import type { Model } from '../model/model';
import { countOf } from '../text/wording';
import { FormatError } from './FormatError';
import type { TextExport } from './mergedSdl';

type Colours = Readonly<Record<Colour, string>>;

const SANS = "Inter, 'Segoe UI', Helvetica, Arial, sans-serif";
const MONO = "'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const MARGIN = 32;

/** The drawn cards as plain shapes and text, with no style sheet, script or HTML, so that any viewer shows them. */
export function toSvg(model: Model, diagram: Diagram, positions: Positions, theme: Theme): TextExport & Size {
  const colours = PALETTES[theme];
  const rects = rectsOf(diagram, positions);
  const { regions, hubs } = findLandmarks(diagram.shown, rects);
  const router = rects.size <= MOST_LAYERED ? new Router(rects.values()) : undefined;
  const all = edgesAmong(diagram.shown);
  const { centre = '' } = diagram.lens.focus ?? {};
  const rings = diagram.shown.has(centre) ? ringsAround(diagram.shown, centre) : undefined;
  const edges = all.flatMap((edge) => {
    const [source, target] = [rects.get(edge.source), rects.get(edge.target)];
    if (!source || !target) return [];
    if (!(rings ? crossesRings(rings, edge) : (router ?? isTelling(hubs, edge, source, target)))) return [];
    return { edge, path: router?.route(edge, source, target) ?? pathOf(edge, source, target) };
  });
  const areas = router ? [] : regions;
  const content = boundsOf([...rects.values(), ...areas, ...edges.flatMap(({ path }) => extentOf(path))]);
  if (!content) throw new FormatError('There is no card to draw.');
  const { x, y, width, height } = roundOut(grow(content, MARGIN));
  const elements = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" font-family="${SANS}">`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${colours.ground}"/>`,
    ...areas.flatMap((area) => [
      `<rect x="${area.x}" y="${area.y}" width="${area.width}" height="${area.height}" rx="24" fill="${colours.region}"/>`,
      `<text x="${area.x + REGION_PADDING}" y="${area.y + 84}" font-size="52" font-weight="bold" fill="${colours.text}">${escape(cut(area.name, (area.width - REGION_PADDING) / 34))}</text>`,
    ]),
    ...edges.map(({ edge: { kind }, path }) => {
      const colour = colours[EDGE_COLOURS[kind]];
      const line = `<path d="${curveToSvg(path)}" fill="none" stroke-dasharray="${DASHES[kind].join(' ') || 'none'}"/>`;
      return `<g stroke="${colour}" stroke-width="1.3">${line}<path d="${headToSvg(path)}" fill="${kind === 'implements' ? colours.ground : colour}"/></g>`;
    }),
    ...[...diagram.shown.values()].flatMap((card) => {
      const [rect, base] = [rects.get(card.id), model.definitions.get(card.id)?.base];
      const tooltip = `<title>${escape((base && descriptionOf(model, base)) ?? card.id)}</title>`;
      return rect
        ? `<g transform="translate(${rect.x} ${rect.y})">${tooltip}\n${drawCard(card, diagram, colours)}</g>`
        : [];
    }),
    '</svg>',
  ];
  const left = all.length - edges.length;
  const which = rings ? 'between neighbours' : 'of hubs, of folded rows or of great length';
  const notes = left > 0 ? [`Left out, as on the canvas: ${countOf(left, 'edge')} ${which}.`] : [];
  return { text: `${elements.join('\n')}\n`, notes, width, height };
}

function extentOf(path: EdgePath): Rect[] {
  return samplePath(path).map((point) => ({ ...point, width: 0, height: 0 }));
}

function roundOut({ x, y, width, height }: Rect): Rect {
  return { x: Math.floor(x), y: Math.floor(y), width: Math.ceil(width), height: Math.ceil(height) };
}

function drawCard(card: Card, { tones }: Diagram, colours: Colours): string {
  const { id, label, width, height, rows, foldedRows, note } = card;
  const tone = colours[card.tone];
  const header =
    height === HEADER_HEIGHT
      ? `<rect width="${width}" height="${height}" rx="9"`
      : `<path d="M0 ${HEADER_HEIGHT}V9a9 9 0 0 1 9-9H${width - 9}a9 9 0 0 1 9 9V${HEADER_HEIGHT}Z"`;
  const title = cut(id, (width - 2 * CARD_PADDING) / 7.8);
  const lines = [
    ...(card.isLong && foldedRows > 0 ? [describeFold(card)] : []),
    ...(note === undefined ? [] : [note]),
  ];
  return [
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
  ].join('\n');
}

/** Where room is short, the arguments give way first and the name last. */
function drawRow(row: Row, y: number, width: number, tone: string, { muted }: Colours): string {
  const room = (width - 2 * CARD_PADDING) / CHARACTER_WIDTH - 1;
  const name = cut(row.name, row.type === '' ? room : room - 4);
  const type = cut(row.type, room - name.length);
  const args = cut(row.args, room - name.length - type.length);
  const look = row.isDeprecated
    ? ` fill="${muted}" text-decoration="line-through"`
    : row.type === '' && row.target !== undefined
      ? ` fill="${tone}"`
      : '';
  return (
    `<text x="${CARD_PADDING}" y="${y}"${look}>${escape(name)}${args && `<tspan fill="${muted}">${escape(args)}</tspan>`}</text>` +
    (type &&
      `<text x="${width - CARD_PADDING}" y="${y}" text-anchor="end" fill="${tone}">${escape(type)}</text>`)
  );
}

function cut(text: string, room: number): string {
  return text.length <= room ? text : room < 2 ? '' : `${text.slice(0, Math.floor(room) - 1)}…`;
}

/** XML has no way to write most control characters, or half a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}
