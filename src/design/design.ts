import type { LintSettings } from '../diagnostics/lint/lintRule';
import type { Positions } from '../diagram/geometry';
import type { Level, NamedView, ViewOptions } from '../diagram/view';
import type { DialectId } from '../dialects/dialect';
import type { SourceFile } from '../model/model';
import type { EncodedText } from '../text/encoding';

export interface DesignFile extends SourceFile, EncodedText {}

/** All of a design but its files: what a layout file holds. */
export interface Layout {
  /** In Everything. */
  readonly positions: Positions;
  readonly overviewPositions?: Positions;
  /** Without one, it is chosen by the size of the schema. */
  readonly level?: Level | undefined;
  /** The folded cards that are brought out in the Overview, and the rows that were added there. */
  readonly revealed?: readonly string[];
  readonly settings?: Settings;
  /** Of the view that is shown. */
  readonly options?: ViewOptions;
  readonly views?: readonly NamedView[];
}

/** A design as it travels, in a file or a link. */
export interface DesignData extends Layout {
  readonly name: string;
  readonly files: readonly DesignFile[];
  /** Without one, it is the files as they are. */
  readonly baseline?: Baseline | undefined;
  readonly operations?: readonly SavedOperation[] | undefined;
}

/** The schema that changes are measured from. */
export interface Baseline {
  /** To follow "Compared with". */
  readonly label: string;
  readonly files: readonly DesignFile[];
  /** It came from an introspection result, which has no applied directives. */
  readonly isIntrospected?: boolean | undefined;
}

export const AS_OPENED = 'the schema as opened';

/** An operation to try on the schema. */
export interface SavedOperation {
  readonly text: string;
  /** JSON, as it was typed. */
  readonly variables: string;
}

/** What the user opens. */
export interface Design extends DesignData {
  /** Tells one opening from the next. */
  readonly id: string;
}

export interface Settings {
  readonly lintRules: LintSettings;
  /** Without one, it is detected. */
  readonly dialect?: DialectId | undefined;
}

export const DEFAULT_SETTINGS: Settings = { lintRules: new Map() };
