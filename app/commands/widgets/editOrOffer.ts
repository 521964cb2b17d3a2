import type { Edit } from '../../../src/edits/edit';
import type { EditOptions } from '../../../src/store/designStore';
import { applyEdits } from '../../../src/text/textEdit';
import { design } from '../../state/design';
import { notify } from '../../state/notices';
import { type Around, listSuggestions } from './suggestions';

interface Box {
  readonly toEdit: (text: string) => Edit;
  readonly options: EditOptions | undefined;
  readonly file: string | undefined;
}

/** Makes the edit of a box that has closed. If that is refused, a notice holds the text and offers the next step. */
export function editOrOffer(box: Box, text: string, around: Around = (edit) => edit): void {
  const outcome = design.edit(around(box.toEdit(text)), box.options);
  if (outcome.ok) return;
  const [first] = listSuggestions(design.getState(), box, { text, caret: 0 }, outcome);
  const label = first?.label.replaceAll('`', '') ?? '';
  const action =
    first &&
    ('around' in first
      ? { label, run: () => editOrOffer(box, text, (edit) => around(first.around(edit))) }
      : { label: `Use ${label}`, run: () => editOrOffer(box, applyEdits(text, [first.completion]), around) });
  notify('refusal', outcome.reason, { details: [`You typed \`${text}\``], action });
}
