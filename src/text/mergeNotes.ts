/** The first name in a note, with the lines that follow it. */
const SUBJECT = /`[^`]*`(?: \(lines? [^)]*\))?/;

/** Fewer notes of one kind are quicker to read as they are. */
const MANY = 3;
const MOST_NAMED = 3;

/** Many notes that differ only in their names, values and numbers become the first of them, with the others' subjects. */
export function mergeNotes(notes: readonly string[]): string[] {
  const kindOf = (note: string): string =>
    SUBJECT.test(note) ? note.replace(SUBJECT, '').replace(/`[^`]*`|"[^"]*"| \d+ \w+/g, '') : note;
  const distinct = [...new Set(notes)];
  const kinds = new Map<string, string[]>(distinct.map((note) => [kindOf(note), []]));
  for (const note of distinct) kinds.get(kindOf(note))?.push(note);
  return distinct.flatMap((first) => {
    const group = kinds.get(kindOf(first)) ?? [];
    if (group.length < MANY) return first;
    if (first !== group[0]) return [];
    const rest = group.slice(1);
    const named = rest.slice(0, MOST_NAMED).map((note) => SUBJECT.exec(note)?.[0] ?? '');
    const last = rest.length > MOST_NAMED ? `${rest.length - MOST_NAMED} more` : named.pop();
    return `${first} The same goes for ${named.join(', ')} and ${last ?? ''}.`;
  });
}
