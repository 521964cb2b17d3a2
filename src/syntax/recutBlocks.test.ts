import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { editSeeds, seeded, toEdits } from '../testing/schemas';
import { Rope } from '../text/Rope';
import { insertAt, type TextEdit } from '../text/textEdit';
import { cutBlocks, type PlacedBlock } from './cutBlocks';
import { recutBlocks } from './recutBlocks';

const LONG = Array.from(
  { length: 500 },
  (_, index) =>
    `"""\nNumber ${index}\n"""\ntype T${index} {\n  "Its own"\n  a(b: Int = 1): T0\n}\n# Next\nscalar S${index}\n`,
).join('\n');

const outline = (blocks: PlacedBlock[]) =>
  blocks.map(({ start, end, block }) => `${start} ${end} ${block.problems.map(({ code }) => code)}`).join();

function expectSameCut(text: string, edits: TextEdit[]) {
  const rope = Rope.of(text).edit(edits);
  expect(outline(recutBlocks(rope, cutBlocks(text), edits))).toBe(outline(cutBlocks(rope.text)));
}

it('cuts a long text as cutting it afresh does', () => {
  fc.assert(
    fc.property(editSeeds, (seeds) => expectSameCut(LONG, toEdits(LONG, seeds))),
    seeded(40),
  );
});

it.each([
  ['description', `"""\n${'type X {\n'.repeat(5000)}"""\nscalar New\n`],
  ['comment', `# ${'x '.repeat(30_000)}\n`],
  ['enum that looks like definitions', `enum New {\n${'type A\n'.repeat(6000)}}\n`],
  ['union', `union New = ${'A |\n'.repeat(9000)} B\n`],
])('reads on to the end of a very long %s', (_, text) => {
  expectSameCut(LONG, [insertAt(0, text)]);
});

it('reads little more than the block that is typed in, also while it is broken', () => {
  const edits = [insertAt(LONG.indexOf('  "Its own"', 3000), '  half\n')];
  const rope = Rope.of(LONG).edit(edits);
  const slice = vi.spyOn(rope, 'slice');
  const before = cutBlocks(LONG);
  const after = recutBlocks(rope, before, edits);
  expect(after.filter(({ block }, index) => block !== before[index]!.block)).toHaveLength(1);
  expect(slice.mock.results.map(({ value }) => value).join('').length).toBeLessThan(LONG.length / 3);
});
