import { type ConstDirectiveNode, type ConstValueNode, Kind } from 'graphql';
import { addMember } from '../../edits/addMember';
import { eraseDirective } from '../../edits/applyDirective';
import { setLocation, setRepeatable } from '../../edits/declareDirective';
import { type Edit, planOf, sequence } from '../../edits/edit';
import { findLinkOffering, importDirective } from '../../edits/importDirective';
import { appendBlock } from '../../edits/writing/blocks';
import { addTo } from '../../lib/addTo';
import { appendArgument, removeBracketed } from '../../edits/writing/bracketedList';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import {
  type Applied,
  appliedAt,
  findDeclaration,
  legalDirectives,
  locationOf,
  TYPE_SYSTEM_LOCATIONS,
} from '../../model/directives';
import { exampleFor } from '../../model/literals';
import { kindOf, type Model, typesOf } from '../../model/model';
import { isRequired } from '../../model/parts';
import { findSimilarName } from '../../model/similarNames';
import { rangeOf } from '../../syntax/block';
import type { Fix } from '../fix';
import { type Fixer, type FixContext, textAt } from '../fixContext';
import { replaceAll } from './typeFixes';

function appliedOn({ part, start }: FixContext): Applied | undefined {
  const node = part?.directives.find(
    (directive) => rangeOf(directive).start <= start && start < rangeOf(directive).end,
  );
  return part && node && { part, node };
}

function removal(model: Model, contexts: readonly FixContext[]): Fix[] {
  const applied = contexts.flatMap((context) => appliedOn(context) ?? []);
  const label = `Remove \`@${applied[0]?.node.name.value ?? ''}\`${applied.length > 1 ? ` in ${applied.length} places` : ''}`;
  return applied.length > 0
    ? [{ label, edit: () => planOf(applied.flatMap(({ part, node }) => eraseDirective(model, part, node))) }]
    : [];
}

export const fixByRemovingDirective: Fixer = (model, context) => removal(model, [context]);

export const fixUnknownDirective: Fixer = (model, context, all) => {
  const applied = all.flatMap((other) => appliedOn(other) ?? []);
  const [first] = applied;
  if (!first) return [];
  const name = first.node.name.value;
  const similar = findSimilarName(
    name,
    legalDirectives(model, locationOf(first.part) ?? '').map((directive) => directive.name),
  );
  return [
    ...(findLinkOffering(model, name, context.file)
      ? [{ label: `Import \`@${name}\``, edit: importDirective(name, context.file) }]
      : []),
    ...(similar === undefined
      ? []
      : [{ label: `Change to \`@${similar}\``, edit: replaceAll(all, `@${similar}`) }]),
    { label: `Declare \`@${name}\` as it is used`, edit: declareFromUse(name, applied, context.file) },
    ...removal(model, all),
  ];
};

/** An argument that every use gives is required. */
function declareFromUse(name: string, applied: readonly Applied[], file: string): Edit {
  return (model) => {
    const given = new Map<string, ConstValueNode[]>();
    for (const argument of applied.flatMap(({ node }) => node.arguments ?? [])) {
      addTo(given, argument.name.value, argument.value);
    }
    const types = [...given].map(([argument, values]) => {
      const isAlwaysThere =
        values.length === applied.length && values.every(({ kind }) => kind !== Kind.NULL);
      return { argument, type: inferType(model, values) + (isAlwaysThere ? '!' : '') };
    });
    const locations = TYPE_SYSTEM_LOCATIONS.filter((location) =>
      applied.some(({ part }) => locationOf(part) === location),
    );
    const repeats = applied.some(
      ({ part }) =>
        appliedAt(model, part.coordinate).filter(({ node }) => node.name.value === name).length > 1,
    );
    const declare = appendBlock(model, file, ({ colon }) => {
      const args = types.map(({ argument, type }) => argument + colon + type).join(', ');
      return `directive @${name}${args && `(${args})`}${repeats ? ' repeatable' : ''} on ${locations.join(' | ')}`;
    });
    return sequence(
      () => planOf(declare, `@${name}`),
      ensureAnyScalar(
        types.map(({ type }) => type),
        file,
      ),
    )(model);
  };
}

/** Takes the values that no built-in scalar or enum can. */
const ANY = 'JSON';

function ensureAnyScalar(types: readonly string[], file: string): Edit {
  return (model) =>
    planOf(
      types.some((type) => type.replace(/\W/g, '') === ANY) && !kindOf(model, ANY)
        ? appendBlock(model, file, () => `scalar ${ANY}`)
        : [],
    );
}

function inferType(model: Model, all: readonly ConstValueNode[]): string {
  const values = all.filter(({ kind }) => kind !== Kind.NULL);
  if (values.some(({ kind }) => kind === Kind.LIST)) {
    const items = values.flatMap((value) => (value.kind === Kind.LIST ? value.values : [value]));
    return `[${inferType(model, items)}${items.some(({ kind }) => kind === Kind.NULL) ? '' : '!'}]`;
  }
  const are = (...kinds: Kind[]): boolean => values.every(({ kind }) => kinds.includes(kind));
  if (are(Kind.STRING)) return 'String';
  if (are(Kind.BOOLEAN)) return 'Boolean';
  if (values.every((value) => value.kind === Kind.INT && Math.abs(Number(value.value)) < 2 ** 31))
    return 'Int';
  if (are(Kind.INT, Kind.FLOAT)) return 'Float';
  const holdsAll = typesOf(model).find(
    ({ kind, members }) =>
      kind === 'enum' &&
      values.every((value) => value.kind === Kind.ENUM && members.some(({ name }) => name === value.value)),
  );
  return holdsAll?.name ?? ANY;
}

function isDeclaredHere(model: Model, node: ConstDirectiveNode): boolean {
  return model.definitions.has(`@${node.name.value}`);
}

export const fixMisplacedDirective: Fixer = (model, context, all) => {
  const applied = appliedOn(context);
  const location = applied && locationOf(applied.part);
  if (!location || !isDeclaredHere(model, applied.node)) return removal(model, all);
  return [
    {
      label: `Allow it on \`${location}\``,
      edit: setLocation(`@${applied.node.name.value}`, location, true),
    },
    ...removal(model, all),
  ];
};

export const fixRepeatedDirective: Fixer = (model, context) => {
  const node = appliedOn(context)?.node;
  const allow =
    node && isDeclaredHere(model, node)
      ? [{ label: 'Declare it `repeatable`', edit: setRepeatable(`@${node.name.value}`, true) }]
      : [];
  return [...removal(model, [context]), ...allow];
};

export const fixUnknownArgument: Fixer = (model, context, all) => {
  const node = appliedOn(context)?.node;
  const argument = node?.arguments?.find(({ name }) => rangeOf(name).start === context.start);
  if (!node || !argument) return [];
  const declared = findDeclaration(model, node.name.value)?.members.map(({ name }) => name) ?? [];
  const free = declared.filter((name) => !node.arguments?.some((other) => other.name.value === name));
  const similar = findSimilarName(textAt(context), free) ?? (declared.length === 1 ? free[0] : undefined);
  const type = inferType(model, [argument.value]);
  const declare = sequence(
    ensureAnyScalar([type], context.file),
    addMember(`@${node.name.value}`, `${textAt(context)}: ${type}`),
  );
  const writer = new BlockWriter(model, context.block);
  return [
    ...(similar === undefined ? [] : [{ label: `Change to \`${similar}\``, edit: replaceAll(all, similar) }]),
    ...(isDeclaredHere(model, node) && !declared.includes(textAt(context))
      ? [{ label: `Add \`${textAt(context)}\` to the declaration`, edit: declare }]
      : []),
    {
      label: `Remove \`${textAt(context)}\``,
      edit: () => planOf(writer.write(removeBracketed(writer, node.arguments ?? [], argument))),
    },
  ];
};

export const fixMissingArgument: Fixer = (model, context) => {
  const node = appliedOn(context)?.node;
  const given = node?.arguments ?? [];
  const missing =
    node &&
    findDeclaration(model, node.name.value)?.members.find(
      (argument) => isRequired(argument) && !given.some(({ name }) => name.value === argument.name),
    );
  if (!node || !missing?.type) return [];
  const writer = new BlockWriter(model, context.block);
  const entry = missing.name + writer.style.colon + exampleFor(model, missing.type);
  return [
    {
      label: `Add \`${entry}\``,
      edit: () => planOf(writer.write(appendArgument(writer, node.name, given, entry))),
    },
  ];
};
