import { trimmingsOf } from '../edits/writing/neighbours';
import { BlockWriter } from '../edits/writing/BlockWriter';
import { findPart } from '../model/coordinates';
import { blocksOf, type Model } from '../model/model';
import { headOf } from '../model/parts';

/** Some definitions, or one member, as they are written, with the comments directly above them. */
export function sdlOf(model: Model, coordinates: readonly string[]): string {
  const part = findPart(model, coordinates[0] ?? '');
  if (part && part.role !== 'head') {
    const writer = new BlockWriter(model, part.block);
    return writer.excerpt(writer.range(part.node));
  }
  const wanted = new Set(coordinates);
  const texts = blocksOf(model)
    .filter((block) => wanted.has(headOf(block)?.coordinate ?? ''))
    .map((block) => {
      const writer = new BlockWriter(model, block);
      const { whole, text } = writer;
      return writer
        .excerpt({ start: trimmingsOf(text, whole)?.above.start ?? whole.start, end: whole.end })
        .trimStart();
    });
  return `${texts.join('\n\n')}\n`;
}
