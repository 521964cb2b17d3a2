import { type ReactNode, useMemo, useState } from 'react';
import { Select } from '../Select';
import { DiffView } from './DiffView';

interface NamedText {
  readonly name: string;
  readonly text: string;
}

interface Pair {
  readonly name: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

interface Props {
  readonly before: readonly NamedText[];
  readonly after: readonly NamedText[];
  readonly labels: readonly [string, string];
  /** Stands in for the diff where nothing differs. */
  readonly same: ReactNode;
}

/** File by file. Two lists with no name in common are compared as one text. */
function listPairs(before: readonly NamedText[], after: readonly NamedText[]): Pair[] {
  const byName = (files: readonly NamedText[]): Map<string, string> =>
    new Map(files.map(({ name, text }) => [name, text]));
  const [old, now] = [byName(before), byName(after)];
  const pairs = before.some(({ name }) => now.has(name))
    ? [...new Set([...old.keys(), ...now.keys()])].map((name) => ({
        name,
        before: old.get(name),
        after: now.get(name),
      }))
    : [{ name: 'All files', before: [...old.values()].join('\n'), after: [...now.values()].join('\n') }];
  return pairs.filter((pair) => pair.before !== pair.after);
}

/** The differences between two lists of files, one file at a time. */
export function FilesDiff({ before, after, labels, same }: Props): ReactNode {
  const pairs = useMemo(() => listPairs(before, after), [before, after]);
  const [chosen, setChosen] = useState<string>();
  const pair = pairs.find(({ name }) => name === chosen) ?? pairs[0];
  if (!pair) return same;
  return (
    <>
      {(pairs.length > 1 || after.length > 1) && (
        <Select
          label="File"
          choices={Object.fromEntries(pairs.map(({ name }, at) => [at, name]))}
          value={String(pairs.indexOf(pair))}
          onChange={(at) => setChosen(pairs[Number(at)]?.name)}
        />
      )}
      <DiffView before={pair.before ?? ''} after={pair.after ?? ''} labels={labels} />
    </>
  );
}
