import type { TypeNode } from 'graphql';
import { BUILT_IN } from '../model/builtIn';
import { findPart } from '../model/coordinates';
import { BUILT_IN_SCALARS, type CardKind, describeKind } from '../model/kinds';
import { whyIllegal } from '../model/legalTypes';
import { exampleFor } from '../model/literals';
import { kindOf, type Model } from '../model/model';
import { memberCoordinate, type MemberRole, namedTypeOf } from '../model/parts';
import type { ReferenceRole } from '../model/references';
import { rangeOf } from '../syntax/block';
import { parseSnippet } from '../syntax/parseSnippet';
import type { SchemaParser } from '../syntax/SchemaParser';
import { hasLineEnd } from '../text/lines';
import { Refusal } from './edit';

function checkName(name: string): void {
  if (name === '') throw new Refusal('A name cannot be empty.');
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw new Refusal(
      `\`${name}\` is not a valid name. Use letters, digits and \`_\`, and do not start with a digit.`,
    );
  }
  if (name.startsWith('__')) {
    throw new Refusal(`\`${name}\` starts with \`__\`, which GraphQL keeps for itself. Choose another name.`);
  }
}

/** Returns the coordinate that the definition will have. */
export function checkNewDefinition(model: Model, kind: CardKind, name: string): string {
  checkName(name);
  const coordinate = kind === 'directive' ? `@${name}` : name;
  if (kind === 'directive' ? BUILT_IN.has(coordinate) : BUILT_IN_SCALARS.includes(name)) {
    throw new Refusal(`\`${coordinate}\` is built into GraphQL. Choose another name.`);
  }
  const taken = model.definitions.get(coordinate);
  if (taken)
    throw new Refusal(
      `There is already ${describeKind(taken.kind)} named \`${coordinate}\`. Choose another name.`,
    );
  return coordinate;
}

/** Returns the coordinate that the member will have. */
export function checkNewMember(model: Model, parent: string, role: MemberRole, name: string): string {
  if (role !== 'union-member') checkName(name);
  if (role === 'enum-value' && ['true', 'false', 'null'].includes(name)) {
    throw new Refusal(`\`${name}\` is a literal, so it cannot be an enum value. Choose another name.`);
  }
  const coordinate = memberCoordinate(parent, role, name);
  if (findPart(model, coordinate))
    throw new Refusal(`\`${parent}\` already has \`${name}\`. Choose another.`);
  return coordinate;
}

export function checkType(model: Model, type: TypeNode | string, role: ReferenceRole): void {
  const name = typeof type === 'string' ? type : namedTypeOf(type).name.value;
  const reason = whyIllegal(model, name, role);
  if (reason !== undefined) throw new Refusal(reason, kindOf(model, name) ? undefined : { name, role });
}

/** Parses what the user typed, or refuses with an example of what is expected. */
export function readSnippet<T>(text: string, example: string, parse: (parser: SchemaParser) => T): T {
  const snippet = parseSnippet(text, parse);
  if ('node' in snippet) return snippet.node;
  const fault = text === '' ? 'This is empty.' : `\`${text}\` cannot be read: ${snippet.error}`;
  throw new Refusal(`${fault} Write it like \`${example}\`.`);
}

/** A literal on one line. Whether it fits its type is for graphql-js to say, once it is in place. */
export function readValue(model: Model, literal: string, type: TypeNode | undefined): string {
  const text = literal.trim();
  const node = readSnippet(text, type ? exampleFor(model, type) : '"text"', (parser) =>
    parser.parseConstValueLiteral(),
  );
  if (rangeOf(node).end < text.length || hasLineEnd(text))
    throw new Refusal('A value must be on one line, with no comment after it.');
  return text;
}
