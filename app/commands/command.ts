import type { Tone } from '../../src/diagram/card';

/** Something the user can do. Menus, buttons, keys and the palette all read this one record. */
export interface Command {
  readonly label: string;
  /** Such as `Mod+Shift+Z`, where `Mod` is Cmd on a Mac and Ctrl elsewhere. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Where its keys work. By default, wherever no text is being typed; `editor` adds the SDL editor to that. */
  readonly scope?: 'everywhere' | 'editor' | 'canvas';
  readonly tone?: Tone;
  /** It makes sense as a key, but not in the palette. */
  readonly isUnlisted?: boolean;
  readonly isAvailable?: () => boolean;
  readonly run: () => unknown;
}
