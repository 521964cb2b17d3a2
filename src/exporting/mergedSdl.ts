import { print } from 'graphql';
import type { Model } from '../model/model';
import { commentsIn } from '../edits/writing/removal';
import { toStandardDocument } from './standardDocument';

export interface TextExport {
  readonly text: string;
  /** What the format could not carry, and what is still wrong. */
  readonly notes: readonly string[];
}

/** One file of standard SDL. It is a new text, printed from the schema, and never replaces the user's. */
export function toMergedSdl(model: Model): TextExport {
  const { document, notes } = toStandardDocument(model);
  const hasComments = model.files.some(
    ({ text }) => text.includes('#') && commentsIn(text, { start: 0, end: text.length }).length > 0,
  );
  return {
    text: `${print(document)}\n`,
    notes: hasComments ? [...notes, 'Merged SDL does not carry `#` comments.'] : notes,
  };
}
