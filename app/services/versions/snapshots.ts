import type { DesignStore } from '../../../src/store/designStore';
import type { DesignState } from '../../../src/store/state';

/** While the text is being edited, a version is kept this many milliseconds after the last. */
const INTERVAL = 5 * 60_000;

export interface Snapshot {
  readonly state: DesignState;
  readonly reason: string;
  /** Its text is about to be gone from storage. */
  readonly isUrgent: boolean;
}

export function lengthOf({ model }: DesignState): number {
  return model.files.reduce((sum, { rope }) => sum + rope.length, 0);
}

/** A fifth of the text, but no less than a line and no more than a page. */
function isLarge(characters: number, state: DesignState): boolean {
  const length = lengthOf(state);
  return characters > 0 && characters >= Math.min(length, Math.max(40, Math.min(length / 5, 1000)));
}

/** How many characters a change took out, whatever it put in their place. */
function removedBy(state: DesignState, previous: DesignState): number {
  const names = new Set(state.model.files.map(({ name }) => name));
  const added = state.model.files.filter(({ name }) => !previous.encodings.has(name));
  const deleted = previous.model.files.filter(
    ({ name, rope }) => !names.has(name) && !added.some(({ text }) => rope.equals(text)),
  );
  return [
    ...deleted.map(({ rope }) => rope.length),
    ...[...state.lastChange.changes.values()].flat().map(({ start, end }) => end - start),
  ].reduce((sum, length) => sum + length, 0);
}

/** Calls `keep` with each state that is worth a version. Returns what stops that. */
export function watchForSnapshots(
  design: DesignStore,
  keep: (snapshot: Snapshot) => void,
  now: () => number = Date.now,
): () => void {
  let keptAt: number | undefined;
  // Text can also go in many small steps, as when Backspace is held.
  let longest = design.getState();
  return design.subscribe((state, previous) => {
    if (state.id !== previous.id) [keptAt, longest] = [undefined, state];
    if (state.id !== previous.id || state.model === previous.model) return;
    const snapshot = choose(state, previous);
    if (snapshot && lengthOf(snapshot.state) > 0) keep(snapshot);
    if (snapshot) keptAt = now();
    if (snapshot?.isUrgent === true || lengthOf(state) >= lengthOf(longest)) longest = state;
  });

  function choose(state: DesignState, previous: DesignState): Snapshot | undefined {
    const removed = removedBy(state, previous);
    if (isLarge(removed, previous)) {
      const isDeletion = lengthOf(previous) - lengthOf(state) > removed * 0.9;
      return {
        state: previous,
        reason: `Before a large ${isDeletion ? 'deletion' : 'change'}`,
        isUrgent: true,
      };
    }
    if (isLarge(lengthOf(longest) - lengthOf(state), longest))
      return { state: longest, reason: 'Before a large deletion', isUrgent: true };
    if (keptAt === undefined) return { state: previous, reason: 'As opened', isUrgent: false };
    return now() - keptAt >= INTERVAL
      ? { state: previous, reason: 'While editing', isUrgent: false }
      : undefined;
  }
}
