import { replaceKeyword } from '../../edits/changeKind';
import { type Edit, planOf } from '../../edits/edit';
import { removeItem } from '../../edits/writing/removal';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import { findDeclaration } from '../../model/directives';
import { headOf } from '../../model/parts';
import { replaceRange } from '../../text/textEdit';
import { rangeOfMatch, rewriting, type SyntaxMistake, type MistakeFinder } from './mistake';

// Mistakes between a type's braces.

export const findEnumWrittenAsType: MistakeFinder = ({ block, code }) => {
  const head = headOf(block);
  const hasFields = head?.kind === 'object' || head?.kind === 'input' || head?.kind === 'interface';
  if (!head?.nameNode?.loc || !hasFields || !/\{(?:[\s,"]*[A-Z][A-Z\d_]*\b)+[\s,]*\}$/.test(code)) return [];
  const { start, end } = head.nameNode.loc;
  const message = `\`${head.name}\` holds enum values, not fields. Make it an \`enum\`.`;
  const fix = {
    label: 'Make it an `enum`',
    edit: ((model) => planOf(replaceKeyword(model, head, 'enum'))) satisfies Edit,
  };
  return [
    {
      start,
      end,
      code: 'enum-written-as-type',
      message,
      fixes: [fix],
      explains: { start: 0, end: code.length },
    },
  ];
};

export const findEllipses: MistakeFinder = ({ block, code }) =>
  [...code.matchAll(/(?:\.\.\.+|…)(?![ \t]*\w)/g)].map((match): SyntaxMistake => {
    const range = rangeOfMatch(match);
    const edit: Edit = (model) => {
      const writer = new BlockWriter(model, block);
      const { start, end } = writer.range(range);
      // With its own start as the floor, no comment above counts as its own.
      return planOf(writer.write([removeItem(writer.text, { start, end, floor: start })]));
    };
    const message = `\`${match[0]}\` stands for text that was left out, and is not GraphQL. Remove it.`;
    return { ...range, code: 'ellipsis', message, fixes: [{ label: `Remove \`${match[0]}\``, edit }] };
  });

export const findFieldsWithoutType: MistakeFinder = ({ block, code }) => {
  const kind = headOf(block)?.kind;
  const body = code.search(/[{(]/);
  if (body === -1 || !(kind === 'object' || kind === 'interface' || kind === 'input' || kind === 'directive'))
    return [];
  // A name that begins a member, and that nothing follows but the next member or a closing bracket.
  const bare =
    /(?<=(?:^|[{(,"])[ \t]*)(?<![:=[@]\s*)([A-Za-z_]\w*)(?:\([^()]*\))?([ \t]*:)?(?=[ \t]*(?:[,})]|$(?!\s*[:[]|\s*\w+[!\s]*$(?<=:\s*\w+[!\s]*))))/gm;
  return [...code.matchAll(bare)]
    .filter(({ index }) => index > body)
    .map((match) => {
      const [, name = '', colon] = match;
      const { end } = rangeOfMatch(match);
      const type = name === 'id' ? 'ID' : 'String';
      const edit: Edit = (model) => {
        const writer = new BlockWriter(model, block);
        const separator = colon === undefined ? writer.style.colon : writer.style.colon.replace(/^.*:/, '');
        return planOf(writer.replace({ start: end, end }, separator + type));
      };
      const fix = { label: `Give it the type \`${type}\``, edit };
      const message = `\`${name}\` has no type. Give it one, as in \`${name}: ${type}\`.`;
      return {
        start: match.index,
        end: match.index + name.length,
        code: 'field-without-type',
        message,
        fixes: [fix],
      };
    });
};

export const findUnnamedArguments: MistakeFinder = ({ model, block, code }) =>
  [...code.matchAll(/(?<=@(\w+)\s*\(\s*)(?:"[^"]*"|[\w.-]+|\[[^\]]*\])(?=\s*\))/g)].map((match) => {
    const [, directive = ''] = match;
    const range = rangeOfMatch(match);
    const names = findDeclaration(model, directive)?.members.map(({ name }) => name) ?? ['value'];
    const fixes = names.map((name) =>
      rewriting(`Insert \`${name}:\``, block, [
        replaceRange({ start: range.start, end: range.start }, `${name}: `),
      ]),
    );
    const message = `This argument of \`@${directive}\` has no name. Put ${names[0] ? `\`${names[0]}:\`` : 'one'} before it.`;
    return { ...range, code: 'unnamed-argument', message, fixes };
  });
