import { type ConstValueNode, Kind, print } from 'graphql';
import { parseSnippet } from '../../syntax/parseSnippet';
import type { IntrospectedType, TypeRef } from './shape';

type Types = ReadonlyMap<string, IntrospectedType>;

/** A default as GraphQL, and whether that took a repair. `undefined` if it cannot be read. */
export function readDefault(
  given: unknown,
  type: TypeRef,
  types: Types,
): { literal: string; isRepaired: boolean } | undefined {
  const snippet = parseSnippet(typeof given === 'string' ? given : JSON.stringify(given), (parser) =>
    parser.parseConstValueLiteral(),
  );
  if ('error' in snippet) return undefined;
  const literal = print(repair(snippet.node, type, types));
  return { literal, isRepaired: literal !== print(snippet.node) };
}

/** Many servers print an enum's value as a string, and some a string as a bare word. */
function repair(value: ConstValueNode, ref: TypeRef, types: Types): ConstValueNode {
  if (ref.ofType && (ref.kind === 'LIST' || ref.kind === 'NON_NULL')) return repair(value, ref.ofType, types);
  const type = types.get(ref.name ?? '');
  switch (value.kind) {
    case Kind.LIST:
      return { ...value, values: value.values.map((item) => repair(item, ref, types)) };
    case Kind.OBJECT: {
      const fields = value.fields.map((field) => {
        const declared = type?.inputFields?.find(({ name }) => name === field.name.value);
        return declared ? { ...field, value: repair(field.value, declared.type, types) } : field;
      });
      return { ...value, fields };
    }
    case Kind.STRING:
      return type?.enumValues?.some(({ name }) => name === value.value) && /^[A-Za-z_]\w*$/.test(value.value)
        ? { kind: Kind.ENUM, value: value.value }
        : value;
    case Kind.ENUM:
      if (ref.name === 'Boolean' && /^(true|false)$/i.test(value.value))
        return { kind: Kind.BOOLEAN, value: /^t/i.test(value.value) };
      return ref.name === 'String' || ref.name === 'ID' ? { kind: Kind.STRING, value: value.value } : value;
    default:
      return value;
  }
}
