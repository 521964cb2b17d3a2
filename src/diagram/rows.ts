import { stringArgument } from '../model/directives';
import { declarationsOf, inheritedFields } from '../model/inheritance';
import { type Definition, kindOf, type Model } from '../model/model';
import { findDirective, headAbove, type Member, namedTypeOf, printType } from '../model/parts';
import { asConnection } from '../model/relay';
import { toWrapping } from '../model/wrapping';
import type { Overview } from './overview/overview';
import type { Lead } from './overview/plumbing';
import type { ViewState } from './view';

/** Follows the name of a subject that stands for its wrapper or payload. */
export const FOLD_SIGN = '⋯';

/** What a row shows in place of a line. */
export const MARKS = {
  self: { sign: '↺', label: 'refers to its own type' },
  inherited: { sign: '↰', label: 'inherited: the interface has its line' },
} as const;

export interface Row {
  readonly coordinate: string;
  readonly name: string;
  /** The arguments' names in parentheses, cut short if there are many. */
  readonly args: string;
  /** Empty for an enum value and for a union member, whose name is its type. */
  readonly type: string;
  /** The named type, if it has one. For a folded wrapper, the subject behind it. */
  readonly target: string | undefined;
  /** The types that it has a line to, where they are drawn. */
  readonly leads: readonly Lead[];
  /** Its own type, if the Overview folds that. */
  readonly foldedType: string | undefined;
  /** The inputs and enums of its arguments that the Overview folds. */
  readonly foldedArguments: readonly string[];
  readonly isDeprecated: boolean;
  /** The interface's field that it stands for, if the type does not write it itself. */
  readonly inherits: string | undefined;
  /** The interfaces that have the same field, and so the same line. */
  readonly declaredBy: readonly string[];
  readonly mark: keyof typeof MARKS | undefined;
  readonly member: Member;
}

/** All that a card is built from, beside its own definition. */
export interface CardContext {
  readonly model: Model;
  readonly viewState: ViewState;
  readonly overview: Overview;
}

const MAX_ARGS_LENGTH = 18;
const MAX_OVERVIEW_ARGS_LENGTH = 10;
/** The Overview leaves these arguments out, as it does the wrappers that they belong to. */
const PAGING = new Set(['first', 'last', 'after', 'before', 'offset', 'limit', 'skip', 'page', 'nextToken']);
const NONE: readonly never[] = [];

/** A row for each member, whatever the view hides or folds. */
export function buildRows(context: CardContext, definition: Definition): Row[] {
  return [
    ...definition.members.map((member) => buildRow(context, member)),
    ...inheritedFields(context.model, definition).map((field) => ({
      ...buildRow(context, field),
      coordinate: `${definition.name}.${field.name}`,
      inherits: field.coordinate,
      leads: NONE,
      mark: undefined,
    })),
  ];
}

function typeNameOf({ type }: Member): string | undefined {
  return type && namedTypeOf(type).name.value;
}

function buildRow({ model, viewState, overview: { plumbing } }: CardContext, member: Member): Row {
  const wrapping = member.type && toWrapping(member.type);
  const own = wrapping && { name: wrapping.name, isMany: wrapping.required.length > 1 };
  const folded = own && plumbing.get(own.name);
  const node = own && !folded && viewState.options.foldsConnections && asConnection(model, own.name)?.node;
  const behind = node
    ? [{ name: node, isMany: true }]
    : (folded?.leads ?? NONE).map(({ name, isMany }) => ({ name, isMany: isMany || own?.isMany === true }));
  const only = behind.length === 1 ? behind[0] : undefined;
  const written = member.type && member.role !== 'union-member' ? printType(member.type) : '';
  const standIn = only && (only.isMany ? `[${only.name}]` : only.name) + FOLD_SIGN;
  const foldedArguments = member.members.filter((argument) => {
    const kind = plumbing.get(typeNameOf(argument) ?? '')?.kind;
    return kind === 'input' || kind === 'enum';
  });
  const isLinked = own !== undefined && kindOf(model, own.name) !== 'scalar';
  const declaredBy = isLinked
    ? declarationsOf(model, member)
        .filter((declared) => typeNameOf(declared) === own.name)
        .map((declared) => headAbove(declared).name)
    : NONE;
  const target = only?.name ?? own?.name;
  const isRelation =
    declaredBy.length > 0 && kindOf(model, target ?? '') !== undefined && !plumbing.has(target ?? '');
  return {
    coordinate: member.coordinate,
    name: member.name,
    args:
      viewState.level === 'overview'
        ? abbreviateArgs(
            [...new Set([...foldedArguments, ...member.members.filter(({ name }) => !PAGING.has(name))])],
            MAX_OVERVIEW_ARGS_LENGTH,
          )
        : abbreviateArgs(member.members, MAX_ARGS_LENGTH),
    type: written && (node ? `pages of ${node}` : (standIn ?? written)),
    target,
    leads: own && !node ? [...behind, own] : behind,
    foldedType: folded && own.name,
    foldedArguments: [...new Set(foldedArguments.flatMap((argument) => typeNameOf(argument) ?? []))],
    isDeprecated: findDirective(member, 'deprecated') !== undefined,
    inherits: undefined,
    declaredBy,
    mark: target === headAbove(member).coordinate ? 'self' : isRelation ? 'inherited' : undefined,
    member,
  };
}

/** The folded types that a row names, its own first. */
export function foldedNamesOf({ foldedType, foldedArguments }: Row): string[] {
  return [...new Set([...(foldedType === undefined ? [] : [foldedType]), ...foldedArguments])];
}

/** What a dialect's directive says of a field's inverse: that field's name, or the name that the two share. */
export function inverseHintOf({ member }: Row): string | undefined {
  for (const node of member.directives) {
    const name = node.name.value;
    if (name === 'derivedFrom' || name === 'hasInverse') {
      const value = node.arguments?.find((argument) => argument.name.value === 'field')?.value;
      if (value && 'value' in value) return String(value.value);
    }
    if (name === 'relation' || name === 'connection' || name === 'relationship')
      return stringArgument(node, 'name') ?? stringArgument(node, 'type');
  }
  return undefined;
}

function abbreviateArgs(args: readonly Member[], most: number): string {
  let text = '';
  for (const { name } of args) {
    const longer = text === '' ? name : `${text}, ${name}`;
    if (longer.length > most) return text === '' ? '(…)' : `(${text}, …)`;
    text = longer;
  }
  return text && `(${text})`;
}
