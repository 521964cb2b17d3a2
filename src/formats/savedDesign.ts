import * as v from 'valibot';
import type { AdviceSettings } from '../diagnostics/advice/advice';
import type { Positions } from '../diagram/geometry';
import { DIRECTIONS, EVERYTHING, type NamedView, type ViewOptions } from '../diagram/view';
import { DIALECT_IDS, type DialectId } from '../dialects/dialect';
import { CARD_KINDS } from '../model/kinds';
import { ENCODINGS } from '../text/encoding';
import { FormatError } from './FormatError';
import type { DesignFile } from './importFiles';

/** What the user opens. */
export interface Design {
  readonly id: string;
  readonly name: string;
  readonly files: readonly DesignFile[];
  readonly positions: Positions;
  readonly settings?: Settings;
  /** Of the view that is shown. */
  readonly options?: ViewOptions;
  readonly views?: readonly NamedView[];
}

export interface Settings {
  readonly advice: AdviceSettings;
  /** Without one, it is detected. */
  readonly dialect?: DialectId | undefined;
}

export const DEFAULT_SETTINGS: Settings = { advice: new Map() };

/** Raise it with each change to the record, and migrate the older ones in `restoreDesign`. */
const VERSION = 1;

const versioned = v.object({ version: v.pipe(v.number(), v.integer()) });

const viewOptions = v.object({
  foldsConnections: v.boolean(),
  hidesDeprecated: v.boolean(),
  hidesScalarFields: v.boolean(),
  hidesInheritedEdges: v.boolean(),
  hiddenKinds: v.pipe(v.array(v.picklist(CARD_KINDS)), v.readonly()),
  hiddenNames: v.string(),
});

const focus = v.object({
  centre: v.string(),
  depth: v.pipe(v.number(), v.minValue(1), v.maxValue(3)),
  direction: v.picklist(DIRECTIONS),
  expanded: v.pipe(v.array(v.string()), v.readonly()),
});

const record = v.object({
  version: v.literal(VERSION),
  id: v.string(),
  name: v.string(),
  files: v.pipe(
    v.array(v.object({ name: v.string(), text: v.string(), encoding: v.picklist(ENCODINGS) })),
    v.nonEmpty(),
  ),
  // A list, since `constructor` and `__proto__` are poor keys for an object.
  positions: v.array(
    v.tuple([
      v.string(),
      v.pipe(v.number(), v.finite()),
      v.pipe(v.number(), v.finite()),
      v.optional(v.string()),
    ]),
  ),
  options: v.optional(viewOptions),
  views: v.optional(
    v.array(v.object({ name: v.string(), options: viewOptions, focus: v.optional(focus) })),
    [],
  ),
  advice: v.optional(v.array(v.tuple([v.string(), v.boolean()])), []),
  dialect: v.optional(v.picklist(DIALECT_IDS)),
});

export type SavedDesign = v.InferOutput<typeof record>;

export function saveDesign({
  id,
  name,
  files,
  positions,
  settings = DEFAULT_SETTINGS,
  options,
  views = [],
}: Design): SavedDesign {
  return {
    version: VERSION,
    id,
    name,
    files: files.map((file) => ({ name: file.name, text: file.text, encoding: file.encoding })),
    positions: [...positions].map(([coordinate, { x, y, region }]) => [coordinate, x, y, region]),
    options: options === EVERYTHING ? undefined : options,
    views: [...views],
    advice: [...settings.advice],
    dialect: settings.dialect,
  };
}

/** The one way in for a stored design. Throws a `FormatError` if it is damaged or too new. */
export function restoreDesign(stored: unknown): Design {
  if (v.is(versioned, stored) && stored.version > VERSION) {
    throw new FormatError(
      `This design was saved by a newer Typeloom (format ${stored.version}). Update Typeloom to open it.`,
    );
  }
  const result = v.safeParse(record, stored, { abortEarly: true });
  if (!result.success)
    throw new FormatError(`This design is damaged at \`${v.getDotPath(result.issues[0]) ?? 'its start'}\`.`);
  const { id, name, files, positions, advice, dialect, options = EVERYTHING, views } = result.output;
  return {
    id,
    name,
    files,
    settings: { advice: new Map(advice), dialect },
    positions: new Map(positions.map(([coordinate, x, y, region]) => [coordinate, { x, y, region }])),
    options,
    views,
  };
}
