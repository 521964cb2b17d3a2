import { describeKind, keywordOf, TYPE_KINDS, type TypeKind } from '../model/kinds';
import type { Definition, Model } from '../model/model';
import type { Head } from '../model/parts';
import type { FileEdit } from '../text/changes';
import { type Edit, planOf, Refusal, requireDefinition } from './edit';
import { tokenBefore } from './writing/neighbours';
import { BlockWriter } from './writing/BlockWriter';

const WITH_FIELDS: readonly TypeKind[] = ['object', 'interface', 'input'];

/** The kinds whose members are written like this type's. One without members can become any. */
export function convertibleKinds({ kind, members, interfaces }: Definition): TypeKind[] {
  if (kind === 'directive' || kind === 'schema') return [];
  if (interfaces.length > 0) return ['object', 'interface'];
  if (members.length === 0) return [...TYPE_KINDS];
  if (members.some((member) => member.defaultValue)) return [kind];
  if (members.some((member) => member.members.length > 0)) return ['object', 'interface'];
  return WITH_FIELDS.includes(kind) ? [...WITH_FIELDS] : [kind];
}

export function changeKind(name: string, kind: TypeKind): Edit {
  return (model) => {
    const definition = requireDefinition(model, name);
    if (!convertibleKinds(definition).includes(kind)) {
      throw new Refusal(
        `\`${name}\` has members that ${describeKind(kind)} cannot have. Delete those first.`,
      );
    }
    return planOf(definition.heads.flatMap((head) => replaceKeyword(model, head, kind)));
  };
}

export function replaceKeyword(model: Model, { block, nameNode }: Head, kind: TypeKind): FileEdit[] {
  const keyword = nameNode && tokenBefore(nameNode);
  return keyword ? new BlockWriter(model, block).replace(keyword, keywordOf(kind)) : [];
}
