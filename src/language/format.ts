import * as graphql from 'prettier/plugins/graphql';
import { format } from 'prettier/standalone';
import { styleAround } from '../edits/writing/style';
import { parseFile, type SourceFile } from '../model/model';
import { cutBlocks } from '../syntax/cutBlocks';
import { withLineEnds } from '../text/lines';
import { editsBetween, shiftEdit, type TextEdit } from '../text/textEdit';

/** Prettier's formatting, in the file's own indentation and line ends. Throws if the file does not parse. */
export async function formatFile(file: SourceFile): Promise<TextEdit[]> {
  const parsed = parseFile(file);
  const { blocks } = parsed;
  const { indent, lineEnd } = styleAround(parsed, 0);
  const options = {
    parser: 'graphql',
    plugins: [graphql],
    useTabs: indent === '\t',
    tabWidth: indent.length > 1 ? indent.length : 2,
  };
  const formatted = withLineEnds(await format(withLineEnds(file.text, '\n'), options), lineEnd);

  // One edit per block, so that the caret, the folding and each card's place stay with theirs.
  const others = cutBlocks(formatted);
  const cuts =
    others.length === blocks.length
      ? blocks.map(({ end }, index) => [end, others[index]?.end ?? 0] as const)
      : [];
  let [from, otherFrom] = [0, 0];
  return [...cuts, [file.text.length, formatted.length] as const].flatMap(([to, otherTo]) => {
    const edits = editsBetween(file.text.slice(from, to), formatted.slice(otherFrom, otherTo)).map((edit) =>
      shiftEdit(edit, from),
    );
    [from, otherFrom] = [to, otherTo];
    return edits;
  });
}
