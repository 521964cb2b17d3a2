import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of src/, lowest first. Each may import only from those before it. */
const layers = [
  'lib',
  'text',
  'syntax',
  'dialects',
  'model',
  'edits',
  'diagnostics',
  'language',
  'diagram',
  'design',
  'importing',
  'exporting',
  'changes',
  'operations',
  'store',
  'cli',
];

/** The same for app/. */
const appLayers = ['lib', 'ui', 'state', 'services', 'commands', 'features', 'shell'];

const features = readdirSync(new URL('app/features', import.meta.url));

const tests = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

const noUi = {
  regex: '(^|/)app/|^(react|react-dom|monaco-editor|@xyflow/[a-z]+|zustand(?!/vanilla))(/|$)',
  message: 'src/ runs without React, the DOM or Monaco.',
};
const noNode = { regex: '^node:', message: 'Only src/cli runs in Node alone.' };
const noTesting = { regex: '/testing/', message: 'Test helpers are for tests.' };

/** graphql-js does not promise these two modules, so each has a single importer. */
const internals = {
  'src/syntax/SchemaParser.ts': 'graphql/language/parser',
  'src/diagnostics/sdlRules.ts': 'graphql/validation/validate',
};

function restrictImports(files, patterns, allowedInternal) {
  const paths = Object.values(internals)
    .filter((name) => name !== allowedInternal)
    .map((name) => ({ name, message: 'This is internal to graphql-js and has one importer.' }));
  // That rule does not look at `import()`. A selector's pattern cannot hold a slash.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression > Literal[value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  const rules = {
    'no-restricted-imports': ['error', { paths, patterns }],
    'no-restricted-syntax': ['error', ...dynamic],
  };
  return { files, ignores: tests, rules };
}

function layerPatterns(layer) {
  const allowed = layers.slice(0, layers.indexOf(layer) + 1);
  const later = layers.filter((other) => !allowed.includes(other));
  const direction = {
    regex: `^(\\.\\./)+(src/)?(${later.join('|')})/`,
    message: `src/${layer} may import only from: ${allowed.join(', ')}.`,
  };
  return layer === 'cli' ? [noUi, noTesting] : [direction, noUi, noNode, noTesting];
}

function appPatterns(layer) {
  const allowed = appLayers.slice(0, appLayers.indexOf(layer) + 1);
  const later = [...appLayers.filter((other) => !allowed.includes(other)), 'main'];
  const direction = {
    regex: `^(\\.\\./)+(app/)?(${later.join('|')})(/|$)`,
    message: `app/${layer} may import only from: ${allowed.join(', ')}.`,
  };
  return [direction, noNode, noTesting, { regex: '/src/cli/', message: 'The command needs Node.' }];
}

const noDesign = {
  regex: '/src/(?!text/|diagram/palette$)',
  message: 'app/lib and app/ui know nothing of a design. They may use text helpers and the colours.',
};
const givenStores = {
  regex: '^(\\.\\./)+(app/)?state/|^(\\.\\./)+(services/)?services$',
  allowTypeImports: true,
  message: 'A service is given its stores, in app/services/services.ts.',
};

function featurePatterns(feature) {
  const others = features.filter((other) => other !== feature);
  const apart = {
    regex: `^(\\.\\./)+((app/)?features/)?(${others.join('|')})/`,
    message: 'A feature imports no other. Move what they share to commands, state or ui.',
  };
  return [...appPatterns('features'), apart];
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{app,src}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true, ignoreVoidOperator: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['app/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  restrictImports(['app/**'], appPatterns('shell')),
  appLayers.map((layer) => restrictImports([`app/${layer}/**`], appPatterns(layer))),
  ['lib', 'ui'].map((layer) => restrictImports([`app/${layer}/**`], [...appPatterns(layer), noDesign])),
  restrictImports(['app/services/*/**'], [...appPatterns('services'), givenStores]),
  features.map((feature) => restrictImports([`app/features/${feature}/**`], featurePatterns(feature))),
  layers.map((layer) => restrictImports([`src/${layer}/**`], layerPatterns(layer))),
  Object.entries(internals).map(([file, name]) =>
    restrictImports([file], layerPatterns(file.split('/')[1]), name),
  ),
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', ...tests],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer'] },
  },
);
