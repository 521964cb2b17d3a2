import type { Model } from '../model/model';
import { isBroken, isOldSyntax } from '../syntax/block';
import { listNames } from '../text/wording';

/** For an export that shows what parses: where something is missing from it. */
export function noteSyntaxErrors({ files }: Model): string[] {
  const places = files.flatMap(({ name, rope, blocks }) =>
    blocks
      .filter(({ block }) => isBroken(block))
      .map(({ block, start }) => {
        const offset = block.problems.find(({ code }) => !isOldSyntax(code))?.start ?? 0;
        return `${name}:${rope.locate(start + offset).line}`;
      }),
  );
  return places.length > 0
    ? [
        `A type or row that has a syntax error is left out: see ${listNames([...new Set(places)])}. Correct it and export again.`,
      ]
    : [];
}
