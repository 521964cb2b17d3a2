import { type ASTNode, type ConstDirectiveNode, TokenKind } from 'graphql';
import { type Applied, appliedAt, findDeclaration, locationOf } from '../model/directives';
import type { Model } from '../model/model';
import { type Part, SCHEMA } from '../model/parts';
import { writeString } from '../syntax/strings';
import type { FileEdit } from '../text/changes';
import { indentAt, startsLine } from '../text/lines';
import { insertAt, type Range } from '../text/textEdit';
import { readValue } from './checks';
import { type Edit, planOf, Refusal, requirePart, sequence } from './edit';
import { withSchemaDefinition } from './roots';
import { removeIfEmptied } from './writing/blocks';
import { appendArgument, removeBracketed } from './writing/bracketedList';
import { trailingComment } from './writing/neighbours';
import { removeSuffix } from './writing/removal';
import { BlockWriter } from './writing/BlockWriter';

/** Literals by argument name. */
export type Arguments = ReadonlyMap<string, string>;

export function applyDirective(coordinate: string, name: string, args: Arguments = new Map()): Edit {
  const edit: Edit = (model) => {
    const part = requirePart(model, coordinate);
    if (!locationOf(part)) throw new Refusal(`A directive cannot be applied to \`${coordinate}\`.`);
    const writer = new BlockWriter(model, part.block);
    const text = writeDirective(model, name, args, writer.style.colon);
    const last = part.directives.at(-1);
    const { start, end } = writer.range(last ?? beforeDirectives(part));
    const lineEnd = last && startsLine(writer.text, start) ? trailingComment(writer.text, end) : undefined;
    const gap = lineEnd ? writer.style.lineEnd + indentAt(writer.text, start) : ' ';
    return planOf(writer.write([insertAt(lineEnd?.end ?? end, gap + text)]));
  };
  return coordinate === SCHEMA ? withSchemaDefinition(edit) : edit;
}

export function writeDirective(model: Model, name: string, args: Arguments, colon: string): string {
  const given = [...args].map(
    ([argument, literal]) => argument + colon + readArgument(model, name, argument, literal),
  );
  return `@${name}${given.length > 0 ? `(${given.join(', ')})` : ''}`;
}

/** `index` counts the directives at the coordinate. A literal of `undefined` takes the argument away. */
export function setDirectiveArgument(
  coordinate: string,
  index: number,
  name: string,
  literal: string | undefined,
): Edit {
  return (model) => {
    const { part, node } = requireApplied(model, coordinate, index);
    const writer = new BlockWriter(model, part.block);
    const given = node.arguments ?? [];
    const old = given.find((argument) => argument.name.value === name);
    if (literal === undefined) return planOf(old ? writer.write(removeBracketed(writer, given, old)) : []);
    const value = readArgument(model, node.name.value, name, literal);
    if (old) return planOf(writer.replace(old.value, value));
    return planOf(writer.write(appendArgument(writer, node.name, given, name + writer.style.colon + value)));
  };
}

export function removeDirective(coordinate: string, index: number): Edit {
  return (model) => {
    const { part, node } = requireApplied(model, coordinate, index);
    return planOf(eraseDirective(model, part, node));
  };
}

export function eraseDirective(model: Model, part: Part, node: ConstDirectiveNode): FileEdit[] {
  const writer = new BlockWriter(model, part.block);
  const whole = part.role === 'head' ? removeIfEmptied(writer, part, writer.item(node)) : undefined;
  return writer.write(whole ?? [removeSuffix(writer.text, writer.item(node), writer.style.lineEnd)]);
}

/** Leaves a directive that does not repeat applied with these arguments, or with `undefined` not applied. */
export function setDirective(
  coordinate: string,
  name: string,
  args: ReadonlyMap<string, string | undefined> | undefined,
): Edit {
  return (model) => {
    const index = appliedAt(model, coordinate).findIndex(({ node }) => node.name.value === name);
    if (!args) return index === -1 ? planOf([]) : removeDirective(coordinate, index)(model);
    if (index !== -1)
      return sequence(...[...args].map((entry) => setDirectiveArgument(coordinate, index, ...entry)))(model);
    const given = [...args].flatMap(([argument, literal]) =>
      literal === undefined ? [] : [[argument, literal] as const],
    );
    return applyDirective(coordinate, name, new Map(given))(model);
  };
}

/** An empty reason leaves the spec's default one. */
export function deprecate(coordinate: string, reason = ''): Edit {
  return setDirective(
    coordinate,
    'deprecated',
    new Map([['reason', reason === '' ? undefined : writeString(reason)]]),
  );
}

export function undeprecate(coordinate: string): Edit {
  return setDirective(coordinate, 'deprecated', undefined);
}

function requireApplied(model: Model, coordinate: string, index: number): Applied {
  const applied = appliedAt(model, coordinate)[index];
  if (!applied) throw new Refusal(`\`${coordinate}\` no longer has that directive.`);
  return applied;
}

function readArgument(model: Model, directive: string, name: string, literal: string): string {
  const declared = findDeclaration(model, directive)?.members.find((member) => member.name === name);
  return readValue(model, literal, declared?.type);
}

/** The last thing that comes before a part's directives. */
function beforeDirectives(part: Part): ASTNode | Range {
  if (part.role !== 'head') return part.defaultValue ?? part.type ?? part.node;
  if (part.nameNode) return part.interfaces.at(-1) ?? part.nameNode;
  let keyword = part.node.loc?.startToken;
  while (keyword?.next && !(keyword.kind === TokenKind.NAME && keyword.value === 'schema'))
    keyword = keyword.next;
  return keyword ?? part.node;
}
