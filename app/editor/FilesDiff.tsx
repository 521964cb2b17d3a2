import { type ReactNode, useMemo, useState } from 'react';
import type { DesignFile } from '../../src/formats/importFiles';
import { changesBetween, type FileChange } from '../../src/formats/reconcile';
import { Select } from '../shell/Select';
import { DiffView } from './DiffView';

interface Props {
  readonly before: readonly DesignFile[];
  readonly after: readonly DesignFile[];
  readonly labels: readonly [string, string];
  /** Stands in for the diff where nothing differs. */
  readonly same: ReactNode;
}

/** File by file. Two lists with no name in common are compared as one text. */
function listPairs(before: readonly DesignFile[], after: readonly DesignFile[]): FileChange[] {
  if (before.some(({ name }) => after.some((file) => file.name === name)))
    return changesBetween(before, after);
  const joined = (files: readonly DesignFile[]): DesignFile[] => [
    { name: 'All files', text: files.map(({ text }) => text).join('\n'), encoding: 'UTF-8' },
  ];
  return changesBetween(joined(before), joined(after));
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
      <DiffView before={pair.before?.text ?? ''} after={pair.after?.text ?? ''} labels={labels} />
    </>
  );
}
