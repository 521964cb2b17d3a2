import { cardOf } from '../model/coordinates';
import type { CardKind } from '../model/kinds';

export const LEVELS = ['overview', 'everything'] as const;

/** The Overview draws the subjects, and folds the plumbing into their rows. Everything draws every type. */
export type Level = (typeof LEVELS)[number];

/** What a view leaves out. */
export interface ViewOptions {
  readonly foldsConnections: boolean;
  readonly hidesDeprecated: boolean;
  readonly hidesScalarFields: boolean;
  readonly hiddenKinds: readonly CardKind[];
  /** Patterns for the names of types and members, where `*` is any text, separated by commas or spaces. */
  readonly hiddenNames: string;
}

export const NO_FILTERS: ViewOptions = {
  foldsConnections: false,
  hidesDeprecated: false,
  hidesScalarFields: false,
  hiddenKinds: [],
  hiddenNames: '',
};

export const DIRECTIONS = ['both', 'uses', 'used-by'] as const;

/** One type and its neighbours. */
export interface Focus {
  readonly centre: string;
  readonly depth: number;
  readonly direction: (typeof DIRECTIONS)[number];
  /** Cards that the user has added by expanding a row. */
  readonly expanded: readonly string[];
}

export interface NamedView {
  readonly name: string;
  readonly level: Level;
  readonly options: ViewOptions;
  readonly focus?: Focus | undefined;
}

/** All that decides which cards and rows are drawn. */
export interface ViewState {
  readonly level: Level;
  /** The folded cards that are brought out, and the rows that the user has added. The Overview draws them. */
  readonly revealed: ReadonlySet<string>;
  readonly options: ViewOptions;
  readonly focus: Focus | undefined;
  /** The focus has so many neighbours that each says as little as it can. */
  readonly isCrowded: boolean;
  /** The long cards that show all their rows. */
  readonly unfolded: ReadonlySet<string>;
  /** By card, the text that a row must contain. */
  readonly filters: ReadonlyMap<string, string>;
  /** The selected card or row, which is drawn whatever else would hide it. */
  readonly pinned: string | undefined;
  /** Names that are gone from the schema, and are drawn all the same. */
  readonly ghosts: readonly string[];
  /** If it is given, no other card is drawn. */
  readonly only: ReadonlySet<string> | undefined;
}

/** Such a view gathers a few cards in a layout of its own, and leaves the design's positions alone. */
export function hasOwnLayout({ focus, only }: ViewState): boolean {
  return focus !== undefined || only !== undefined;
}

/** Whether a card is drawn although the Overview folds it. */
export function isAskedFor({ revealed, pinned, focus, only }: ViewState, card: string): boolean {
  return (
    (only ?? revealed).has(card) ||
    cardOf(pinned ?? '') === card ||
    focus?.centre === card ||
    focus?.expanded.includes(card) === true
  );
}

/** How much a card says. Around a focus there is less room. */
export type Brevity = 'full' | 'summary' | 'brief' | 'terse';

/** The card that the user has added last is wanted for its rows. */
export function brevityOf({ level, revealed, focus, isCrowded }: ViewState, card: string): Brevity {
  if (!focus || focus.centre === card)
    return level === 'overview' && !revealed.has(card) ? 'summary' : 'full';
  if (level === 'overview' && revealed.has(card)) return 'brief';
  return isCrowded && focus.expanded.at(-1) !== card ? 'terse' : 'brief';
}

export const DEFAULT_VIEW_STATE: ViewState = {
  level: 'everything',
  revealed: new Set(),
  options: NO_FILTERS,
  focus: undefined,
  isCrowded: false,
  unfolded: new Set(),
  filters: new Map(),
  pinned: undefined,
  ghosts: [],
  only: undefined,
};

const matchers = new WeakMap<ViewOptions, (name: string) => boolean>();

export function isHiddenName(options: ViewOptions, name: string): boolean {
  let matches = matchers.get(options);
  if (!matches) {
    const patterns = options.hiddenNames
      .split(/[\s,]+/)
      .filter((pattern) => pattern !== '')
      .map((pattern) => pattern.split('*'));
    matchers.set(
      options,
      (matches = (candidate) => patterns.some((pieces) => matchesPieces(pieces, candidate))),
    );
  }
  return matches(name);
}

/** Not a regular expression, which a pattern with many stars would make very slow. */
function matchesPieces([first = '', ...rest]: readonly string[], name: string): boolean {
  const last = rest.at(-1);
  if (last === undefined || !name.startsWith(first)) return name === first;
  let at = first.length;
  for (const piece of rest.slice(0, -1)) {
    const found = name.indexOf(piece, at);
    if (found === -1) return false;
    at = found + piece.length;
  }
  return name.length - last.length >= at && name.endsWith(last);
}
