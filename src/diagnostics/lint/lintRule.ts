import type { Model } from '../../model/model';
import { type Member, type Part, partsIn } from '../../model/parts';
import { headsOf } from '../../model/references';
import type { Fixer } from '../fixContext';

/** A rule of good design. It gives hints, which never block anything. */
export interface LintRule {
  readonly code: string;
  /** For the list where rules are switched on and off. */
  readonly title: string;
  readonly isOffByDefault?: boolean;
  /** The parts that the rule has a view on. */
  readonly concerns: (model: Model) => Part[];
  readonly isBrokenBy: (part: Part, model: Model) => boolean;
  /** If many of those parts break it, that is the schema's convention, and the rule keeps quiet. */
  readonly yieldsToConvention?: boolean;
  readonly explain: (part: Part) => string;
  /** For many at once, after their number. */
  readonly summary: string;
  readonly fix: Fixer;
}

/** Whether each rule is on, where a design departs from the default. */
export type LintSettings = ReadonlyMap<string, boolean>;

export function isOn({ code, isOffByDefault }: LintRule, settings: LintSettings): boolean {
  return settings.get(code) ?? !isOffByDefault;
}

const parts = new WeakMap<Model, Part[]>();

export function allParts(model: Model): Part[] {
  let all = parts.get(model);
  if (!all)
    parts.set(
      model,
      (all = headsOf(model)
        .flatMap(partsIn)
        .filter(({ nameNode }) => nameNode !== undefined)),
    );
  return all;
}

export function membersIn(model: Model, ...roles: Member['role'][]): Part[] {
  return allParts(model).filter(({ role }) => role !== 'head' && roles.includes(role));
}

export function typeHeads(model: Model): Part[] {
  return [...model.definitions.values()].filter(({ kind }) => kind !== 'directive').map(({ base }) => base);
}
