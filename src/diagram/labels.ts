import type { Size } from './geometry';

/** Breaks a name between its words into lines of at most so many letters. A longer word keeps a line of its own. */
export function wrapName(name: string, most: number): string[] {
  const lines: string[] = [];
  for (const word of name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[^_][_ ])/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length <= most) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  return lines;
}

export function longest(lines: readonly string[]): number {
  return Math.max(...lines.map((line) => line.length));
}

/** The average width of a letter, as a share of the font's size. */
const LETTER = 0.56;
const SMALLEST = 9;

export function labelSize(lines: readonly string[], size: number): Size {
  return { width: longest(lines) * size * LETTER + 4, height: lines.length * (size + 2) + 2 };
}

/** As much of a region's name as fits its room, and as large. It has one line at least. */
export function fitRegionName(name: string, room: Size, largest = 14): { lines: string[]; size: number } {
  const [first = '', ...others] = name.split(' · ');
  const lettersAt = (size: number): number => Math.max(4, Math.floor((room.width - 4) / (size * LETTER)));
  const linesAt = (size: number): number => Math.max(1, Math.floor((room.height - 2) / (size + 2)));
  for (const size of [14, 12, 11, 10, SMALLEST].filter((each) => each <= largest)) {
    const lines = [[name], [first, ...others], wrapName(first, lettersAt(size))].find(
      (each) => longest(each) <= lettersAt(size) && each.length <= linesAt(size),
    );
    if (lines) return { lines, size };
  }
  const [most, wrapped] = [lettersAt(SMALLEST), wrapName(first, lettersAt(SMALLEST))];
  const lines = [...wrapped.slice(0, linesAt(SMALLEST) - 1), wrapped.slice(linesAt(SMALLEST) - 1).join('')];
  return {
    lines: lines.filter(Boolean).map((line) => (line.length > most ? `${line.slice(0, most - 1)}…` : line)),
    size: SMALLEST,
  };
}
