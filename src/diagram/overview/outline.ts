import { BUILT_IN_SCALARS } from '../../model/kinds';
import type { Definition } from '../../model/model';
import { toWrapping } from '../../model/wrapping';
import { wordsOf } from '../../text/wording';

/** What a field's name says that it is for. `paging` is sure to be about pages, and `count` only may be. */
export type Purpose = 'id' | 'paging' | 'count' | 'status' | 'data';

export interface OutlineField {
  readonly name: string;
  readonly type: string;
  readonly isList: boolean;
  readonly purpose: Purpose;
}

/** As much of a definition as decides whether it is plumbing. */
export interface Outline {
  /** A union's members count as its fields. */
  readonly fields: readonly OutlineField[];
  /** Two outlines with one key are folded alike. */
  readonly key: string;
}

const PURPOSES: readonly (readonly [Purpose, RegExp])[] = [
  ['id', /^(id|uuid|node id)$/],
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
const outlines = new WeakMap<Definition, Outline>();

function purposeOf(name: string): Purpose {
  let purpose = purposes.get(name);
  if (purpose === undefined) {
    const words = wordsOf(name).join(' ');
    purposes.set(name, (purpose = PURPOSES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'data'));
  }
  return purpose;
}

export function outlineOf(definition: Definition): Outline {
  let outline = outlines.get(definition);
  if (!outline) outlines.set(definition, (outline = readOutline(definition)));
  return outline;
}

function readOutline({ kind, interfaces, members }: Definition): Outline {
  const fields = members.flatMap(({ name, type, role }) => {
    if (!type || (role !== 'field' && role !== 'union-member')) return [];
    const wrapping = toWrapping(type);
    return { name, type: wrapping.name, isList: wrapping.required.length > 1, purpose: purposeOf(name) };
  });
  // Typing in the name of a plain field mostly leaves the key as it is.
  const parts = fields.map(({ name, type, isList, purpose }) =>
    BUILT_IN_SCALARS.includes(type) && !isList ? `${purpose} ${type}` : `${name} ${type} ${String(isList)}`,
  );
  return { fields, key: [kind, ...interfaces, ...parts].join() };
}
