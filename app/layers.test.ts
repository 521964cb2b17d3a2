import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint({
  overrideConfig: ts.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.startsWith('no-restricted-'),
});

async function complaints(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join();
}

it.each([
  ['app/lib/x.ts', '../ui/Menu', 'app/lib may import only'],
  ['app/ui/x.ts', '../state/design', 'app/ui may import only'],
  ['app/ui/monaco/x.ts', '../../../src/model/model', 'know nothing of a design'],
  ['app/state/x.ts', '../services/services', 'app/state may import only'],
  ['app/services/storage/x.ts', '../../state/design', 'is given its stores'],
  ['app/services/storage/x.ts', '../services', 'is given its stores'],
  ['app/commands/actions/x.ts', '../../features/canvas/Canvas', 'app/commands may import only'],
  ['app/features/canvas/x.ts', '../details/widgets', 'imports no other'],
  ['app/features/canvas/x.ts', '../../shell/App', 'app/features may import only'],
  ['src/design/x.ts', '../importing/importFiles', 'src/design may import only'],
])('%s may not import %s', async (file, path, message) => {
  expect(await complaints(file, `import { x } from '${path}';`)).toContain(message);
  expect(await complaints(file, `await import('${path}');`)).toContain(message);
});

it.each([
  ['app/features/canvas/x.ts', "import { x } from '../../commands/actions/editing';"],
  ['app/services/storage/x.ts', "import type { Notify } from '../../state/notices';"],
  ['app/services/services.ts', "import { design } from '../state/design';"],
])('%s may say %s', async (file, code) => {
  expect(await complaints(file, code)).toBe('');
});
