import { type Edit, planOf } from '../../edits/edit';
import { trailingComment } from '../../edits/writing/neighbours';
import { removeShell } from '../../edits/writing/removal';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import { blocksOf, type Model } from '../../model/model';
import { headOf } from '../../model/parts';
import { type Block, rangeOf, type SyntaxProblem } from '../../syntax/block';
import { endOfLine, hasLineEnd, indentAt } from '../../text/lines';
import { insertAt } from '../../text/textEdit';
import type { Fix } from '../fix';
import { removingBlock } from './definitions';
import { blankOutText, rewriting, type SyntaxMistake } from './mistake';

/** What the parser itself found, in plainer words and with a fix where there is an obvious one. */
export function toMistake(model: Model, block: Block, problem: SyntaxProblem): SyntaxMistake {
  const name = headOf(block)?.nameNode?.value;
  switch (problem.code) {
    case 'unclosed-brace': {
      const message =
        name === undefined ? problem.message : `\`${name}\` is not closed. Add \`}\` after its last member.`;
      return { ...problem, message, fixes: [{ label: 'Close it with `}`', edit: closeBrace(block) }] };
    }
    case 'unclosed-description':
      return { ...problem, fixes: [closeDescription(model, block, problem)] };
    case 'empty-braces':
      return { ...problem, fixes: [removeBraces(block, problem)] };
    case 'old-implements':
      return { ...problem, fixes: [{ label: 'Use `&` everywhere', edit: useAmpersands }] };
    case 'late-implements':
      return { ...problem, fixes: moveImplements(block, problem) };
    case 'syntax':
      return { ...problem, message: reword(problem.message), fixes: [] };
  }
}

function reword(message: string): string {
  const found = /(?:^Unexpected|, found) (.+)\.$/.exec(message)?.[1];
  const expected = /^Expected (.+?), found/.exec(message)?.[1];
  if (found === undefined || message.startsWith('Unexpected description')) return message;
  const what =
    found === '<EOF>'
      ? 'the end'
      : found.includes('String')
        ? 'a string'
        : `\`${found.replace(/^(\w+:? )"?|^"|"$/g, '')}\``;
  if (expected !== undefined) {
    return `${expected === 'Name' ? 'A name' : `\`${expected.replaceAll('"', '')}\``} is missing before ${what}. Add it.`;
  }
  return found === '<EOF>'
    ? 'This definition is not finished. Complete or remove it.'
    : `Nothing like ${what} can stand here. Correct or remove it.`;
}

function closeBrace(block: Block): Edit {
  return (model) => {
    const writer = new BlockWriter(model, block);
    const { start, end } = writer.whole;
    if (!hasLineEnd(blankOutText(block.text).replace(/^[^{]*/, '')))
      return planOf(writer.write([insertAt(end, ' }')]));
    return planOf(
      writer.write([
        insertAt(
          trailingComment(writer.text, end)?.end ?? end,
          `${writer.style.lineEnd}${indentAt(writer.text, start)}}`,
        ),
      ]),
    );
  };
}

/** The description is taken to end before the first line that reads like a member, or else with its block. */
function closeDescription(model: Model, block: Block, { start, end }: SyntaxProblem): Fix {
  const { text } = block;
  const writer = new BlockWriter(model, block);
  const prose = text
    .slice(end)
    .search(
      /\s*[\r\n][ \t]*(?:\w+[ \t]*\([^]*?\)[ \t]*:|\w+[ \t]*:[ \t]*[[A-Z]|[A-Z][A-Z\d_]+[ \t,]*$|[}"])|\s*$(?![^])/m,
    );
  const isInline = text.slice(end, endOfLine(text, end)).trim() !== '';
  const margin = writer.style.lineEnd + indentAt(writer.text, writer.range({ start, end }).start);
  return rewriting('Close it with `"""`', block, [insertAt(end + prose, `${isInline ? '' : margin}"""`)]);
}

function removeBraces(block: Block, problem: SyntaxProblem): Fix {
  const head = headOf(block);
  if (head?.isExtension && head.directives.length + head.interfaces.length === 0)
    return removingBlock('Remove the empty extension', block);
  const edit: Edit = (model) => {
    const writer = new BlockWriter(model, block);
    const { start, end } = writer.range(problem);
    const headEnd = writer.whole.start + blankOutText(block.text).slice(0, problem.start).trimEnd().length;
    return planOf(
      writer.write([
        removeShell(
          writer.text,
          { start: headEnd, end, floor: headEnd },
          { start, end: start, floor: start },
          writer.style.lineEnd,
        ),
      ]),
    );
  };
  return { label: 'Remove the braces', edit };
}

/** A dialect that reads commas keeps them. */
const useAmpersands: Edit = (model) =>
  planOf(
    blocksOf(model).flatMap((block) => {
      const starts = new Set(
        block.problems.flatMap(({ code, start }) => (code === 'old-implements' ? start : [])),
      );
      const interfaces = headOf(block)?.interfaces ?? [];
      return interfaces.flatMap((node, index) => {
        const [previous, { start }] = [interfaces[index - 1], rangeOf(node)];
        if (!previous || !starts.has(start)) return [];
        const { end } = rangeOf(previous);
        const gap = blankOutText(block.text.slice(end, start));
        if (model.dialect.hasOldSyntax && gap.includes(',')) return [];
        const comma = /[ \t]*,/.exec(gap);
        const from = end + (comma?.index ?? 0);
        const to = from + (comma?.[0].length ?? 0);
        return new BlockWriter(model, block).replace({ start: from, end: to }, to === start ? ' & ' : ' &');
      });
    }),
  );

function moveImplements(block: Block, { start }: SyntaxProblem): Fix[] {
  const head = headOf(block);
  const last = head?.interfaces.at(-1);
  if (!head?.nameNode || !last) return [];
  const { end } = rangeOf(last);
  const from = block.text.slice(0, start).replace(/[ \t]+$/, '').length;
  return [
    rewriting('Move it before them', block, [
      insertAt(rangeOf(head.nameNode).end, ` ${block.text.slice(start, end)}`),
      { start: from, end, text: '' },
    ]),
  ];
}
