import { encodeText } from '../../src/text/encoding';
import { notify } from '../shell/notices';
import { design } from '../store';

/** Says so at once when an edit brings a character that a file's encoding cannot hold. */
export function watchEncodings(): void {
  const told = new Set<string>();
  design.subscribe(({ id, model, lastChange, encodings }, previous) => {
    for (const [file, edits] of model === previous.model ? [] : lastChange.changes) {
      const encoding = encodings.get(file);
      if (encoding !== 'Windows-1252' || told.has(`${id} ${file}`)) continue;
      if (encodeText({ text: edits.map(({ text }) => text).join(''), encoding }).encoding === encoding)
        continue;
      told.add(`${id} ${file}`);
      notify(
        'note',
        `${encoding} cannot hold a character that is now in \`${file}\`. While it is there, the file is written as UTF-8.`,
      );
    }
  });
}
