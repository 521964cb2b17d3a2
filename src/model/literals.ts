import { type ConstValueNode, Kind, print, type TypeNode } from 'graphql';
import { parseSnippet } from '../syntax/parseSnippet';
import { writeString } from '../syntax/strings';
import { kindOf, lookUp, type Model } from './model';
import { isRequired } from './parts';
import { toWrapping } from './wrapping';

// A form shows a value as people write it, which for text is without quotes or escapes.

/** As it may be copied from SDL or from PHP: in quotes or not, with single or double backslashes. */
const PHP_CLASS = /^(["']?)(\\*\w+(?:\\+\w+)+(?:@\w+)?)\1$/;

/** All the values of a type that has few, as literals. */
export function choicesFor(model: Model, type: TypeNode): string[] | undefined {
  const { name, required } = toWrapping(type);
  const definition = lookUp(model, name);
  const values =
    name === 'Boolean'
      ? ['true', 'false']
      : definition?.kind === 'enum'
        ? definition.members.map((value) => value.name)
        : undefined;
  return values && required.length === 1 ? [...values, ...(required[0] ? [] : ['null'])] : undefined;
}

/** The literal that a form's text stands for. `undefined` for no value. */
export function toLiteral(model: Model, type: TypeNode, typed: string): string | undefined {
  if (typed.trim() === '') return undefined;
  const { name, required } = toWrapping(type);
  if (required.length > 1 || kindOf(model, name) !== 'scalar' || ['Int', 'Float', 'Boolean'].includes(name))
    return typed.trim();
  const snippet = parseSnippet(typed, (parser) => parser.parseConstValueLiteral());
  const kind = 'node' in snippet ? snippet.node.kind : undefined;
  const isText = name === 'String' || name === 'ID';
  const isLiteral =
    kind === Kind.STRING ||
    kind === Kind.NULL ||
    (!isText && kind !== undefined && kind !== Kind.ENUM && !typed.includes('#'));
  if (isLiteral) return typed.trim();
  const className = model.dialect.namesPhpClasses && PHP_CLASS.exec(typed.trim())?.[2];
  return writeString(className ? className.replace(/\\+/g, '\\') : typed);
}

/** The text for a form. A string loses its quotes if it reads back the same without them. */
export function fromLiteral(model: Model, type: TypeNode, value: ConstValueNode | undefined): string {
  if (!value) return '';
  if (value.kind !== Kind.STRING) return print(value).replace(/\n\s*/g, ' ');
  const literal = writeString(value.value);
  return !/[\r\n]/.test(value.value) && toLiteral(model, type, value.value) === literal
    ? value.value
    : literal;
}

/** A value of a type, to show how one is written. */
export function exampleFor(model: Model, type: TypeNode, depth = 0): string {
  const { name, required } = toWrapping(type);
  const definition = lookUp(model, name);
  const scalars = new Map([
    ['Int', '1'],
    ['Float', '1.5'],
    ['Boolean', 'true'],
  ]);
  let example = scalars.get(name) ?? '"text"';
  if (definition?.kind === 'enum') example = definition.members[0]?.name ?? 'VALUE';
  if (definition?.kind === 'input') {
    const needed = definition.members.filter(isRequired);
    const fields = depth > 2 ? [] : needed.length > 0 ? needed : definition.members.slice(0, 1);
    example = `{${fields.map((field) => `${field.name}: ${field.type ? exampleFor(model, field.type, depth + 1) : ''}`).join(', ')}}`;
  }
  return '['.repeat(required.length - 1) + example + ']'.repeat(required.length - 1);
}
