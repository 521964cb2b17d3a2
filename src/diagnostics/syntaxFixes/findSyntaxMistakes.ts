import { countBelow } from '../../lib/countBelow';
import type { Model } from '../../model/model';
import type { Block } from '../../syntax/block';
import type { Range } from '../../text/textEdit';
import {
  findExtraBraces,
  findLoneBackslashes,
  findLostLineBreaks,
  findSignatures,
  findUnionInBraces,
} from './definitions';
import { findEllipses, findEnumWrittenAsType, findFieldsWithoutType, findUnnamedArguments } from './members';
import { toMistake } from './parserProblems';
import { blankOutText, type SyntaxMistake, type MistakeFinder } from './mistake';
import { findMisspellings } from './spellings';
import { findToolOutput } from './toolOutput';
import { findTypography } from './typography';

/** Where two see the same text, the earlier one is right. */
const FINDERS: readonly MistakeFinder[] = [
  findToolOutput,
  findEnumWrittenAsType,
  findSignatures,
  findLostLineBreaks,
  findExtraBraces,
  findLoneBackslashes,
  findMisspellings,
  findTypography,
  findEllipses,
  findUnnamedArguments,
  findFieldsWithoutType,
];

/** A block this long that does not parse has no simple mistake, and the patterns would be slow on it. */
const LONGEST_SUSPECT = 200_000;

const cache = new WeakMap<Model, Map<Block, readonly SyntaxMistake[]>>();

/** A block's syntax errors, in the order of the text. */
export function findSyntaxMistakes(model: Model, block: Block): readonly SyntaxMistake[] {
  const union = findUnionInBraces(model, block);
  if (union) return [union];
  if (block.problems.length === 0) return [];
  const known = cache.get(model) ?? new Map<Block, readonly SyntaxMistake[]>();
  const mistakes = known.get(block) ?? recognise(model, block);
  cache.set(model, known.set(block, mistakes));
  return mistakes;
}

/** A pattern is believed only where the parser has stumbled too. */
function recognise(model: Model, block: Block): SyntaxMistake[] {
  const { text, problems } = block;
  const stumbles = problems.filter(({ code }) => code === 'syntax');
  if (stumbles.length === 0 || text.length > LONGEST_SUSPECT)
    return problems.map((problem) => toMistake(model, block, problem)).sort(byStart);

  const linesOf = createLineFinder(text);
  const touchesStumble = createTouchTest(stumbles);
  const isClaimed = new Uint8Array(text.length);
  const suspect = { model, block, code: blankOutText(text) };
  const mistakes: SyntaxMistake[] = [];
  for (const mistake of FINDERS.flatMap((find) => find(suspect))) {
    if (!touchesStumble(mistake.explains ?? linesOf(mistake))) continue;
    if (isClaimed.subarray(mistake.start, mistake.end).includes(1)) continue;
    const { start, end } = mistake.explains ?? mistake;
    isClaimed.fill(1, start, end);
    mistakes.push(mistake);
  }
  const isExplained = createTouchTest(mistakes.map((mistake) => mistake.explains ?? linesOf(mistake)));
  const rest = problems
    .filter((problem) => problem.code !== 'syntax' || !isExplained(problem))
    .map((problem) => toMistake(model, block, problem));
  return [...mistakes, ...rest].sort(byStart);
}

function byStart(a: Range, b: Range): number {
  return a.start - b.start;
}

/** Widens a range to its whole lines. */
function createLineFinder(text: string): (range: Range) => Range {
  const ends = Array.from(text.matchAll(/[\r\n]/g), ({ index }) => index);
  const endsBefore = (offset: number): number => countBelow(ends, offset, (end) => end);
  return ({ start, end }) => ({
    start: (ends[endsBefore(start) - 1] ?? -1) + 1,
    end: ends[endsBefore(end)] ?? text.length,
  });
}

/** Tells whether a range overlaps or borders on any of these. */
function createTouchTest(ranges: readonly Range[]): (range: Range) => boolean {
  const sorted = ranges.toSorted(byStart);
  let furthest = -1;
  const reaches = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return ({ start, end }) =>
    (reaches[countBelow(sorted, end + 1, (other) => other.start) - 1] ?? -1) >= start;
}
