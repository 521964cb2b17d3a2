import { type Heading, nearestCard, stepFrom, VECTORS } from '../../src/diagram/navigation';
import { cardOf } from '../../src/model/coordinates';
import { selectedIn } from '../../src/store/state';
import { positionsIn, rectsIn } from '../../src/store/viewing';
import { upperFirst } from '../../src/text/wording';
import { keepInView } from '../state/camera';
import { useCanvas } from '../state/canvas';
import { design } from '../state/design';
import { focusDetail } from '../state/detailRequests';
import { CANVAS_ID, focusCanvas } from '../state/focus';
import type { Command } from '../ui/command';
import { foldedNamesAt } from './levelCommands';

const HEADINGS: readonly Heading[] = ['up', 'down', 'left', 'right'];
const NUDGE = 20;

function selectedCards(): string[] {
  return design.getState().selection.coordinates.map(cardOf);
}

function select(coordinates: readonly string[], next: string | undefined): void {
  if (next === undefined) return;
  design.select([...coordinates.filter((other) => other !== next), next], 'canvas');
  keepInView(next);
  useCanvas.setState({ peek: { row: next, names: foldedNamesAt(next) } });
}

function step(heading: Heading): void {
  const state = design.getState();
  select([], stepFrom(state.diagram, positionsIn(state), selectedIn(state), heading));
}

function extend(heading: Heading): void {
  select(selectedCards(), nearestCard(rectsIn(design.getState()), selectedCards().at(-1) ?? '', heading));
}

function nudge(heading: Heading): void {
  const positions = positionsIn(design.getState());
  const { x, y } = VECTORS[heading];
  const moved = [...positions].filter(([id]) => selectedCards().includes(id));
  design.move(
    new Map(moved.map(([id, at]) => [id, { x: at.x + x * NUDGE, y: at.y + y * NUDGE }])),
    `nudging ${selectedCards().join()}`,
  );
}

function inEachHeading(label: string, modifier: string, act: (heading: Heading) => void): Command[] {
  return HEADINGS.map((heading) => ({
    label: `${label} ${heading}`,
    keys: [`${modifier}Arrow${upperFirst(heading)}`],
    scope: 'canvas',
    isUnlisted: true,
    run: () => act(heading),
  }));
}

function deselect(): void {
  // From a panel, Escape first leads back to the canvas.
  const isOnCanvas = document.activeElement === document.body || document.activeElement?.id === CANVAS_ID;
  if (isOnCanvas) design.select([], 'canvas');
  focusCanvas();
}

export const navigationCommands: readonly Command[] = [
  ...inEachHeading('Go', '', step),
  ...inEachHeading('Also select the card', 'Shift+', extend),
  ...inEachHeading('Move the cards', 'Mod+Shift+', nudge),
  {
    label: 'Select all cards',
    keys: ['Mod+A'],
    scope: 'canvas',
    run: () => design.select([...design.getState().diagram.shown.keys()], 'canvas'),
  },
  { label: 'Go to the details', keys: ['.'], run: () => focusDetail('first') },
  { label: 'Go to the canvas, then deselect', keys: ['Escape'], isUnlisted: true, run: deselect },
];
