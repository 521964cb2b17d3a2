import { TokenKind } from 'graphql';
import { locateBlock } from '../model/coordinates';
import type { Model } from '../model/model';
import { type Part, partsIn } from '../model/parts';
import { headsOf } from '../model/references';
import { writeDescription } from '../syntax/strings';
import { indentAt, startOfLine, startsLine } from '../text/lines';
import { type Range, replaceRange } from '../text/textEdit';
import { type Edit, planOf } from './edit';
import { indentLines } from './writing/blocks';
import { BlockWriter } from './writing/BlockWriter';
import { commentsAbove } from './writing/neighbours';

/** Notes to maintainers, rules made of signs, and SDL that was commented out. */
const NOT_PROSE =
  /^#(?:!|\s*(?:TODO|FIXME|XXX|HACK|eslint|prettier|import\b|[-=*#~_]{3}|[{}]|\w+(?:\(.*\))?\s*:\s*\[*[A-Z]\w*[!\]]*\s*$|(?:extend )?(?:type|input|enum) \w+ \{))/;

/** The comment lines directly above a part that has no description, if they read as one. */
export function describingComment(model: Model, part: Part): (Range & { readonly text: string }) | undefined {
  const canHaveOne =
    part.role === 'head' ? !part.isExtension : part.role !== 'union-member' && part.role !== 'root';
  if (part.description || model.dialect.describesWith || !canHaveOne || !followsComment(model, part))
    return undefined;
  const writer = new BlockWriter(model, part.block);
  const item = part.role === 'head' ? writer.whole : writer.item(part.node);
  if (!startsLine(writer.text, item.start)) return undefined;
  const range = commentsAbove(writer.text, item);
  const lines = writer.text.slice(range.start, range.end).match(/#[^\r\n]*/g) ?? [];
  const text = lines
    .map((line) => line.replace(/^#+ ?/, '').trimEnd())
    .join('\n')
    .trim();
  return text === '' || lines.some((line) => NOT_PROSE.test(line)) ? undefined : { ...range, text };
}

function followsComment(model: Model, part: Part): boolean {
  if (part.role !== 'head') return part.node.loc?.startToken.prev?.kind === TokenKind.COMMENT;
  const { file, index, start } = locateBlock(model, part.block);
  return file.rope.slice(file.blocks[index - 1]?.end ?? 0, start).includes('#');
}

/** Turns comments into descriptions, as schemas from before 2018 need. Without a coordinate, all of them. */
export function commentsToDescriptions(coordinate?: string): Edit {
  return (model) => {
    const parts = headsOf(model)
      .flatMap(partsIn)
      .filter((part) => coordinate === undefined || part.coordinate === coordinate);
    const edits = parts.flatMap((part) => {
      const comment = describingComment(model, part);
      if (!comment) return [];
      const writer = new BlockWriter(model, part.block);
      const { lineEnd, quotes } = writer.style;
      const indent = indentAt(writer.text, startOfLine(writer.text, comment.end));
      return writer.write([
        replaceRange(
          comment,
          indent + indentLines(writeDescription(comment.text, quotes), lineEnd, indent) + lineEnd,
        ),
      ]);
    });
    return planOf(edits);
  };
}
