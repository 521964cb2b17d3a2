import { countBelow } from '../lib/countBelow';
import { writeSignature } from '../edits/writing/members';
import { type Style, styleAround } from '../edits/writing/style';
import { descriptionOf } from '../model/descriptions';
import { EXECUTABLE_LOCATIONS, legalDirectives, TYPE_SYSTEM_LOCATIONS } from '../model/directives';
import { type CardKind, keywordOf, OPERATIONS, TYPE_KINDS } from '../model/kinds';
import { legalTypes } from '../model/legalTypes';
import { type Definition, lookUp, type Model, type ParsedFile, typesOf } from '../model/model';
import { isRequired, type Member, printType } from '../model/parts';
import { type CaretContext, contextAt } from './caretContext';

export interface Suggestion {
  readonly label: string;
  readonly kind: CardKind | 'keyword' | 'snippet' | 'member' | 'value';
  /** In the editor's snippet syntax, if it is more than the label. */
  readonly snippet?: string;
  readonly detail?: string;
  /** Markdown. */
  readonly description?: string | undefined;
}

/** `$0` is where the caret ends, and a tab is one level of indentation. */
const SNIPPETS: Readonly<Record<string, string>> = {
  type: 'type ${1:Name} {\n\t$0\n}',
  interface: 'interface ${1:Name} {\n\t$0\n}',
  union: 'union ${1:Name} = $0',
  enum: 'enum ${1:Name} {\n\t$0\n}',
  input: 'input ${1:Name}Input {\n\t$0\n}',
  scalar: 'scalar ${1:Name}',
  directive: 'directive @${1:name} on ${2:FIELD_DEFINITION}',
  schema: 'schema {\n\tquery: ${1:Query}\n}',
};

/** What may be written where a word starts. */
export function suggestAt(model: Model, file: ParsedFile, offset: number): Suggestion[] {
  const context = contextAt(model, file, offset);
  return context
    ? suggestFor(model, context, () =>
        styleAround(file, countBelow(file.blocks, offset, ({ start }) => start) - 1),
      )
    : [];
}

function suggestFor(model: Model, context: CaretContext, style: () => Style): Suggestion[] {
  switch (context.at) {
    case 'top':
      return [
        ...keywords(...Object.keys(SNIPPETS), 'extend'),
        ...Object.entries(SNIPPETS).map(([word, snippet]): Suggestion => ({
          label: `${word} …`,
          kind: 'snippet',
          snippet,
          detail: 'whole definition',
        })),
      ];
    case 'after-extend':
      return keywords(...TYPE_KINDS.map(keywordOf), 'schema');
    case 'extended-type':
      return typesOf(model)
        .filter(({ kind }) => keywordOf(kind) === context.keyword)
        .map(({ name }) => typeNamed(model, name));
    case 'after-name':
      return context.keyword === 'type' || context.keyword === 'interface' ? keywords('implements') : [];
    case 'directive-tail':
      return keywords('on', 'repeatable');
    case 'location':
      return [...TYPE_SYSTEM_LOCATIONS, ...EXECUTABLE_LOCATIONS].map((label) => ({ label, kind: 'value' }));
    case 'type':
      return legalTypes(model, context.role)
        .filter((name) => context.role !== 'implements' || name !== context.owner)
        .map((name) => typeNamed(model, name));
    case 'member-name':
      if (context.keyword === 'schema')
        return keywords(
          ...OPERATIONS.filter((name) => !model.schema?.members.some((root) => root.name === name)),
        );
      return (model.dialect.inheritsFields ? [] : missingFields(model, context.owner)).map((field) => ({
        ...member(field),
        snippet: writeSignature(field, style()).replace(/[$}\\]/g, '\\$&'),
        detail: `required by ${field.parent.name}`,
      }));
    case 'directive':
      return legalDirectives(model, context.location).map((declared) => directive(declared, style().colon));
    case 'entry':
      return (lookUp(model, context.of)?.members ?? [])
        .filter(({ name }) => !context.given.includes(name))
        .map((entry) => ({ ...member(entry), snippet: `${entry.name}${style().colon}$0` }));
    case 'value': {
      const type = lookUp(model, context.type);
      if (type?.kind === 'enum') return type.members.map((value) => ({ ...member(value), kind: 'value' }));
      return context.type === 'Boolean' ? keywords('true', 'false') : [];
    }
  }
}

function keywords(...words: string[]): Suggestion[] {
  return words.map((label) => ({ label, kind: 'keyword' }));
}

function typeNamed(model: Model, label: string): Suggestion {
  const type = lookUp(model, label);
  const kind = type && type.kind !== 'schema' ? type.kind : 'scalar';
  return { label, kind, detail: keywordOf(kind), description: type && descriptionOf(model, type.base) };
}

function member({ name, type, description }: Member): Suggestion {
  return {
    label: name,
    kind: 'member',
    ...(type && { detail: printType(type) }),
    description: description?.value,
  };
}

function directive({ name, members, base }: Definition, colon: string): Suggestion {
  const required = members
    .filter(isRequired)
    .map((argument, index) => `${argument.name}${colon}$${index + 1}`);
  return {
    label: name,
    kind: 'directive',
    description: base.description?.value,
    ...(required.length > 0 && { snippet: `${name}(${required.join(', ')})` }),
  };
}

function missingFields(model: Model, owner: string): Member[] {
  const type = model.definitions.get(owner);
  const required = type?.interfaces.flatMap((name) => model.definitions.get(name)?.members ?? []) ?? [];
  const missing = required.filter((field) => !type?.members.some(({ name }) => name === field.name));
  return [...new Map(missing.map((field) => [field.name, field])).values()];
}
