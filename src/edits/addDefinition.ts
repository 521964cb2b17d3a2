import { type CardKind, keywordOf } from '../model/kinds';
import type { Model } from '../model/model';
import { checkNewDefinition } from './checks';
import { type Edit, planOf } from './edit';
import { appendBlock, writeBody } from './writing/blocks';

/** Adds a type or directive at the end of a file. In standard GraphQL, a type has no braces until it has a member. */
export function addDefinition(kind: CardKind, name: string, file?: string): Edit {
  return (model) => {
    const coordinate = checkNewDefinition(model, kind, name);
    const text = `${keywordOf(kind)} ${coordinate}${kind === 'directive' ? ' on FIELD_DEFINITION' : ''}`;
    const hasBraces =
      model.dialect.hasOldSyntax && kind !== 'union' && kind !== 'scalar' && kind !== 'directive';
    return planOf(
      appendBlock(model, file, (style) => (hasBraces ? text + writeBody(style, []) : text)),
      coordinate,
    );
  };
}

/** The name, or the name with the first number that makes it free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}

export function freeTypeName(model: Model, name: string): string {
  return freeName(
    name,
    (candidate) => model.definitions.has(candidate) || model.definitions.has(`@${candidate}`),
  );
}
