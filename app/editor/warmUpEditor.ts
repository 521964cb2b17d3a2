import { LANGUAGE } from './language';
import { editor, Range } from './monaco';
import { LOOK } from './options';

const LINES = 20_000;
const ROUNDS = 10;

/** Puts lines into a long text that nobody sees, so that the engine compiles that part of Monaco before a user's edit needs it. */
export function warmUpEditor(): void {
  const model = editor.createModel('scalar A\n'.repeat(LINES), LANGUAGE);
  const code = editor.create(document.createElement('div'), {
    ...LOOK,
    model,
    automaticLayout: false,
    folding: false,
  });
  for (let round = 0; round < ROUNDS; round++)
    model.applyEdits([{ range: new Range(2, 1, 2, 1), text: 'scalar B\n' }]);
  code.dispose();
  model.dispose();
}
