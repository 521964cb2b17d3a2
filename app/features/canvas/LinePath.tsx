import { memo, type MouseEvent, type ReactNode } from 'react';
import { courseOf, type Edge } from '../../../src/diagram/edges';
import type { Point } from '../../../src/diagram/geometry';
import { DASHES, headsOf, headsToSvg, LINE_WIDTH, routeToSvg } from '../../../src/diagram/linePath';
import type { Line } from '../../../src/diagram/lines';
import { EDGE_COLOURS } from '../../../src/diagram/palette';
import { type Route, TRACK } from '../../../src/diagram/routing/wire';
import { pointAt } from '../../state/camera';
import { selectEdge, useCanvas } from '../../state/canvas';

interface Props {
  readonly line: Line;
  readonly route: Route;
  /** With one, it is drawn lit. */
  readonly litWidth?: number | undefined;
}

/** A line with its heads. */
export function LineStroke({ line, route, litWidth }: Props): ReactNode {
  const { kind } = line.edge;
  const colour = `var(--${litWidth && kind === 'field' ? 'focus' : EDGE_COLOURS[kind]})`;
  return (
    <g stroke={colour} strokeWidth={litWidth} strokeLinejoin="round">
      <path d={routeToSvg(route)} fill="none" strokeDasharray={DASHES[kind]} />
      <path
        d={headsToSvg(route, headsOf(line))}
        strokeWidth={LINE_WIDTH}
        fill={kind === 'implements' ? 'var(--ground)' : colour}
      />
    </g>
  );
}

/** A line that can be hovered and selected. Of two fields that share it, a click takes the one whose row is nearer. */
export const LinePath = memo(function LinePath({ line, route, litWidth }: Props): ReactNode {
  const { edge, inverse } = line;
  const select = (event: MouseEvent): void => {
    const { x, y } = pointAt(event.clientX, event.clientY);
    const distanceTo = (end: Point | undefined): number => Math.hypot((end?.x ?? x) - x, (end?.y ?? y) - y);
    selectEdge(inverse && distanceTo(route.at(-1)) < distanceTo(route[0]) ? inverse : edge);
  };
  return (
    <g
      role="img"
      aria-label={inverse ? `${describe(edge)}, and ${describe(inverse)}` : describe(edge)}
      data-edge={edge.kind}
      className="nopan"
      onClick={select}
      onContextMenu={select}
      onPointerEnter={() => useCanvas.setState({ hovered: line })}
      onPointerLeave={() =>
        useCanvas.setState(({ hovered }) => (hovered === line ? { hovered: undefined } : {}))
      }
    >
      <LineStroke line={line} route={route} litWidth={litWidth} />
      <path
        d={routeToSvg(route)}
        fill="none"
        stroke="transparent"
        strokeWidth={TRACK}
        pointerEvents="stroke"
        cursor="pointer"
      />
    </g>
  );
}, looksSame);

/** A change to one card gives every line a new object. */
function looksSame(a: Props, b: Props): boolean {
  const keyOf = ({ line: { edge, inverse }, litWidth }: Props): string =>
    [courseOf(edge), inverse && courseOf(inverse), litWidth].join();
  return a.route === b.route && (a.line === b.line ? a.litWidth === b.litWidth : keyOf(a) === keyOf(b));
}

function describe({ kind, coordinate, target }: Edge): string {
  return `${coordinate} ${kind === 'implements' ? 'implements' : 'refers to'} ${target}`;
}
