import type { DesignFile } from '../../../src/design/design';
import { type DesignState, filesOf } from '../../../src/store/state';
import { isCodePage } from '../../../src/text/codePages';
import { haveSameBytes, rereadAs, whyUnsavable } from '../../../src/text/reencoding';
import { saveAsUtf8 } from '../../commands/encodingCommands';
import { design } from '../../state/design';
import { notify } from '../../state/notices';

export function watchEncodings(): void {
  const told = new Set<string>();
  design.subscribe((state, previous) => {
    if (state.id !== previous.id) return;
    if (state.encodings !== previous.encodings) rereadBaseline(state, previous);
    else if (state.model !== previous.model) warnOfUnencodable(state, told);
  });
}

/** Says so at once, and once for each file, when an edit brings a character that its code page cannot hold. */
function warnOfUnencodable(state: DesignState, told: Set<string>): void {
  for (const [name, edits] of state.lastChange.changes) {
    const encoding = state.encodings.get(name) ?? 'UTF-8';
    const key = `${state.id} ${name} ${encoding}`;
    if (!isCodePage(encoding) || told.has(key)) continue;
    const text = edits.map((edit) => edit.text).join('');
    const reason = whyUnsavable({ name, text, encoding });
    if (reason === undefined) continue;
    told.add(key);
    notify('note', reason, { action: saveAsUtf8(name) });
  }
}

/** A file that is reread has not changed, so its baseline is read in the same way. An undo takes both back. */
function rereadBaseline(state: DesignState, previous: DesignState): void {
  const { baseline, encodings } = state;
  const fileIn = (each: DesignState, name: string): DesignFile | undefined =>
    filesOf(each).find((file) => file.name === name);
  const files = baseline.files.map((file) => {
    const { name } = file;
    const encoding = encodings.get(name);
    if (!encoding || encoding === file.encoding || previous.encodings.get(name) !== file.encoding)
      return file;
    if (!haveSameBytes(fileIn(previous, name), fileIn(state, name))) return file;
    return rereadAs(file, isCodePage(encoding) ? encoding : 'UTF-8');
  });
  // After the other subscribers have seen this state, or they would see the two out of order.
  if (files.some((file, index) => file !== baseline.files[index]))
    queueMicrotask(() => design.setBaseline({ ...baseline, files }));
}
