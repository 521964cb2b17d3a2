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
