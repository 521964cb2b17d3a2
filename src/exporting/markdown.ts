import { print } from 'graphql';
import { descriptionOf } from '../model/descriptions';
import { declarationNode, stringArgument } from '../model/directives';
import { inheritedFields } from '../model/inheritance';
import { CARD_KINDS, type CardKind, OPERATIONS } from '../model/kinds';
import type { Definition, Model } from '../model/model';
import { findDirective, type Member, namedTypeOf, type Part, printType } from '../model/parts';
import { upperFirst } from '../text/wording';
import { FormatError } from '../design/FormatError';
import type { TextExport } from './mergedSdl';
import { noteSyntaxErrors } from './syntaxNotes';

const HEADINGS: Readonly<Record<CardKind, string>> = {
  object: 'Objects',
  interface: 'Interfaces',
  union: 'Unions',
  enum: 'Enums',
  input: 'Inputs',
  scalar: 'Scalars',
  directive: 'Directives',
};

/** A reference with a section for each type. Descriptions are written as plain text, so none can bring markup. */
export function toMarkdown(model: Model, title: string): TextExport {
  if (model.definitions.size === 0) throw new FormatError('The design has no types to export.');
  const roots = new Set(
    OPERATIONS.flatMap((operation) => model.definitions.get(model.roots.get(operation) ?? '') ?? []),
  );
  const others = [...model.definitions.values()]
    .filter((type) => !roots.has(type))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const groups = [
    { heading: 'Operations', types: [...roots] },
    ...CARD_KINDS.map((kind) => ({
      heading: HEADINGS[kind],
      types: others.filter((type) => type.kind === kind),
    })),
  ].filter(({ types }) => types.length > 0);
  const anchors = anchorsOf([title, ...groups.flatMap(({ heading, types }) => [heading, ...types])]);
  const link = (name: string, label = name): string => {
    const anchor = anchors.get(model.definitions.get(name));
    return anchor === undefined ? `\`${label}\`` : `[\`${label}\`](#${anchor})`;
  };
  const blocks = [
    `# ${escape(title)}`,
    model.schema ? describe(model, model.schema.base) : '',
    groups
      .map(({ heading, types }) => `- [${heading}](#${anchors.get(heading) ?? ''}) (${types.length})`)
      .join('\n'),
    ...groups.flatMap(({ heading, types }) => [
      `## ${heading}`,
      ...types.flatMap((type) => toSection(model, type, link)),
    ]),
  ];
  return { text: `${blocks.filter((block) => block !== '').join('\n\n')}\n`, notes: noteSyntaxErrors(model) };
}

type Link = (name: string, label?: string) => string;

/** As GitHub makes them: in lower case, and numbered where two headings would share one. */
function anchorsOf(headings: readonly (string | Definition)[]): Map<unknown, string> {
  const counts = new Map<string, number>();
  return new Map(
    headings.map((heading) => {
      const slug = (typeof heading === 'string' ? heading : heading.name).toLowerCase();
      const count = counts.get(slug) ?? 0;
      counts.set(slug, count + 1);
      return [heading, count === 0 ? slug : `${slug}-${count}`];
    }),
  );
}

function toSection(model: Model, type: Definition, link: Link): string[] {
  const members = [...type.members, ...inheritedFields(model, type)];
  const list = (lead: string, items: readonly string[]): string =>
    items.length > 0 ? `${lead} ${items.join(', ')}.` : '';
  return [
    `### ${escape(type.coordinate)}`,
    describe(model, type.base),
    list(
      'Implements',
      type.interfaces.map((name) => link(name)),
    ),
    list('On', declarationNode(type)?.locations.map(({ value }) => `\`${value}\``) ?? []),
    type.kind === 'union'
      ? list(
          'One of',
          members.map(({ name }) => link(name)),
        )
      : toTable(model, members, link),
  ];
}

function toTable(model: Model, members: readonly Member[], link: Link): string {
  const [first] = members;
  if (!first) return '';
  const toLine = (member: Member, lead = ''): string[] => {
    const { name, type, defaultValue } = member;
    const typed = type
      ? [
          link(namedTypeOf(type).name.value, printType(type)) +
            (defaultValue ? ` = ${escape(print(defaultValue))}` : ''),
        ]
      : [];
    return [`${lead}\`${name}\``, ...typed, describe(model, member)];
  };
  const head = [upperFirst(first.role.replace(/.*-/, '')), ...(first.type ? ['Type'] : []), 'Description'];
  const lines = members.flatMap((member) => [
    toLine(member),
    ...member.members.map((argument) => toLine(argument, '↳ ')),
  ]);
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function describe(model: Model, part: Part): string {
  const deprecation = findDirective(part, 'deprecated');
  const notice = deprecation ? `**Deprecated.** ${escape(stringArgument(deprecation, 'reason') ?? '')}` : '';
  return `${escape(descriptionOf(model, part) ?? '')} ${notice}`.trim();
}

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
]);

/** On one line, so that it also fits a table's cell. */
export function escape(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/[\\`*[\]{}|~$]|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])\(|^[#+=-]|(?<=^\d+)[.)]/gi, '\\$&')
    .replace(/[&<>]/g, (sign) => ENTITIES.get(sign) ?? sign);
}
