import { type Edit, planOf } from '../../edits/edit';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import { blocksOf } from '../../model/model';
import { type Block, isBroken } from '../../syntax/block';
import type { TextEdit } from '../../text/textEdit';
import { blankOutText, rangeOfMatch, type MistakeFinder } from './mistake';

const TYPOGRAPHIC = /[“”„‘’]|[\u00A0\u2000-\u200B\u202F\u3000]+/g;

const MESSAGE =
  'Curly quotes and no-break spaces come from word processors and web pages, and are not GraphQL. Use straight quotes and plain spaces.';

function straighten(block: Block): TextEdit[] {
  return [...blankOutText(block.text).matchAll(TYPOGRAPHIC)].map((match) => ({
    ...rangeOfMatch(match),
    text: /[“”„‘’]/.test(match[0]) ? '"' : match[0].replaceAll('\u200B', '').replace(/./g, ' '),
  }));
}

/** Those inside real strings and comments are the writer's own, and stay. */
const replaceAll: Edit = (model) =>
  planOf(
    blocksOf(model)
      .filter(isBroken)
      .flatMap((block) =>
        straighten(block).flatMap((edit) => new BlockWriter(model, block).replace(edit, edit.text)),
      ),
  );

export const findTypography: MistakeFinder = ({ block }) =>
  straighten(block).map(({ start, end }) => ({
    start,
    end,
    code: 'typographic-characters',
    message: MESSAGE,
    fixes: [{ label: 'Replace them all', edit: replaceAll }],
  }));
