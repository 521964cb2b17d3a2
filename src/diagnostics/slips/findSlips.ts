import type { Model } from '../../model/model';
import { type Block, isBroken, type SyntaxProblem } from '../../syntax/block';
import { endOfLine, startOfLine } from '../../text/lines';
import type { Range } from '../../text/textEdit';
import {
  findExtraBraces,
  findLoneBackslashes,
  findLostLineBreaks,
  findSignatures,
  findUnionInBraces,
} from './definitions';
import { findEllipses, findEnumWrittenAsType, findFieldsWithoutType, findUnnamedArguments } from './members';
import { toSlip } from './parserProblems';
import { blankOutText, type Slip, type SlipFinder } from './slip';
import { findMisspellings } from './spellings';
import { findToolOutput } from './toolOutput';
import { findTypography } from './typography';

/** Where two see the same text, the earlier one is right. */
const FINDERS: readonly SlipFinder[] = [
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

/** A block this long that does not parse is no slip, and the patterns would be slow on it. */
const LONGEST_SUSPECT = 200_000;

/** A block's syntax errors. A pattern is believed only where the parser has stumbled too. */
export function findSlips(model: Model, block: Block): Slip[] {
  const union = findUnionInBraces(model, block);
  if (union) return [union];
  const stumbles = block.problems.filter(({ code }) => code === 'syntax');
  const slips: Slip[] = [];
  const explained = new Set<SyntaxProblem>();
  if (isBroken(block) && stumbles.length > 0 && block.text.length <= LONGEST_SUSPECT) {
    const suspect = { model, block, code: blankOutText(block.text) };
    for (const slip of FINDERS.flatMap((find) => find(suspect))) {
      const reach = slip.explains ?? {
        start: startOfLine(block.text, slip.start),
        end: endOfLine(block.text, slip.end),
      };
      const echoes = stumbles.filter((stumble) => touches(reach, stumble));
      if (echoes.length === 0 || slips.some((other) => overlaps(other.explains ?? other, slip))) continue;
      slips.push(slip);
      for (const echo of echoes) explained.add(echo);
    }
  }
  const rest = block.problems
    .filter((problem) => !explained.has(problem))
    .map((problem) => toSlip(model, block, problem));
  return [...slips, ...rest].sort((a, b) => a.start - b.start);
}

function touches(a: Range, b: Range): boolean {
  return a.start <= b.end && b.start <= a.end;
}

function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}
