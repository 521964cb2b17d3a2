import { wordsOf } from '../../text/wording';
import type { LayoutNode } from './graph';

/** A type with fewer fields than this is too slight for others to be about it. */
const LEAST_WEIGHT = 3;

/**
 * The type that each card is about, going by its name: `Issue` for `CloseIssuePayload`, `account` for
 * `account_bool_exp`. Generated types often have no edge to their subject at all.
 */
export function findSubjects(nodes: readonly LayoutNode[]): Map<string, string> {
  const keysOf = (id: string): string[] =>
    wordsOf(id).map((word) => word.replace(/ies$/, 'y').replace(/(?<![su])s$/, ''));
  const words = new Map(nodes.map(({ id }) => [id, keysOf(id)]));
  const subjects = new Map<string, string>();
  for (const { id, weight, isRoot } of nodes)
    if (weight >= LEAST_WEIGHT && !isRoot) subjects.set(words.get(id)?.join(' ') ?? '', id);

  const found = new Map<string, string>();
  for (const [id, own] of words) {
    // The longest run of its words that is another type's whole name.
    for (let length = Math.min(own.length - 1, 6); length > 0 && !found.has(id); length--) {
      for (let start = 0; start + length <= own.length && !found.has(id); start++) {
        const subject = subjects.get(own.slice(start, start + length).join(' '));
        if (subject !== undefined) found.set(id, subject);
      }
    }
  }
  return found;
}
