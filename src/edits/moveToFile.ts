import { type Edit, planOf, Refusal, requireDefinition } from './edit';
import { appendBlock, excerptBlock } from './writing/blocks';
import { removeItem } from './writing/removal';
import { BlockWriter } from './writing/BlockWriter';

/** Moves the block that defines something, with its comments, to the end of another file. Extensions stay where they are. */
export function moveToFile(coordinate: string, file: string): Edit {
  return (model) => {
    const writer = new BlockWriter(model, requireDefinition(model, coordinate).base.block);
    if (writer.file === file) throw new Refusal(`\`${coordinate}\` is in \`${file}\` already.`);
    return planOf(
      [
        ...writer.write([removeItem(writer.text, writer.whole)]),
        ...appendBlock(model, file, () => excerptBlock(writer)),
      ],
      coordinate,
    );
  };
}
