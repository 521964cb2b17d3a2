import { sizeOf, type Version } from './version';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** So many of a design's newest automatic versions are never thinned by age. */
const NEWEST_KEPT = 20;

/** The length of the periods in which versions of this age are thinned. */
function periodAt(age: number): number {
  if (age < HOUR) return 5 * MINUTE;
  if (age < DAY) return HOUR;
  return age < 30 * DAY ? DAY : 30 * DAY;
}

/**
 * The automatic versions to delete, of all designs. Of each period the newest stays, and the largest, which is the one
 * before a deletion. Then the oldest go until the rest fit into `limit`, and a design's last one only after all others.
 */
export function versionsToDrop(all: readonly Version[], now: number, limit: number): Version[] {
  const automatic = all.filter(({ name }) => name === undefined).sort((a, b) => b.time - a.time);
  const byDesign = groupBy(automatic, ({ designId }) => designId).map((versions) => thinByAge(versions, now));
  const oldestFirst = (versions: Version[]): Version[] => versions.sort((a, b) => a.time - b.time);
  const kept = new Set(byDesign.flat());
  let size = sizeOf([...kept, ...all.filter(({ name }) => name !== undefined)]);
  for (const version of [
    ...oldestFirst(byDesign.flatMap((versions) => versions.slice(1))),
    // The very newest may be all that is left of a text.
    ...oldestFirst(byDesign.flatMap((versions) => versions.slice(0, 1))).slice(0, -1),
  ]) {
    if (size <= limit) break;
    kept.delete(version);
    size -= version.size;
  }
  return automatic.filter((version) => !kept.has(version));
}

/** Takes and gives one design's versions, newest first. */
function thinByAge(versions: readonly Version[], now: number): Version[] {
  const distinct = groupBy(versions, ({ hash, size }) => `${hash} ${size}`).map(([newest]) => newest);
  const periods = groupBy(distinct.slice(NEWEST_KEPT), ({ time }) => {
    const period = periodAt(now - time);
    return `${period} ${Math.floor(time / period)}`;
  });
  return [
    ...distinct.slice(0, NEWEST_KEPT),
    ...periods.flatMap((group) => [
      ...new Set([group[0], group.reduce((a, b) => (b.size > a.size ? b : a))]),
    ]),
  ];
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
