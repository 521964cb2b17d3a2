import { type NamedView, NO_FILTERS, type ViewOptions } from '../../src/diagram/view';
import { cardOf } from '../../src/model/coordinates';
import { selectedIn } from '../../src/store/state';
import { reveal } from '../state/camera';
import { useChanges } from '../state/changes';
import { design } from '../state/design';
import { openDialog } from '../state/dialogs';
import { notify } from '../state/notices';
import { showPane } from '../state/panes';
import type { Command } from '../ui/command';

export function setOptions(change: Partial<ViewOptions>): void {
  const options = { ...design.getState().diagram.viewState.options, ...change };
  design.setViewState({
    options: JSON.stringify(options) === JSON.stringify(NO_FILTERS) ? NO_FILTERS : options,
  });
}

export function showView({ level, options, focus }: NamedView): void {
  design.setViewState({ level });
  setOptions(options);
  const isGone = focus !== undefined && !design.getState().diagram.cards.has(focus.centre);
  design.focus(isGone ? undefined : focus);
  if (isGone)
    notify('refusal', `This view is of \`${focus.centre}\`, which the schema no longer has. Save it anew.`);
}

export function toggleFold(id: string): void {
  const unfolded = new Set(design.getState().diagram.viewState.unfolded);
  if (!unfolded.delete(id)) unfolded.add(id);
  design.setViewState({ unfolded });
}

/** Adds cards to the focus. */
export function expand(...ids: string[]): void {
  const { focus } = design.getState().diagram.viewState;
  if (focus) design.focus({ ...focus, expanded: [...focus.expanded, ...ids] });
}

function selectedCard(): string {
  return cardOf(selectedIn(design.getState()) ?? '');
}

function focusOnSelection(): void {
  const { depth = 1, direction = 'both' } = design.getState().diagram.viewState.focus ?? {};
  design.focus({ centre: selectedCard(), depth, direction, expanded: [] });
  showPane('canvas');
}

function saveView(name: string): string | undefined {
  if (name === '') return 'A view needs a name.';
  const { views, diagram } = design.getState();
  const { level, options, focus } = diagram.viewState;
  design.setViews([...views.filter((view) => view.name !== name), { name, level, options, focus }]);
  return undefined;
}

function canStep(by: number): boolean {
  const { steps, index } = design.getState().trail;
  return index + by in steps;
}

function filterSelected(): void {
  reveal(selectedCard(), 'foot');
  document
    .querySelector<HTMLElement>(`input[aria-label="Filter ${selectedCard()}"]`)
    ?.focus({ preventScroll: true });
}

const isLong = (): boolean => design.getState().diagram.cards.get(selectedCard())?.isLong ?? false;

export const focusCommands = {
  focus: {
    label: 'Focus on this type',
    keys: ['F'],
    isAvailable: () => design.getState().diagram.cards.has(selectedCard()),
    run: focusOnSelection,
  },
  fold: {
    label: 'Fold or unfold the card',
    keys: ['O'],
    isAvailable: isLong,
    run: () => toggleFold(selectedCard()),
  },
  filter: { label: 'Filter the card', keys: ['/'], isAvailable: isLong, run: filterSelected },
  leave: {
    label: 'Leave the focus',
    keys: ['W'],
    isAvailable: () => design.getState().diagram.viewState.focus !== undefined,
    run: () => design.focus(undefined),
  },
  back: {
    label: 'Back to the last focus',
    keys: ['<'],
    isAvailable: () => canStep(-1),
    run: () => design.step(-1),
  },
  forward: {
    label: 'Forward to the next focus',
    keys: ['>'],
    isAvailable: () => canStep(1),
    run: () => design.step(1),
  },
  showAll: {
    label: 'Clear the filters',
    aliases: ['Show everything'],
    isAvailable: () =>
      design.getState().diagram.viewState.options !== NO_FILTERS ||
      design.getState().diagram.viewState.only !== undefined,
    run() {
      useChanges.setState({ showsOnlyChanged: false });
      setOptions(NO_FILTERS);
    },
  },
  saveView: {
    label: 'Save this view…',
    run: () =>
      openDialog({
        kind: 'ask',
        title: 'Save this view',
        label: 'Name',
        initial: '',
        submit: (name) => saveView(name.trim()),
      }),
  },
} as const satisfies Record<string, Command>;
