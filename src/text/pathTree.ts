export interface TreeEntry {
  /** A folder's ends in `/`. */
  readonly path: string;
  readonly label: string;
  readonly depth: number;
  readonly isFolder: boolean;
}

/** Paths as the lines of a tree, folders first. A folder with one entry shares that entry's line. */
export function listTree(
  paths: readonly string[],
  closed: ReadonlySet<string>,
  prefix = '',
  depth = 0,
): TreeEntry[] {
  const groups = new Map<string, string[]>();
  for (const path of paths.toSorted()) {
    const step = /^[^/]*\/?/.exec(path.slice(prefix.length))?.[0] ?? '';
    const group = groups.get(step) ?? [];
    group.push(path);
    groups.set(step, group);
  }
  return [...groups.values()]
    .sort((a, b) => Number(b.length > 1) - Number(a.length > 1))
    .flatMap((group): TreeEntry[] => {
      const [first = '', last = ''] = [group[0], group.at(-1)];
      if (group.length === 1)
        return [{ path: first, label: first.slice(prefix.length), depth, isFolder: false }];
      let shared = 0;
      while (shared < first.length && first[shared] === last[shared]) shared++;
      const path = first.slice(0, first.lastIndexOf('/', shared - 1) + 1);
      const entry = { path, label: path.slice(prefix.length, -1), depth, isFolder: true };
      return [entry, ...(closed.has(path) ? [] : listTree(group, closed, path, depth + 1))];
    });
}
