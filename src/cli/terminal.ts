/** Where a command writes: its result, and its notes. */
export interface Terminal {
  readonly out: (data: string | Uint8Array) => void;
  readonly note: (line: string) => void;
}

export const EXIT = { fine: 0, schemaErrors: 1, badInput: 2 } as const;

/** A wrong call, or a path that cannot be read or written. */
export class UsageError extends Error {}

/** A schema's text must not be able to give orders to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}
