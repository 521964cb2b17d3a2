import { addDefinition } from '../../edits/addDefinition';
import { type Edit, planOf, requirePart, sequence } from '../../edits/edit';
import { setRoot } from '../../edits/roots';
import { appendMember } from '../../edits/writing/members';
import { removeItem } from '../../edits/writing/removal';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import { DEFAULT_ROOTS, OPERATIONS } from '../../model/kinds';
import type { Model } from '../../model/model';
import { holdsUnionMembers } from '../../model/namesOutsideParts';
import type { Block } from '../../syntax/block';
import { insertAt } from '../../text/textEdit';
import type { Fix } from '../fix';
import { rangeOfMatch, rewriting, type SyntaxMistake, type MistakeFinder } from './mistake';

// Mistakes at the top level of a file.

export function removingBlock(label: string, block: Block): Fix {
  const edit: Edit = (model) => {
    const writer = new BlockWriter(model, block);
    return planOf(writer.write([removeItem(writer.text, { ...writer.whole, floor: writer.whole.start })]));
  };
  return { label, edit };
}

export const findSignatures: MistakeFinder = ({ model, block, code }) => {
  const match = /^("[^"]*"\s*)?(query|mutation|subscription)\s+(?=(\w+)\s*(?:\([^$]*\))?\s*:[^{}]*$)/.exec(
    code,
  );
  const operation = OPERATIONS.find((name) => name === match?.[2]);
  if (!match || !operation) return [];
  const start = match[1]?.length ?? 0;
  const root = model.roots.get(operation) ?? DEFAULT_ROOTS[operation];
  const edit: Edit = (current) => {
    const writer = new BlockWriter(current, block);
    const field = writer.excerpt(writer.whole, [
      { ...writer.range({ start, end: match[0].length }), text: '' },
    ]);
    const define = current.definitions.has(root)
      ? []
      : [addDefinition('object', root, writer.file), setRoot(operation, root)];
    const append: Edit = (latest) =>
      planOf(
        appendMember(latest, requirePart(latest, root), () => field),
        `${root}.${match[3] ?? ''}`,
      );
    return sequence(removingBlock('', block).edit, ...define, append)(current);
  };
  const message = `\`${match[3] ?? ''}\` is a field written as an operation. In a schema, it belongs inside \`type ${root}\`.`;
  const fixes = [{ label: `Move it into \`type ${root}\``, edit }];
  return [
    {
      start,
      end: start + operation.length,
      code: 'field-as-operation',
      message,
      fixes,
      explains: { start: 0, end: code.length },
    },
  ];
};

export const findLostLineBreaks: MistakeFinder = ({ model, block, code }) => {
  const match =
    /\b(\w+?)(extend(?= +(?:type|input|enum)\b)|type|interface|union|enum|input|scalar)(?= +\w+\s*(?:[{=@]|implements\b|$))/.exec(
      code,
    );
  if (!match || match.index === 0 || code.slice(0, match.index).includes('{')) return [];
  const [word, first = '', keyword = ''] = match;
  const fix = rewriting('Split the line', block, [
    insertAt(match.index + first.length, new BlockWriter(model, block).style.blockGap),
  ]);
  const message = `\`${word}\` looks like \`${first}\` and \`${keyword}\` with a line break lost between them. Split the line.`;
  return [
    {
      start: match.index,
      end: match.index + word.length,
      code: 'lost-line-break',
      message,
      fixes: [fix],
      explains: { start: 0, end: code.length },
    },
  ];
};

/** A PHP class pasted as it is: in a string, `\\M` is no escape that GraphQL knows. */
export const findLoneBackslashes: MistakeFinder = ({ block, code }) =>
  [...code.matchAll(/"[ ]+"/g)].flatMap((match) => {
    const range = rangeOfMatch(match);
    const source = block.text.slice(range.start, range.end);
    if (source.startsWith('"""') || !/\\[^"\\/bfnrtu]/.test(source.replaceAll('\\\\', ''))) return [];
    const fix = rewriting('Double the backslashes', block, [
      { ...range, text: source.replace(/\\\\?(?!")/g, '\\\\') },
    ]);
    return [
      {
        ...range,
        code: 'lone-backslash',
        message: 'A backslash in a string is written twice.',
        fixes: [fix],
      },
    ];
  });

export const findExtraBraces: MistakeFinder = ({ block, code }) => {
  if (!/^[\s}]+$/.test(code)) return [];
  return [
    {
      start: 0,
      end: code.length,
      code: 'stray-text',
      message: 'This `}` closes nothing. Remove it.',
      fixes: [removingBlock('Remove `}`', block)],
    },
  ];
};

/** This one parses, so it is looked for in sound blocks too. */
export function findUnionInBraces(model: Model, block: Block): SyntaxMistake | undefined {
  if (!holdsUnionMembers(model, block)) return undefined;
  const whole = { start: 0, end: block.text.length };
  const fix = rewriting('Write it with `=` and `|`', block, [
    { ...whole, text: `= ${(block.text.match(/\w+/g) ?? []).join(' | ')}` },
  ]);
  return {
    ...whole,
    code: 'misspelt-union',
    message: "A union's members follow `=`, and do not stand in braces.",
    fixes: [fix],
  };
}
