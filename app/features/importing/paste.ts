import { loadOpening } from '../../commands/actions/loadOpening';
import { isInTextField } from '../../lib/eventTargets';

/** Pasting outside a text field opens a new design. A paste made while the app starts waits for it. */
export function listenForPaste(ready: Promise<void>): void {
  addEventListener('paste', (event) => {
    if (isInTextField(event.target) || event.defaultPrevented || !event.clipboardData) return;
    const files = [...event.clipboardData.files];
    const text = event.clipboardData.getData('text/plain');
    if (files.length === 0 && text.trim() === '') return;
    event.preventDefault();
    void ready
      .then(loadOpening)
      .then(({ openFiles, openText }) => (files.length > 0 ? openFiles(files) : openText(text)));
  });
}
