/** Something the user can do. Menus, buttons, keys, the palette and the shortcut sheet all read this one record. */
export interface Command {
  readonly label: string;
  /** Other words by which the palette finds it, such as a label that it once had. */
  readonly aliases?: readonly string[];
  /** Such as `Mod+Shift+Z`, where `Mod` is Cmd on a Mac and Ctrl elsewhere. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Where its keys work. By default, wherever no text is being typed; `editor` adds the SDL editor to that, and `shown` keys are another's to handle. */
  readonly scope?: 'everywhere' | 'editor' | 'canvas' | 'shown';
  /** The name of a colour token, for a dot beside the label. */
  readonly tone?: string | undefined;
  /** Shown after the label in a list. */
  readonly detail?: string | undefined;
  /** It makes sense as a key, but not in a menu or the palette. */
  readonly isUnlisted?: boolean;
  readonly isAvailable?: () => boolean;
  /** Whether its keys are the browser's just now. */
  readonly leavesKeys?: () => boolean;
  readonly run: () => unknown;
}

export function isAvailable(command: Command): boolean {
  return command.isAvailable?.() ?? true;
}
