import * as v from 'valibot';
import type { Positions } from '../diagram/geometry';
import { DIRECTIONS, LEVELS, NO_FILTERS } from '../diagram/view';
import { DIALECT_IDS } from '../dialects/dialect';
import { CARD_KINDS } from '../model/kinds';
import { ENCODINGS } from '../text/encoding';
import { AS_OPENED, DEFAULT_SETTINGS, type Layout, type DesignData } from './design';
import { FormatError } from './FormatError';
import { migrate, VERSION } from './migrations';
import { changesBetween } from './reconcile';

const versioned = v.looseObject({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
/** Further out, drawing loses its precision and a search for free space never ends. */
export const distance = v.pipe(v.number(), v.minValue(-1e9), v.maxValue(1e9));

const viewOptions = v.object({
  foldsConnections: v.boolean(),
  hidesDeprecated: v.boolean(),
  hidesScalarFields: v.boolean(),
  hiddenKinds: v.pipe(v.array(v.picklist(CARD_KINDS)), v.readonly()),
  hiddenNames: v.string(),
});

const focus = v.object({
  centre: v.string(),
  depth: v.pipe(v.number(), v.minValue(1), v.maxValue(3)),
  direction: v.picklist(DIRECTIONS),
  expanded: v.pipe(v.array(v.string()), v.readonly()),
});

// A list, since `constructor` and `__proto__` are poor keys for an object.
const positionList = v.array(v.tuple([v.string(), distance, distance, v.nullish(v.string())]));

const layout = v.object({
  positions: positionList,
  overviewPositions: v.optional(positionList, []),
  level: v.optional(v.picklist(LEVELS)),
  revealed: v.optional(v.array(v.string()), []),
  options: v.optional(viewOptions),
  views: v.optional(
    v.array(
      v.object({
        name: v.string(),
        level: v.optional(v.picklist(LEVELS), 'everything'),
        options: viewOptions,
        focus: v.optional(focus),
      }),
    ),
    [],
  ),
  settings: v.optional(
    v.object({
      advice: v.optional(v.array(v.tuple([v.string(), v.boolean()])), []),
      dialect: v.optional(v.picklist(DIALECT_IDS)),
    }),
    {},
  ),
});

/** A design file has a text's lines one by one, each with its own end. */
const text = v.union([
  v.string(),
  v.pipe(
    v.array(v.string()),
    v.transform((lines) => lines.join('')),
  ),
]);

export const designFile = v.object({ name: v.string(), text, encoding: v.picklist(ENCODINGS) });

const fileList = v.pipe(
  v.array(designFile),
  v.nonEmpty(),
  v.check((files) => new Set(files.map(({ name }) => name)).size === files.length),
);

const design = v.object({
  ...layout.entries,
  name: v.string(),
  files: fileList,
  operations: v.optional(v.array(v.object({ text, variables: text }))),
  baseline: v.optional(
    v.object({ label: v.string(), files: fileList, isIntrospected: v.optional(v.boolean()) }),
  ),
});

type SavedLayout = { readonly version: number } & Readonly<Record<keyof typeof layout.entries, unknown>>;
type SavedDesign = SavedLayout & Readonly<Partial<Record<keyof typeof design.entries, unknown>>>;

export function saveLayout({
  positions,
  overviewPositions = new Map(),
  level,
  revealed = [],
  settings = DEFAULT_SETTINGS,
  options,
  views = [],
}: Layout): SavedLayout {
  return {
    version: VERSION,
    settings: { dialect: settings.dialect, advice: [...settings.lintRules].sort(byKey) },
    level,
    options: options === NO_FILTERS ? undefined : options,
    views: [...views],
    revealed: revealed.toSorted(),
    overviewPositions: toList(overviewPositions),
    positions: toList(positions),
  };
}

function toList(positions: Positions): v.InferOutput<typeof positionList> {
  return [...positions].sort(byKey).map(([coordinate, { x, y, region }]) => [coordinate, x, y, region]);
}

function fromList(list: v.InferOutput<typeof positionList>): Positions {
  return new Map(
    list.map(([coordinate, x, y, region]) => [coordinate, { x, y, region: region ?? undefined }]),
  );
}

function byKey([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : 1;
}

/** `writeText` gives each text its form. */
export function saveDesign(
  designData: DesignData,
  writeText = (whole: string): string | string[] => whole,
): SavedDesign {
  const { version, ...rest } = saveLayout(designData);
  const { name, files, baseline, operations = [] } = designData;
  const writeFiles = (list: DesignData['files']): object[] =>
    list.map((file) => ({ name: file.name, encoding: file.encoding, text: writeText(file.text) }));
  const isImplied =
    !baseline || (baseline.label === AS_OPENED && changesBetween(baseline.files, files).length === 0);
  return {
    version,
    name,
    ...rest,
    files: writeFiles(files),
    operations:
      operations.length > 0
        ? operations.map((each) => ({ text: writeText(each.text), variables: writeText(each.variables) }))
        : undefined,
    baseline: isImplied ? undefined : { ...baseline, files: writeFiles(baseline.files) },
  };
}

/** The one way in for whatever was saved. Throws a `FormatError` if it is damaged or too new. */
function restore<Schema extends v.GenericSchema>(schema: Schema, stored: unknown): v.InferOutput<Schema> {
  if (!v.is(versioned, stored)) throw new FormatError('This design is damaged at `version`.');
  if (stored.version > VERSION)
    throw new FormatError(
      `This design was saved by a newer Typeloom (format ${stored.version}). Update Typeloom to open it.`,
    );
  const result = v.safeParse(schema, migrate(stored, stored.version), { abortEarly: true });
  if (result.success) return result.output;
  throw new FormatError(`This design is damaged at \`${v.getDotPath(result.issues[0]) ?? 'its start'}\`.`);
}

export function restoreDesign(stored: unknown): DesignData {
  const { name, files, baseline, operations, ...rest } = restore(design, stored);
  return { name, files, baseline, operations, ...toLayout(rest) };
}

export function restoreLayout(stored: unknown): Layout {
  return toLayout(restore(layout, stored));
}

function toLayout({
  positions,
  overviewPositions,
  level,
  revealed,
  options = NO_FILTERS,
  views,
  settings,
}: v.InferOutput<typeof layout>): Layout {
  return {
    positions: fromList(positions),
    overviewPositions: fromList(overviewPositions),
    level,
    revealed,
    settings: { lintRules: new Map(settings.advice), dialect: settings.dialect },
    options: JSON.stringify(options) === JSON.stringify(NO_FILTERS) ? NO_FILTERS : options,
    views,
  };
}

const withFiles = v.object({ files: v.array(v.unknown()) });
const withText = v.object({ name: v.fallback(v.string(), 'schema.graphql'), text });

/** Whatever text can still be found in a record that cannot be restored. */
export function salvageTexts(stored: unknown): { name: string; text: string }[] {
  return (v.is(withFiles, stored) ? stored.files : []).flatMap((file) => {
    const result = v.safeParse(withText, file);
    return result.success ? result.output : [];
  });
}
