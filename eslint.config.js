import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of src/, lowest first. Each may import only from those before it. */
const layers = [
  'text',
  'syntax',
  'dialects',
  'model',
  'edits',
  'diagnostics',
  'language',
  'diagram',
  'formats',
  'changes',
  'trial',
  'store',
  'cli',
];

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
  return { files, ignores: tests, rules: { 'no-restricted-imports': ['error', { paths, patterns }] } };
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
  restrictImports(
    ['app/**'],
    [noNode, noTesting, { regex: '/src/cli/', message: 'The command needs Node.' }],
  ),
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
