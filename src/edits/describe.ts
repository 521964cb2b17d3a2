import { describedBlock, descriptionOf } from '../model/descriptions';
import { locationOf } from '../model/directives';
import { SCHEMA } from '../model/parts';
import { skipIgnored } from '../syntax/tokens';
import { writeDescription, writeString } from '../syntax/strings';
import { endOfLine, indentAt, startOfLine, startOfNextLine, startsLine, withLineEnds } from '../text/lines';
import { insertAt, type Range, replaceRange } from '../text/textEdit';
import { setDirective } from './applyDirective';
import { type Edit, planOf, Refusal, requirePart } from './edit';
import { withSchemaDefinition } from './roots';
import { indentLines } from './writing/blocks';
import { BlockWriter } from './writing/BlockWriter';

/** Sets a description, or with empty text removes it. */
export function describe(coordinate: string, typed: string): Edit {
  const value = withLineEnds(typed, '\n').replace(/^\s*\n|\s+$/g, '');
  const edit: Edit = (model) => {
    const part = describedBlock(model, requirePart(model, coordinate));
    if (value === (descriptionOf(model, part) ?? '')) return planOf([]);
    const { describesWith } = model.dialect;
    if (describesWith && !part.description && locationOf(part)) {
      return setDirective(
        coordinate,
        describesWith.directive,
        value === '' ? undefined : new Map([[describesWith.argument, writeString(value)]]),
      )(model);
    }
    if (part.role === 'union-member' || part.role === 'root')
      throw new Refusal(`\`${coordinate}\` only names a type. Describe that type instead.`);
    if (part.role === 'head' && part.isExtension) {
      throw new Refusal(
        `\`${coordinate}\` is only extended here, and an extension cannot have a description.`,
      );
    }
    const writer = new BlockWriter(model, part.block);
    const { text, style } = writer;
    const { start } = writer.range(part.node);
    const old = part.description && writer.range(part.description);
    if (old && value === '') return planOf(writer.write([replaceRange(withSpaceAfter(text, old), '')]));

    const newLine = style.lineEnd + indentAt(text, start);
    const ownsLine = startsLine(text, start);
    const quotes =
      part.description?.block === false
        ? 'plain'
        : part.description && style.quotes === 'plain'
          ? 'block'
          : style.quotes;
    const written = ownsLine
      ? indentLines(writeDescription(value, quotes), style.lineEnd, indentAt(text, start))
      : writeString(value);
    return planOf(
      writer.write([
        old ? replaceRange(old, written) : insertAt(start, written + (ownsLine ? newLine : ' ')),
      ]),
    );
  };
  return coordinate === SCHEMA && value !== '' ? withSchemaDefinition(edit) : edit;
}

/** Up to what it describes, or to a comment in between. */
function withSpaceAfter(text: string, { start, end }: Range): Range {
  const isAlone = startsLine(text, start) && text.slice(end, endOfLine(text, end)).trim() === '';
  if (isAlone) return { start: startOfLine(text, start), end: startOfNextLine(text, end) };
  return { start, end: skipIgnored(text, end, /\s+/y) };
}
