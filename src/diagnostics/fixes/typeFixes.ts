import { addDefinition } from '../../edits/addDefinition';
import { addMember } from '../../edits/addMember';
import { changeKind, convertibleKinds, replaceKeyword } from '../../edits/changeKind';
import { type Edit, planOf, sequence } from '../../edits/edit';
import { deriveInput } from '../../edits/refactorings/deriveInput';
import { erase } from '../../edits/remove';
import { setRoot } from '../../edits/roots';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import { findPart } from '../../model/coordinates';
import { describeKind, keywordOf, type TypeKind } from '../../model/kinds';
import { creatableKinds, legalTypes } from '../../model/legalTypes';
import { kindOf, type Model, rootOperationOf } from '../../model/model';
import { headAbove } from '../../model/parts';
import { implementersOf, LEGAL_KINDS, type Reference, referencesOn } from '../../model/references';
import { findSimilarType } from '../../model/similarNames';
import { usesOutside } from '../../model/uses';
import { rangeOf } from '../../syntax/block';
import { listNames, lowerFirst } from '../../text/wording';
import type { Fix } from '../fix';
import { type Fixer, type FixContext, textAt } from '../fixContext';

function referenceAt({ part, start }: FixContext): Reference | undefined {
  return part && referencesOn(part).find(({ node }) => rangeOf(node).start === start);
}

export function replaceAll(contexts: readonly FixContext[], text: string): Edit {
  return (model) =>
    planOf(contexts.flatMap((context) => new BlockWriter(model, context.block).replace(context, text)));
}

export const fixUnknownType: Fixer = (model, context, all) => {
  const name = textAt(context);
  const roles = [...new Set(all.flatMap((other) => referenceAt(other)?.role ?? []))];
  const [role = 'field'] = roles;
  const fitsAll = (kind: TypeKind): boolean => roles.every((other) => LEGAL_KINDS[other].includes(kind));
  const names = legalTypes(model, role).filter((other) => other !== name);
  const similar = findSimilarType(name, names);
  const looksScalar = /^(date|time|json|ur[il]|uuid|upload|big|email)/i.test(name);
  const kinds = creatableKinds(role)
    .filter(fitsAll)
    .sort((a, b) => Number(looksScalar && b === 'scalar') - Number(looksScalar && a === 'scalar'));
  return [
    ...(similar === undefined ? [] : [{ label: `Change to \`${similar}\``, edit: replaceAll(all, similar) }]),
    ...kinds.map((kind) => ({
      label: `Create ${keywordOf(kind)} \`${name}\``,
      edit: addDefinition(kind, name, context.file),
    })),
  ];
};

export const fixMisplacedType: Fixer = (model, context, all) => {
  const { name, role, part } = referenceAt(context) ?? {
    name: textAt(context),
    role: 'root' as const,
    part: undefined,
  };
  const definition = model.definitions.get(name);
  const fixes: Fix[] = [];
  if (role === 'union-member' && definition) {
    const union = headAbove(part).name;
    const inner = definition.kind === 'union' ? definition.members : implementersOf(model, name);
    const objects = inner.map((type) => type.name).filter((other) => kindOf(model, other) === 'object');
    const missing = objects.filter((other) => !findPart(model, `${union}.${other}`));
    if (missing.length > 0)
      fixes.push({
        label: `Put ${listNames(missing)} in its place`,
        edit: replaceAll([context], missing.join(' | ')),
      });
  }
  if (role === 'union-member')
    fixes.push({ label: `Remove \`${name}\` from the union`, edit: erase(part.coordinate) });
  if (
    (role === 'argument' || role === 'input-field') &&
    (definition?.kind === 'object' || definition?.kind === 'interface')
  ) {
    const input = `${name}Input`;
    if (kindOf(model, input) === 'input')
      fixes.push({ label: `Change to \`${input}\``, edit: replaceAll(all, input) });
    else if (!model.definitions.has(input))
      fixes.push({
        label: `Derive \`${input}\` and use it`,
        edit: sequence(replaceAll(all, input), deriveInput(name)),
      });
  }
  const kind =
    definition && creatableKinds(role).find((other) => convertibleKinds(definition).includes(other));
  const isUsedOtherwise =
    kind && usesOutside(model, [name]).some((use) => 'role' in use && !LEGAL_KINDS[use.role].includes(kind));
  if (kind && !isUsedOtherwise)
    fixes.push({ label: `Make \`${name}\` ${describeKind(kind)}`, edit: changeKind(name, kind) });
  return fixes;
};

export const fixEmptyType: Fixer = (model, { part }) => {
  if (part?.role !== 'head') return [];
  const candidates = legalTypes(model, 'union-member').filter((name) => !rootOperationOf(model, name));
  const member = part.kind === 'enum' ? 'UNKNOWN' : part.kind === 'union' ? candidates[0] : 'id: ID!';
  const isUsed = usesOutside(model, [part.coordinate]).length > 0 || rootOperationOf(model, part.name);
  return [
    ...(member === undefined
      ? []
      : [{ label: `Add \`${member}\``, edit: addMember(part.coordinate, member) }]),
    ...(isUsed ? [] : [{ label: `Delete \`${part.name}\``, edit: erase(part.coordinate) }]),
  ];
};

export const fixLoneExtension: Fixer = (model, { part, block }) => {
  if (part?.role !== 'head') return [];
  const keyword = /^extend\s*/.exec(block.text)?.[0] ?? '';
  return [
    {
      label: 'Remove `extend`',
      edit: () => planOf(new BlockWriter(model, block).replace({ start: 0, end: keyword.length }, '')),
    },
  ];
};

export const fixExtensionKind: Fixer = (model, { part }) => {
  const kind = part && model.definitions.get(part.coordinate)?.kind;
  if (part?.role !== 'head' || !kind || kind === 'directive' || kind === 'schema') return [];
  return [
    {
      label: `Change to \`extend ${keywordOf(kind)}\``,
      edit: () => planOf(replaceKeyword(model, part, kind)),
    },
  ];
};

/** Has no context, since what is missing is nowhere. */
export function fixMissingRoot(model: Model): Fix[] {
  const objects = legalTypes(model, 'root').filter((name) => !rootOperationOf(model, name));
  const likely = objects.filter((name) => /quer|root/i.test(name)).slice(0, 3);
  const first = objects[0];
  const field = first === undefined ? 'hello: String' : `${lowerFirst(first)}: ${first}`;
  const add = sequence(
    addDefinition('object', 'Query'),
    addMember('Query', field),
    setRoot('query', 'Query'),
  );
  return [
    ...likely.map((name) => ({ label: `Make \`${name}\` the query root`, edit: setRoot('query', name) })),
    ...(model.definitions.has('Query') ? [] : [{ label: 'Add a `Query` type', edit: add }]),
  ];
}
