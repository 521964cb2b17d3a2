import { linesByArea, wiringOf } from '../diagram/areas';
import { type Diagram, rectsOf } from '../diagram/diagram';
import { boundsOf, grow, type Positions, type Rect, type Size } from '../diagram/geometry';
import { findLandmarks } from '../diagram/landmarks';
import { DASHES, headsOf, headsToSvg, LINE_WIDTH, routeToSvg } from '../diagram/linePath';
import { type Line, linesAmong } from '../diagram/lines';
import { type Colours, EDGE_COLOURS, PALETTES, type Theme } from '../diagram/palette';
import { type Stub, stubsOf } from '../diagram/regionLinks';
import { type Region, REGION_PADDING } from '../diagram/regions';
import { routeWires } from '../diagram/routing/routeWires';
import type { Route } from '../diagram/routing/wire';
import { countOf } from '../text/wording';
import { FormatError } from '../design/FormatError';
import type { TextExport } from './mergedSdl';
import { drawCard } from './svgCard';
import { drawLegend, LEGEND_HEIGHT } from './svgLegend';
import { cut, escape } from './svgText';
import { noteSyntaxErrors } from './syntaxNotes';

const SANS = "Inter, 'Segoe UI', Helvetica, Arial, sans-serif";
const MARGIN = 32;
/** In a map of up to so many cards, the lines between regions are drawn too. */
const MOST_WITH_ALL_LINES = 150;

/** The drawn cards as plain shapes and text, with no style sheet, script or HTML, so that any viewer shows them. */
export function toSvg(diagram: Diagram, positions: Positions, theme: Theme): TextExport & Size {
  const colours = PALETTES[theme];
  const rects = rectsOf(diagram, positions);
  const lines = linesAmong(diagram.shown, diagram.viewState);
  const { regions, regionLinks } = findLandmarks(diagram.shown, rects, lines);
  const isMap = rects.size > MOST_WITH_ALL_LINES;
  const routed = [...linesByArea(lines, rects, isMap).values()].flatMap((group) => {
    const routes = routeWires(wiringOf(group, rects));
    return group
      .map((line) => ({ line, route: routes.get(line.id) ?? [] }))
      .filter(({ route }) => route.length > 0);
  });
  const stubs = isMap ? [...regionLinks.values()].flatMap((links) => stubsOf(links)) : [];
  const corners = routed.flatMap(({ route }) => route.map((point) => ({ ...point, width: 0, height: 0 })));
  const content = boundsOf([...rects.values(), ...regions, ...stubs, ...corners]);
  if (!content) throw new FormatError('There is no card to draw.');
  const legend = drawLegend(
    diagram,
    routed.map(({ line }) => line),
    colours,
  );
  const { x, y, width, height } = roundOut(
    grow(
      {
        ...content,
        width: Math.max(content.width, legend.width),
        height: content.height + (legend.text ? LEGEND_HEIGHT : 0),
      },
      MARGIN,
    ),
  );
  const elements = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" font-family="${SANS}">`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${colours.ground}"/>`,
    ...regions.map((region) => drawRegion(region, colours)),
    ...stubs.map((stub) => drawStub(stub, colours)),
    ...routed.map(({ line, route }) => drawLine(line, route, colours)),
    ...[...diagram.shown.values()].flatMap((card) => {
      const rect = rects.get(card.id);
      return rect ? drawCard(card, rect, diagram, colours) : [];
    }),
    `<g transform="matrix(1 0 0 1 ${x + MARGIN} ${y + height - MARGIN})">${legend.text}</g>`,
    '</svg>',
  ];
  const uncrowded = diagram.viewState.isCrowded
    ? linesAmong(diagram.shown, { ...diagram.viewState, isCrowded: false })
    : lines;
  const left = uncrowded.filter(({ isOnDemand }) => !isOnDemand).length - routed.length;
  const why = diagram.viewState.isCrowded
    ? 'between neighbours'
    : isMap
      ? 'between regions, of great length, or in a crowded region'
      : 'to hubs, of folded rows, or of cards that others cover';
  const notes = left > 0 ? [`Left out, as on the canvas: ${countOf(left, 'line')} ${why}.`] : [];
  return {
    text: `${elements.join('\n')}\n`,
    notes: [...noteSyntaxErrors(diagram.model), ...notes],
    width,
    height,
  };
}

function roundOut({ x, y, width, height }: Rect): Rect {
  return { x: Math.floor(x), y: Math.floor(y), width: Math.ceil(width), height: Math.ceil(height) };
}

function drawRegion({ name, x, y, width, height }: Region, colours: Colours): string {
  const title = escape(cut(name, (width - REGION_PADDING) / 30));
  return (
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="24" fill="${colours.region}"/>` +
    `<text x="${x + REGION_PADDING}" y="${y + 76}" font-size="44" font-weight="bold" fill="${colours.text}">${title}</text>`
  );
}

function drawStub({ label, fontSize, x, y, width, height }: Stub, colours: Colours): string {
  return (
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${height / 2}" fill="${colours.surface}" stroke="${colours.edge}"/>` +
    `<text x="${x + width / 2}" y="${y + height / 2 + fontSize / 3}" font-size="${fontSize}" text-anchor="middle" fill="${colours.muted}">${escape(label)}</text>`
  );
}

function drawLine(line: Line, route: Route, colours: Colours): string {
  const { kind, coordinate, target } = line.edge;
  const colour = colours[EDGE_COLOURS[kind]];
  const inverse = line.inverse ? ` data-inverse="${escape(line.inverse.coordinate)}"` : '';
  return (
    `<g stroke="${colour}" stroke-width="${LINE_WIDTH}" stroke-linejoin="round">` +
    `<path data-from="${escape(coordinate)}" data-to="${escape(target)}"${inverse} d="${routeToSvg(route)}" fill="none" stroke-dasharray="${DASHES[kind] ?? 'none'}"/>` +
    `<path d="${headsToSvg(route, headsOf(line))}" fill="${kind === 'implements' ? colours.ground : colour}"/></g>`
  );
}
