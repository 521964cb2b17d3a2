import { findPart } from '../../model/coordinates';
import type { Member } from '../../model/parts';
import { toWrapping } from '../../model/wrapping';
import { addMember } from '../addMember';
import { type Edit, planOf, Refusal, requireMember, selecting, sequence } from '../edit';
import { refuseIfInherited } from '../rename';
import { retype } from '../retype';
import { insertBlockAfter, writeBody } from '../writing/blocks';

const PAGING = ['first: Int', 'after: String', 'last: Int', 'before: String'];

export function isListField({ role, type }: Member): boolean {
  return role === 'field' && type !== undefined && toWrapping(type).required.length === 2;
}

/** Makes a list field a connection as Relay's specification has it. Types that are there already are reused. */
export function toConnection(coordinate: string): Edit {
  return (model) => {
    const field = requireMember(model, coordinate);
    if (!field.type || !isListField(field))
      throw new Refusal(`\`${coordinate}\` is not a plain list, so it cannot become a connection.`);
    refuseIfInherited(model, field, 'Change');
    const { name, required } = toWrapping(field.type);
    const [bang, itemBang] = required.map((isRequired) => (isRequired ? '!' : ''));
    const types = new Map([
      [`${name}Connection`, [`edges: [${name}Edge!]!`, 'pageInfo: PageInfo!']],
      [`${name}Edge`, [`node: ${name}${itemBang ?? ''}`, 'cursor: String!']],
      [
        'PageInfo',
        ['hasNextPage: Boolean!', 'hasPreviousPage: Boolean!', 'startCursor: String', 'endCursor: String'],
      ],
    ]);
    const nameOf = (member: string): string => member.replace(/:.*/, '');
    for (const [type, [key = '']] of types) {
      if (model.definitions.has(type) && findPart(model, `${type}.${nameOf(key)}`)?.role !== 'field') {
        throw new Refusal(
          `\`${type}\` exists but has no field \`${nameOf(key)}\`, so it cannot serve a connection. Rename it first.`,
        );
      }
    }
    const missing = model.definitions.has(`${name}Connection`)
      ? []
      : [...types].filter(([type]) => !model.definitions.has(type));
    const define = missing.flatMap(([type, fields]) =>
      insertBlockAfter(
        model,
        field.block,
        (style) =>
          `type ${type}${writeBody(
            style,
            fields.map((line) => line.replace(': ', style.colon)),
          )}`,
      ),
    );
    const paging = PAGING.filter((argument) => !field.members.some((own) => own.name === nameOf(argument)));
    const steps = [
      retype(coordinate, `${name}Connection${bang ?? ''}`),
      ...paging.map((argument) => addMember(coordinate, argument)),
    ];
    return selecting(
      coordinate,
      sequence(() => planOf(define), ...steps),
    )(model);
  };
}
