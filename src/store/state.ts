import {
  AS_OPENED,
  type Baseline,
  DEFAULT_SETTINGS,
  type Design,
  type DesignFile,
  type Settings,
  type DesignData,
  type SavedOperation,
} from '../design/design';
import type { Problem } from '../diagnostics/problem';
import { buildDiagram, type Diagram } from '../diagram/diagram';
import type { Point, Position, Rect } from '../diagram/geometry';
import { openingLevel } from '../diagram/overview/openingLevel';
import type { Drawn } from '../diagram/placement';
import { type Focus, type Level, type NamedView, NO_FILTERS, DEFAULT_VIEW_STATE } from '../diagram/view';
import { findPart } from '../model/coordinates';
import { buildModel } from '../model/model';
import type { Block } from '../syntax/block';
import { type Changes, NO_CHANGES } from '../text/changes';
import type { Encoding } from '../text/encoding';
import { type History, NO_HISTORY } from './history';
import type { PositionSets } from './positionSets';

/** Where a change or a selection came from, so that each pane can follow the others and not itself. */
export type Origin = 'editor' | 'canvas' | 'fileList' | 'history' | 'other';

export interface Selection {
  /** One card, row or argument, or several cards. The last is the one in focus. */
  readonly coordinates: readonly string[];
  readonly origin: Origin;
}

/** A card that had to make room for one that was brought out. */
export interface Push {
  readonly by: string;
  readonly pushed: string;
  readonly back: Position;
  readonly to: Position;
}

/** The files' text (inside `model`), the positions and the selection are the truth. The rest is derived. */
export interface DesignState extends Drawn, PositionSets {
  readonly id: string;
  readonly name: string;
  readonly encodings: ReadonlyMap<string, Encoding>;
  readonly settings: Settings;
  readonly views: readonly NamedView[];
  readonly baseline: Baseline;
  readonly operations: readonly SavedOperation[];
  /** What each level showed when it was left, which is what its positions have room for. */
  readonly lastSeen: Readonly<Record<Level, Pick<Diagram, 'model' | 'viewState'>>>;
  /** In the order in which they can be undone. */
  readonly pushes: readonly Push[];
  readonly strays: Readonly<Record<Level, ReadonlyMap<Block, Point>>>;
  /** The focuses that Back and Forward go through. `undefined` is the whole diagram. */
  readonly trail: { readonly steps: readonly (Focus | undefined)[]; readonly index: number };
  readonly activeFile: string;
  readonly selection: Selection;
  readonly history: History;
  /** The text edits that led to this model. */
  readonly lastChange: { readonly changes: Changes; readonly origin: Origin };
  /** From the last check, moved along with the text since. */
  readonly problems: readonly Problem[];
  /** The same, as the check gave them. They keep their identity under typing, for lists that need no places. */
  readonly checkedProblems: readonly Problem[];
  readonly isChecked: boolean;
  /** What the canvas shows, for new cards to land in. */
  readonly visibleArea: Rect | undefined;
}

/** Told by its identity from a check that found nothing. */
export const NOT_CHECKED: readonly Problem[] = [];

export function openedState({
  id,
  name,
  files,
  positions,
  overviewPositions = new Map(),
  level,
  revealed = [],
  settings = DEFAULT_SETTINGS,
  options = NO_FILTERS,
  views = [],
  baseline = { label: AS_OPENED, files },
  operations = [],
}: Design): DesignState {
  const model = buildModel(files, settings.dialect);
  const viewState = {
    ...DEFAULT_VIEW_STATE,
    level: level ?? (positions.size > 0 ? 'everything' : openingLevel(model)),
    revealed: new Set(revealed),
    options,
  };
  return {
    id,
    name,
    model,
    diagram: buildDiagram(model, undefined, viewState),
    views,
    baseline,
    operations,
    focusPositions: new Map(),
    lastSeen: {
      overview: { model, viewState: { ...viewState, level: 'overview' } },
      everything: { model, viewState: { ...viewState, level: 'everything' } },
    },
    trail: { steps: [undefined], index: 0 },
    positions,
    overviewPositions,
    settings,
    pushes: [],
    strays: { overview: new Map(), everything: new Map() },
    encodings: new Map(files.map((file) => [file.name, file.encoding])),
    activeFile: files[0]?.name ?? '',
    selection: { coordinates: [], origin: 'other' },
    history: NO_HISTORY,
    lastChange: { changes: NO_CHANGES, origin: 'other' },
    problems: [],
    checkedProblems: NOT_CHECKED,
    isChecked: false,
    visibleArea: undefined,
  };
}

export function filesOf({ model, encodings }: DesignState): DesignFile[] {
  return model.files.map(({ name, text }) => ({ name, text, encoding: encodings.get(name) ?? 'UTF-8' }));
}

export function designOf(state: DesignState): DesignData {
  const { cards, viewState } = state.diagram;
  return {
    name: state.name,
    files: filesOf(state),
    positions: new Map([...state.positions].filter(([id]) => cards.has(id))),
    overviewPositions: new Map([...state.overviewPositions].filter(([id]) => cards.has(id))),
    level: viewState.level,
    revealed: [...viewState.revealed].filter((coordinate) => findPart(state.model, coordinate)),
    settings: state.settings,
    options: viewState.options,
    views: state.views,
    baseline: state.baseline,
    operations: state.operations,
  };
}

/** The coordinate in focus. */
export function selectedIn({ selection }: DesignState): string | undefined {
  return selection.coordinates.at(-1);
}

/** Whether nothing is known yet of the problems in these files, whatever has been typed since they came. */
export function isUnchecked({ checkedProblems }: DesignState): boolean {
  return checkedProblems === NOT_CHECKED;
}
