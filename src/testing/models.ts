import { readFileSync } from 'node:fs';
import { buildSchema, validateSchema } from 'graphql';
import { findFaults } from '../diagnostics/findProblems';
import { buildModel, type Model } from '../model/model';

export const FILE = 'schema.graphql';

export function modelOf(text: string): Model {
  return buildModel([{ name: FILE, text }]);
}

export function textOf(model: Model): string {
  return model.files[0]!.text;
}

/** Removes the first line end and the indentation that a template literal takes from its test. */
export function dedent(text: string): string {
  const margin = /^\n( *)/.exec(text)?.[1];
  return margin === undefined ? text : text.replaceAll(`\n${margin}`, '\n').slice(1).replace(/\n +$/, '\n');
}

export function readCase(path: string): Buffer {
  return readFileSync(new URL(`../../e2e/cases/${path}`, import.meta.url));
}

/** What graphql-js alone says against a schema. */
export function oracleErrors(text: string): string[] {
  try {
    return validateSchema(buildSchema(text)).map(({ message }) => message);
  } catch (error) {
    return [(error as Error).message];
  }
}

/** Each definition's coordinate with the names of its members. */
export function outline(model: Model): string[] {
  return [...model.definitions.values()].map(({ coordinate, members }) =>
    [coordinate, ...members.map(({ name }) => name)].join(' '),
  );
}

/** Errors and warnings, without the lint hints. */
export function faultsOf(model: Model) {
  return findFaults(model);
}
