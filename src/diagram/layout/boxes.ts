import { HEADER_HEIGHT, type Size } from '../geometry';
import { sideLevelsOf, type Terminal, TRACK } from '../routing/wire';
import type { Frame } from './frames';
import type { LayoutGraph, LayoutNode } from './graph';
import { type ChordEnds, Segment } from './Segment';

/** What a layout moves as one: a card, or the roots one below the other. Its height includes the gap below it. */
export interface Box extends Size {
  readonly cards: readonly { readonly id: string; readonly top: number }[];
  /** The first and the last column that it may stand in. */
  readonly range: readonly [number, number];
  /** It should be the first of its column. */
  readonly isLeading: boolean;
  readonly chords: Chord[];
  column: number;
  y: number;
}

/** A link as a straight line, which is far quicker to judge than its route. */
export interface Chord extends ChordEnds {
  readonly from: Box;
  readonly to: Box;
  /** Chords that have one of these in common may join, and so never cross. */
  readonly fromNet: number;
  readonly toNet: number;
  readonly isTwoWay: boolean;
  readonly isDrawn: boolean;
  /** Where it lies, and where it would after the move that is being tried. */
  line: Segment;
  next: Segment;
  /** Its cost without crossings, and how many others it crosses. */
  length: number;
  crossings: number;
  isMoving: boolean;
}

export function snap(length: number): number {
  return Math.ceil(length / TRACK) * TRACK;
}

/** A graph's boxes and chords, which have no places yet. */
export function toBoxes(graph: LayoutGraph, frame: Frame): { boxes: Box[]; chords: Chord[] } {
  const boxes = stacksOf(graph).map((nodes) => toBox(nodes, frame, graph));
  const places = new Map(boxes.flatMap((box) => box.cards.map(({ id, top }) => [id, { box, top }] as const)));
  const nets = new Map<string, number>();
  const numberOf = (net: string): number => nets.get(net) ?? nets.set(net, nets.size).size - 1;
  const chords = graph.links.flatMap(({ id, source, target, from, to, isTwoWay, isOnDemand }) => {
    const [a, b] = [places.get(source), places.get(target)];
    if (!a || !b || a.box === b.box) return [];
    const chord: Chord = {
      from: a.box,
      to: b.box,
      fromOffset: a.top + offsetOf(from),
      toOffset: b.top + offsetOf(to),
      fromNet: numberOf(from.net ?? id),
      toNet: numberOf(to.net ?? id),
      isTwoWay,
      isDrawn: !isOnDemand,
      isOnRight: true,
      line: new Segment(),
      next: new Segment(),
      length: 0,
      crossings: 0,
      isMoving: false,
    };
    a.box.chords.push(chord);
    b.box.chords.push(chord);
    return chord;
  });
  return { boxes, chords };
}

function offsetOf({ row }: Omit<Terminal, 'rect'>): number {
  return sideLevelsOf({ rect: { x: 0, y: 0, width: 0, height: HEADER_HEIGHT }, row })[0] ?? 0;
}

/** Around a focus, a root is a neighbour like any other. */
function stacksOf({ nodes, focus }: LayoutGraph): LayoutNode[][] {
  const roots = focus ? [] : nodes.filter(({ isRoot }) => isRoot).sort((a, b) => b.weight - a.weight);
  const others = nodes.filter((node) => !roots.includes(node)).map((node) => [node]);
  return roots.length > 0 ? [roots, ...others] : others;
}

function toBox(nodes: readonly LayoutNode[], frame: Frame, { level, focus }: LayoutGraph): Box {
  let height = 0;
  const cards = nodes.map((node) => {
    const top = height;
    height += snap(node.height + frame.rowGap);
    return { id: node.id, top };
  });
  return {
    cards,
    width: Math.max(...nodes.map(({ width }) => width)),
    height,
    range: frame.ranges.get(nodes[0]?.id ?? '') ?? [0, frame.columns - 1],
    isLeading: level === 'overview' && !focus && nodes.some(({ isRoot }) => isRoot),
    chords: [],
    column: 0,
    y: 0,
  };
}
