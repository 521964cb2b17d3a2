import type { AdviceSettings } from '../diagnostics/advice/advice';
import type { Positions } from '../diagram/geometry';
import type { NamedView, ViewOptions } from '../diagram/view';
import type { DialectId } from '../dialects/dialect';
import type { DesignFile } from './importFiles';

/** All of a design but its files: what a layout file holds. */
export interface Layout {
  readonly positions: Positions;
  readonly settings?: Settings;
  /** Of the view that is shown. */
  readonly options?: ViewOptions;
  readonly views?: readonly NamedView[];
}

/** A design as it travels, in a file or a link. */
export interface Template extends Layout {
  readonly name: string;
  readonly files: readonly DesignFile[];
}

/** What the user opens. */
export interface Design extends Template {
  /** Tells one opening from the next. */
  readonly id: string;
}

export interface Settings {
  readonly advice: AdviceSettings;
  /** Without one, it is detected. */
  readonly dialect?: DialectId | undefined;
}

export const DEFAULT_SETTINGS: Settings = { advice: new Map() };
