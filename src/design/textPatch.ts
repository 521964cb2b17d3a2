import * as v from 'valibot';
import type { ParsedFile, SourceFile } from '../model/model';
import { applyEdits } from '../text/textEdit';

const offset = v.pipe(v.number(), v.integer(), v.minValue(0));

/** What has changed in each file since a design was last stored whole. */
export const textPatch = v.array(
  v.object({ file: v.string(), start: offset, end: offset, text: v.string() }),
);
export type TextPatch = v.InferOutput<typeof textPatch>;

/** `undefined` if the files themselves differ, or a patch would not be a small share of their text. */
export function patchBetween(
  before: readonly ParsedFile[],
  after: readonly ParsedFile[],
): TextPatch | undefined {
  const isSameList =
    before.length === after.length && before.every(({ name }, index) => name === after[index]?.name);
  if (!isSameList) return undefined;
  const patch = after.flatMap(({ name, rope }, index) =>
    (before[index]?.rope.editsTo(rope) ?? []).map((edit) => ({ file: name, ...edit })),
  );
  const sizeOf = (items: readonly { text: string }[]): number =>
    items.reduce((sum, { text }) => sum + text.length, 0);
  return sizeOf(patch) < sizeOf(after) / 50 ? patch : undefined;
}

export function applyPatch<File extends SourceFile>(files: readonly File[], patch: TextPatch): File[] {
  return files.map((file) => ({
    ...file,
    text: applyEdits(
      file.text,
      patch.filter((edit) => edit.file === file.name),
    ),
  }));
}
