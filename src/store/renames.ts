import type { Focus, ViewState } from '../diagram/view';
import { cardOf } from '../model/coordinates';
import { type Model, swappedBetween } from '../model/model';
import { withMoves } from './positionSets';
import type { DesignState } from './state';

/** One name has gone and another has come, by an edit, by typing or by an undo. */
function findRename(
  { definitions: before }: Model,
  { definitions: after }: Model,
): [string, string] | undefined {
  if (before.size !== after.size) return undefined;
  const [old, another] = [...before.keys()].filter((name) => !after.has(name));
  if (old === undefined || another !== undefined) return undefined;
  const now = [...after.keys()].find((name) => !before.has(name));
  return now === undefined ? undefined : [old, now];
}

type Named = Pick<DesignState, 'views' | 'trail' | 'focusPositions'> & { readonly viewState: ViewState };

/** The focuses, their positions and what is brought out, with the new name of a type that a change has renamed. */
export function followRename(state: DesignState, model: Model): Named {
  const { views, trail, focusPositions } = state;
  const { viewState } = state.diagram;
  const rename =
    swappedBetween(state.model, model) === undefined ? findRename(state.model, model) : undefined;
  if (!rename) return { views, trail, focusPositions, viewState };
  const [old, now] = rename;
  const mentions = (each: Focus | undefined): each is Focus =>
    each?.centre === old || each?.expanded.includes(old) === true;
  const renamed = (name: string): string => (name === old ? now : name);
  const follow = (each: Focus | undefined): Focus | undefined =>
    mentions(each) ? { ...each, centre: renamed(each.centre), expanded: each.expanded.map(renamed) } : each;
  const revealed = [...viewState.revealed].filter((each) => cardOf(each) === old);
  return {
    views: views.some((view) => mentions(view.focus))
      ? views.map((view) => ({ ...view, focus: follow(view.focus) }))
      : views,
    trail: { ...trail, steps: trail.steps.map(follow) },
    focusPositions: withMoves(focusPositions, new Map([[now, focusPositions.get(old)]])),
    viewState:
      mentions(viewState.focus) || revealed.length > 0
        ? {
            ...viewState,
            focus: follow(viewState.focus),
            revealed: new Set(
              [...viewState.revealed, ...revealed.map((each) => now + each.slice(old.length))].filter(
                (each) => cardOf(each) !== old,
              ),
            ),
          }
        : viewState,
  };
}
