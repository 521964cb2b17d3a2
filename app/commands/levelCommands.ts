import { foldedNamesOf } from '../../src/diagram/rows';
import type { Level } from '../../src/diagram/view';
import { cardOf, rowOf } from '../../src/model/coordinates';
import { selectedIn } from '../../src/store/state';
import { keepCardInView } from '../state/camera';
import { design } from '../state/design';
import { showPane } from '../state/panes';
import type { Command } from '../ui/command';

function showLevel(level: Level): void {
  design.setViewState({ level });
  showPane('canvas');
}

/** Beside a row, and in view. */
export function bringOut(names: readonly string[], row: string): void {
  for (const name of names) design.bringOut(name, row);
  // One that found no place at once has it by then.
  queueMicrotask(() => keepCardInView(names[0] ?? ''));
}

/** The folded types that a row names, whether or not they are brought out. */
export function foldedNamesAt(coordinate: string): string[] {
  const card = design.getState().diagram.shown.get(cardOf(coordinate));
  const row = card?.rows.find((each) => each.coordinate === rowOf(coordinate));
  return row ? foldedNamesOf(row) : [];
}

function selected(): string {
  return selectedIn(design.getState()) ?? '';
}

function broughtOut(): string[] {
  return [...design.getState().diagram.shown.values()].filter(({ plumbing }) => plumbing).map(({ id }) => id);
}

function stillFolded(): string[] {
  return foldedNamesAt(selected()).filter((name) => !design.getState().diagram.shown.has(name));
}

/** What the selected row has brought out, or else the selected card itself. */
function toPutAway(): string[] {
  const names = foldedNamesAt(selected());
  return broughtOut().filter((id) => (names.length > 0 ? names.includes(id) : id === cardOf(selected())));
}

export const levelCommands = {
  overview: { label: 'Overview', run: () => showLevel('overview') },
  everything: { label: 'Everything', run: () => showLevel('everything') },
  switchLevel: {
    label: 'Switch the level of detail',
    keys: ['V'],
    isUnlisted: true,
    run: () =>
      showLevel(design.getState().diagram.viewState.level === 'overview' ? 'everything' : 'overview'),
  },
  bringOut: {
    label: 'Show the folded types of this row',
    keys: ['B'],
    isAvailable: () => stillFolded().length > 0,
    run: () => bringOut(stillFolded(), rowOf(selected())),
  },
  putAway: {
    label: 'Hide the folded type again',
    keys: ['B'],
    isAvailable: () => stillFolded().length === 0 && toPutAway().length > 0,
    run: () => design.putAway(toPutAway()),
  },
  putAllAway: {
    label: 'Hide all folded types again',
    isAvailable: () => broughtOut().length > 0,
    run: () => design.putAway(broughtOut()),
  },
} as const satisfies Record<string, Command>;
