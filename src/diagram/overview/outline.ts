import { BUILT_IN_SCALARS } from '../../model/kinds';
import type { Definition } from '../../model/model';
import { toWrapping } from '../../model/wrapping';
import { wordsOf } from '../../text/wording';

/** What a field's name says that it is for. `paging` is sure to be about pages, and `count` only may be. */
export type Purpose = 'paging' | 'count' | 'status' | 'data';

/** As much of a field as decides whether its type is plumbing. A union's members count as its fields. */
export interface OutlineField {
  readonly name: string;
  readonly type: string;
  readonly isList: boolean;
}

const PURPOSES: readonly (readonly [Purpose, RegExp])[] = [
  [
    'paging',
    /\b(cursors?|pagination|paginator|paging)\b|\bpages? (info|size|number|count|token)\b|^(has|is) (next|previous|prev|more|last)\b|^(next|continuation) token$|^(page|pages|offset|next|previous)$|^(per|total|current|next|last|previous|prev) pages?$/,
  ],
  ['count', /\bcount$|^total\b|^(limit|size|skip|took|meta|metadata|aggregates?|started at)$/],
  [
    'status',
    /\b(success|successful|ok|errors?|messages?|warnings?)\b|^(status|code|result|client mutation id|affected rows)$/,
  ],
];

const purposes = new Map<string, Purpose>();
const outlines = new WeakMap<Definition, readonly OutlineField[]>();

export function isId({ name }: OutlineField): boolean {
  return /^_?(id|uuid|node_?id)$/i.test(name);
}

export function purposeOf({ name }: OutlineField): Purpose {
  let purpose = purposes.get(name);
  if (purpose === undefined) {
    const words = wordsOf(name).join(' ');
    purposes.set(name, (purpose = PURPOSES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'data'));
  }
  return purpose;
}

export function outlineOf(definition: Definition): readonly OutlineField[] {
  let outline = outlines.get(definition);
  if (!outline) {
    outline = definition.members.flatMap(({ name, type, role }) => {
      if (!type || (role !== 'field' && role !== 'union-member')) return [];
      const wrapping = toWrapping(type);
      return { name, type: wrapping.name, isList: wrapping.required.length > 1 };
    });
    outlines.set(definition, outline);
  }
  return outline;
}

/** Two definitions with one key are folded alike. Renaming a plain field mostly keeps it, and beside an id so does adding one. */
export function keyOf(definition: Definition): string {
  const fields = outlineOf(definition);
  const hasId = fields.some(isId);
  const parts = fields.flatMap((field) => {
    const { name, type, isList } = field;
    if (!BUILT_IN_SCALARS.includes(type) || isId(field) || name === 'cursor')
      return `${name} ${type} ${String(isList)}`;
    return hasId ? [] : `${purposeOf(field)} ${type}`;
  });
  return [definition.kind, ...definition.interfaces, ...parts].join();
}
