import { externalTypes, isGenerated } from './external';
import { BUILT_IN_SCALARS, describeKind, type TypeKind } from './kinds';
import { kindOf, type Model, suppliedIn, typesOf } from './model';
import { LEGAL_KINDS, type ReferenceRole } from './references';
import { findSimilarType } from './similarNames';

const RULES: Readonly<Record<ReferenceRole, string>> = {
  field: 'so a field cannot return it. Use an object type.',
  argument: 'so it cannot be an argument. Use an input type.',
  'input-field': 'so it cannot be the type of an input field. Use an input type.',
  'union-member': 'so it cannot be a member of a union. Use an object type.',
  root: 'so it cannot be a root. Use an object type.',
  implements: 'so it cannot be implemented. Use an interface.',
};

/** The names that may stand in a role, built-in scalars first. */
export function legalTypes(model: Model, role: ReferenceRole): string[] {
  const kinds = LEGAL_KINDS[role];
  // A dialect's names that start with `_` are there only for its directives.
  const own = [...typesOf(model), ...suppliedIn(model).filter(({ name }) => !name.startsWith('_'))].filter(
    ({ kind }) => kinds.includes(kind),
  );
  const external = [...externalTypes(model)].filter(
    ([, used]) =>
      LEGAL_KINDS[used] === kinds || (role === 'field' && used !== 'argument' && used !== 'input-field'),
  );
  return [
    ...(kinds.includes('scalar') ? BUILT_IN_SCALARS : []),
    ...own.map(({ name }) => name),
    ...external.map(([name]) => name),
  ];
}

/** The kinds of new type that could stand in a role, likeliest first. */
export function creatableKinds(role: ReferenceRole): TypeKind[] {
  const order: TypeKind[] = ['object', 'input', 'enum', 'interface', 'union', 'scalar'];
  return order.filter((kind) => LEGAL_KINDS[role].includes(kind));
}

/** Why a type may not stand in a role, or `undefined` if it may. */
export function whyIllegal(model: Model, name: string, role: ReferenceRole): string | undefined {
  const kind = kindOf(model, name);
  if (kind)
    return LEGAL_KINDS[role].includes(kind)
      ? undefined
      : `\`${name}\` is ${describeKind(kind)}, ${RULES[role]}`;
  if (isGenerated(model, name) || externalTypes(model).has(name)) return undefined;
  return describeUnknownType(name, legalTypes(model, role));
}

/** Suggests the candidate that the name is likeliest a misspelling of. */
export function describeUnknownType(name: string, candidates: readonly string[]): string {
  const similar = findSimilarType(name, candidates);
  return `There is no type named \`${name}\`. ${similar ? `Did you mean \`${similar}\`?` : 'Define it, or use another.'}`;
}
