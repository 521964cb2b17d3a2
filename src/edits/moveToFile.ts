import { type Edit, planOf, Refusal, requireDefinition } from './edit';
import { appendBlock, excerptBlock } from './writing/blocks';
import { removeItem } from './writing/removal';
import { Site } from './writing/Site';

/** Moves the block that defines something, with its comments, to the end of another file. Extensions stay where they are. */
export function moveToFile(coordinate: string, file: string): Edit {
  return (model) => {
    const site = new Site(model, requireDefinition(model, coordinate).base.block);
    if (site.file === file) throw new Refusal(`\`${coordinate}\` is in \`${file}\` already.`);
    return planOf(
      [
        ...site.write([removeItem(site.text, site.whole)]),
        ...appendBlock(model, file, () => excerptBlock(site)),
      ],
      coordinate,
    );
  };
}
