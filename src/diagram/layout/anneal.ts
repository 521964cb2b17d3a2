import { type Box, type Chord, toBoxes } from './boxes';
import { acceptMove, measureChords } from './chordCosts';
import { Columns } from './Columns';
import type { Frame } from './frames';
import type { LayoutGraph } from './graph';
import { seededRandom } from './random';

export interface Effort {
  /** For each phase. A count, and never a time, so that the same graph always gets the same layout. */
  readonly steps: number;
  readonly seed: number;
  readonly countsCrossings: boolean;
}

/**
 * The first phase only draws related cards together, which finds the picture's outline. The second also untangles
 * their lines. A temperature is how much worse a move may usually make the layout.
 */
const PHASES = [
  { hot: 1000, cold: 60, hasCrossings: false },
  { hot: 300, cold: 12, hasCrossings: true },
];
/** Above this temperature a column may overflow cheaply, or no card could enter a full one. */
const STRICT_BELOW = 80;
/** What a pixel of the columns' width costs, and how much more for each chord. */
const [WIDTH, WIDTH_PER_CHORD] = [1, 0.03];

/** Simulated annealing: tries random moves, and keeps those that help and ever fewer that do not. */
export function anneal(
  graph: LayoutGraph,
  frame: Frame,
  effort: Effort,
): { columns: Box[][]; chords: Chord[] } {
  const { boxes, chords } = toBoxes(graph, frame);
  const columns = new Columns(boxes, frame);
  const drawn = chords.filter(({ isDrawn }) => isDrawn);
  const widthCost = WIDTH + WIDTH_PER_CHORD * drawn.length;
  const random = seededRandom(effort.seed);

  const step = (temperature: number, counted: readonly Chord[]): void => {
    const flipped = makeMove(columns, boxes, frame, random);
    const moving: Chord[] = [];
    const add = (chord: Chord): void => {
      if (!chord.isMoving) moving.push(chord);
      chord.isMoving = true;
    };
    if (flipped) add(flipped);
    columns.moved.forEach((_, box) => box.chords.forEach(add));
    const growth = columns.growth(Math.min(1, STRICT_BELOW / temperature));
    if (acceptMove(moving, counted, -temperature * Math.log(random()) - widthCost * growth)) columns.keep();
    else {
      columns.takeBack();
      if (flipped) flipped.isOnRight = !flipped.isOnRight;
    }
    for (const chord of moving) chord.isMoving = false;
  };

  for (const { hot, cold, hasCrossings } of PHASES) {
    const counted = hasCrossings && effort.countsCrossings ? drawn : [];
    measureChords(chords, counted);
    for (let done = 0; done < effort.steps; done++)
      step(hot * (cold / hot) ** (done / effort.steps), counted);
  }
  return { columns: columns.lists.filter((list) => list.length > 0), chords: drawn };
}

/** Swaps two boxes, moves one, or leads a chord round the other side of its column, and then returns that chord. */
function makeMove(
  columns: Columns,
  boxes: readonly Box[],
  frame: Frame,
  random: () => number,
): Chord | undefined {
  const pick = <Item>(list: readonly Item[]): Item | undefined => list[Math.floor(random() * list.length)];
  const box = pick(boxes);
  const kind = random();
  if (!box) return undefined;
  const chord = pick(box.chords);
  if (kind < 0.3) {
    const other = pick(boxes) ?? box;
    if (other !== box && fits(box, other.column) && fits(other, box.column)) swap(columns, box, other);
    return undefined;
  }
  if (chord && kind < 0.55 && chord.from.column === chord.to.column) {
    chord.isOnRight = !chord.isOnRight;
    return chord;
  }
  let column = Math.floor(random() * frame.columns);
  let y = random() * frame.height - box.height / 2;
  if (chord && kind < 0.85) {
    // To where the chord would be straight: in its own column, or in one near the chord's other end.
    const other = chord.from === box ? chord.to : chord.from;
    const rise = (chord.toOffset - chord.fromOffset) * (chord.from === box ? 1 : -1);
    column = kind < 0.6 ? box.column : other.column + Math.floor(random() * 3) - 1;
    y = other.y + rise;
  }
  columns.take(box);
  columns.put(box, fits(box, column) ? column : box.column, y);
  return undefined;
}

function fits({ range }: Box, column: number): boolean {
  return column >= range[0] && column <= range[1];
}

function swap(columns: Columns, a: Box, b: Box): void {
  const { column, y } = a;
  const shift = (b.height - a.height) / 2;
  columns.take(a);
  columns.take(b);
  columns.put(a, b.column, b.y + shift);
  columns.put(b, column, y - shift);
}
