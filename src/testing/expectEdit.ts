import { expect } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import type { Edit } from '../edits/edit';
import { applyEdits, invertEdits } from '../text/textEdit';
import { dedent, FILE, modelOf, oracleErrors, textOf } from './models';

/** What graphql-js has against a schema, but for the two things that a design on its way may lack. */
export function realErrors(text: string): string[] {
  return oracleErrors(text).filter(
    (message) => !/must define one or more|^Query root type must be provided/.test(message),
  );
}

/** Also checks that the inverse restores `before`, and that graphql-js accepts `after` if it accepted `before`. */
export function expectEdit(edit: Edit, texts: { before: string; after: string; select?: string }) {
  const [before, after] = [dedent(texts.before), dedent(texts.after)];
  const outcome = checkEdit(modelOf(before), edit);
  if (!outcome.ok) expect.fail(`Refused: ${outcome.reason}`);
  expect(textOf(outcome.model)).toBe(after);
  expect(applyEdits(after, invertEdits(before, outcome.changes.get(FILE) ?? []))).toBe(before);
  if (after.trim() && realErrors(before).length === 0) expect(realErrors(after)).toEqual([]);
  if (texts.select) expect(outcome.select).toBe(texts.select);
}

export function expectRefusal(edit: Edit, text: string, reason: string) {
  expect(checkEdit(modelOf(dedent(text)), edit)).toMatchObject({ ok: false, reason });
}

/** Makes the edits one by one on an empty design. Each must be accepted, and graphql-js must accept the result. */
export function expectEdits(edits: readonly Edit[], expected: string) {
  let model = modelOf('');
  for (const [index, edit] of edits.entries()) {
    const outcome = checkEdit(model, edit);
    if (!outcome.ok) expect.fail(`Edit ${index} was refused: ${outcome.reason}`);
    model = outcome.model;
  }
  expect(textOf(model)).toBe(dedent(expected));
  expect(oracleErrors(textOf(model))).toEqual([]);
}
