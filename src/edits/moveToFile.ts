import { type Edit, planOf, Refusal, requireDefinition } from './edit';
import { appendBlock } from './writing/blocks';
import { trimmingsOf } from './writing/neighbours';
import { removeItem } from './writing/removal';
import { Site } from './writing/Site';

/** Moves the block that defines something, with its comments, to the end of another file. Extensions stay where they are. */
export function moveToFile(coordinate: string, file: string): Edit {
  return (model) => {
    const site = new Site(model, requireDefinition(model, coordinate).base.block);
    if (site.file === file) throw new Refusal(`\`${coordinate}\` is in \`${file}\` already.`);
    const { text, whole } = site;
    const trimmings = trimmingsOf(text, whole);
    const source = site
      .excerpt({ start: trimmings?.above.start ?? whole.start, end: trimmings?.trailing.end ?? whole.end })
      .trim();
    return planOf(
      [...site.write([removeItem(text, whole)]), ...appendBlock(model, file, () => source)],
      coordinate,
    );
  };
}
