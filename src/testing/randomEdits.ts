import { expect } from 'vitest';
import type { DesignFile } from '../design/design';
import { checkEdit } from '../diagnostics/checkEdit';
import { addDefinition } from '../edits/addDefinition';
import { addMember, memberRoleOf } from '../edits/addMember';
import {
  applyDirective,
  deprecate,
  removeDirective,
  setDirectiveArgument,
  undeprecate,
} from '../edits/applyDirective';
import { changeKind } from '../edits/changeKind';
import { setLocation, setRepeatable } from '../edits/declareDirective';
import { describe } from '../edits/describe';
import type { Edit } from '../edits/edit';
import { extendWithDirective, extendWithMember, extendWithRoot, removeExtension } from '../edits/extend';
import { implement, stopImplementing } from '../edits/implement';
import { deriveInput } from '../edits/refactorings/deriveInput';
import { duplicate } from '../edits/refactorings/duplicate';
import { extractInterface } from '../edits/refactorings/extractInterface';
import { gatherArguments } from '../edits/refactorings/gatherArguments';
import { toConnection } from '../edits/refactorings/toConnection';
import { remove } from '../edits/remove';
import { deprecateInstead, redirectTargets, removeAndRedirect, removeWithUses } from '../edits/removeUses';
import { rename } from '../edits/rename';
import { reorder, reorderInterface } from '../edits/reorder';
import { retype } from '../edits/retype';
import { setRoot } from '../edits/roots';
import { setDefault } from '../edits/setDefault';
import { TYPE_SYSTEM_LOCATIONS } from '../model/directives';
import { CARD_KINDS, OPERATIONS, TYPE_KINDS } from '../model/kinds';
import { legalTypes } from '../model/legalTypes';
import { exampleFor } from '../model/literals';
import type { Model } from '../model/model';
import { type Member, partsIn, SCHEMA } from '../model/parts';
import { headsOf } from '../model/references';
import { createDesignStore } from '../store/designStore';
import { realErrors } from './expectEdit';
import { expectOnlyTouched } from './untouched';

/** An edit with a name for failure reports. Most are legal, and some are not. */
export function randomEdit(
  model: Model,
  next: (below: number) => number,
): { name: string; args: unknown[]; edit: Edit } {
  const pick = <T>(list: readonly T[]): T => list[next(Math.max(1, list.length))]!;
  const definitions = [...model.definitions.values()];
  const parts = headsOf(model).flatMap(partsIn);
  const members = parts.filter((part): part is Member => part.role !== 'head');
  const any = <T extends { coordinate: string }>(list: readonly T[]) =>
    (pick(list) ?? pick(parts))?.coordinate ?? 'None';
  const ofKind = (...kinds: string[]) => any(definitions.filter(({ kind }) => kinds.includes(kind)));
  const inRole = (...roles: string[]) => pick(members.filter(({ role }) => roles.includes(role)));
  const name = () => pick([`made${next(99)}`, `Made${next(99)}`, 'type', 'Mutation', 'id']);
  const type = (role) =>
    pick(['$', '$!', '[$]', '[$!]!']).replace('$', pick(legalTypes(model, next(9) === 0 ? 'field' : role)));
  const memberText = (parent) => {
    const role = (parent && memberRoleOf(parent)) ?? 'field';
    return role === 'enum-value'
      ? name()
      : role === 'union-member'
        ? ofKind('object')
        : `${name()}: ${type(role)}`;
  };
  const value = (member?: Member) =>
    member?.type && next(4) > 0 ? exampleFor(model, member.type) : pick(['null', '1', 'LOW']);
  const call = <A extends unknown[]>(make: (...args: A) => Edit, ...args: A) => ({
    name: make.name,
    args,
    edit: make(...args),
  });

  const [part, member, input, field] = [
    pick(parts),
    pick(members),
    inRole('argument', 'input-field'),
    inRole('field'),
  ];
  const definition = pick(definitions);
  const implementer = pick(definitions.filter(({ interfaces }) => interfaces.length > 0));
  const decorated = any(parts.filter(({ directives }) => directives.length > 0));
  const direction = pick([-1, 1] as const);
  const target = any([definition, inRole('enum-value', 'input-field')].filter(Boolean));
  if (!part || !definition || !member) return call(addDefinition, 'object', name());
  return pick([
    () => call(addDefinition, pick(CARD_KINDS), name()),
    () => call(addMember, definition.coordinate, memberText(definition.base)),
    () => call(addMember, part.coordinate, memberText(part)),
    () => call(rename, definition.coordinate, name()),
    () => call(rename, member.coordinate, name()),
    () => call(retype, member.coordinate, type(member.role === 'enum-value' ? 'field' : member.role)),
    () => call(remove, part.coordinate),
    () => call(remove, member.coordinate),
    () => call(removeWithUses, target),
    () => call(removeAndRedirect, target, pick(redirectTargets(model, target)) ?? 'Int'),
    () => call(deprecateInstead, [target], 'Going'),
    () => call(reorder, part.coordinate, direction),
    () => call(implement, ofKind('object', 'interface'), ofKind('interface')),
    () =>
      call(stopImplementing, any([implementer].filter(Boolean)), pick(implementer?.interfaces ?? ['None'])),
    () =>
      call(
        reorderInterface,
        any([implementer].filter(Boolean)),
        pick(implementer?.interfaces ?? ['None']),
        direction,
      ),
    () =>
      call(
        describe,
        pick([part.coordinate, part.coordinate, SCHEMA]),
        pick(['', 'Short', 'Two\n\n  "lines" \\ """', ' # x']),
      ),
    () => call(setDefault, any([input].filter(Boolean)), next(3) === 0 ? undefined : value(input)),
    () => call(deprecate, member.coordinate, pick(['', 'Use "other"'])),
    () => call(undeprecate, decorated),
    () => call(applyDirective, part.coordinate, pick([ofKind('directive').slice(1), 'oneOf'])),
    () => call(setDirectiveArgument, decorated, 0, 'level', pick(['HIGH', undefined])),
    () => call(removeDirective, decorated, 0),
    () => call(setLocation, ofKind('directive'), pick(TYPE_SYSTEM_LOCATIONS), next(3) > 0),
    () => call(setRepeatable, ofKind('directive'), next(2) > 0),
    () => call(setRoot, pick(OPERATIONS), next(4) === 0 ? undefined : ofKind('object')),
    () => call(changeKind, definition.coordinate, pick(TYPE_KINDS)),
    () => call(extendWithMember, definition.coordinate, memberText(definition.base)),
    () => call(extendWithDirective, ofKind('object'), ofKind('directive').slice(1), new Map()),
    () => call(extendWithRoot, pick(OPERATIONS), ofKind('object')),
    () => call(removeExtension, any(definitions.filter(({ heads }) => heads.length > 1)), next(2)),
    () => call(duplicate, part.coordinate),
    () => call(deriveInput, ofKind('object')),
    () => call(gatherArguments, any(members.filter((other) => other.members.length > 0))),
    () => call(extractInterface, [...new Set([ofKind('object'), ofKind('object')])], name()),
    () => call(toConnection, any([field].filter(Boolean))),
  ])();
}

/** Makes random edits through the store and checks each against the laws that all edits keep. Returns the names of those accepted. */
export function expectLawfulRun(
  files: readonly DesignFile[],
  count: number,
  next: (below: number) => number,
): string[] {
  const store = createDesignStore({ id: '', name: '', files, positions: new Map() }, checkEdit);
  const texts = () => store.getState().model.files.map(({ text }) => text);
  const wasValid = realErrors(texts().join('\n')).length === 0;
  const accepted: string[] = [];
  for (let step = 0; step < count; step++) {
    const before = store.getState();
    const { name, args, edit } = randomEdit(before.model, next);
    const label = `${name}(${JSON.stringify(args).slice(1, -1)})`;
    const outcome = store.edit(edit);
    if (!outcome.ok) {
      expect(store.getState(), label).toBe(before);
      continue;
    }
    if (outcome.changes.size > 0) accepted.push(name);
    if (wasValid && outcome.model.definitions.size > 0)
      expect(realErrors(texts().join('\n')), label).toEqual([]);
    before.model.files.forEach(({ text }, index) => expectOnlyTouched(text, texts()[index]!, name, label));
  }
  while (store.getState().history.done.length > 0) store.undo();
  expect(texts()).toEqual(files.map(({ text }) => text));
  return accepted;
}
