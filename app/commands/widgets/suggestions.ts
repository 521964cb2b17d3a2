import type { Tone } from '../../../src/diagram/card';
import { addDefinition } from '../../../src/edits/addDefinition';
import { completeSnippet, type Expectation } from '../../../src/edits/completeSnippet';
import { type Edit, type MissingType, selecting, sequence } from '../../../src/edits/edit';
import { erase } from '../../../src/edits/remove';
import type { Refused } from '../../../src/edits/tryEdit';
import { keywordOf } from '../../../src/model/kinds';
import { creatableKinds, legalTypes } from '../../../src/model/legalTypes';
import type { Model } from '../../../src/model/model';
import { findRespelling } from '../../../src/model/similarNames';
import type { DesignState } from '../../../src/store/state';
import { replaceRange, type TextEdit } from '../../../src/text/textEdit';

/** Wraps an edit in what the user chose to go with it, such as creating a type. */
export type Around = (edit: Edit) => Edit;

export type Suggestion = { readonly label: string; readonly tone: Tone } & (
  { readonly completion: TextEdit } | { readonly around: Around }
);

/** What is offered below a box: types that fit at the caret and, after a refusal, making the one that is missing. */
export function listSuggestions(
  { model, diagram, activeFile }: DesignState,
  { expects, file = activeFile }: { expects?: Expectation | undefined; file: string | undefined },
  draft: { text: string; caret: number } | undefined,
  refused: Refused | undefined,
): Suggestion[] {
  const missing = refused?.missingType;
  const meant = missing && draft && findMeant(model, missing, draft.text);
  const creations = missing
    ? creatableKinds(missing.role).map((kind) => ({
        label: `Create ${keywordOf(kind)} \`${missing.name}\``,
        tone: kind,
        around: (edit: Edit) => sequence(selecting(undefined, addDefinition(kind, missing.name, file)), edit),
      }))
    : [];
  const [first] = creations;
  if (missing && first && model.dialect.isModular) {
    // The type is there for as long as the edit needs it.
    const around = (edit: Edit): Edit => sequence(first.around(edit), erase(missing.name));
    creations.push({ label: `Use \`${missing.name}\` from another module`, tone: 'scalar', around });
  }
  const found = draft && expects && completeSnippet(model, expects, draft.text, draft.caret);
  const names = !found || (refused && !missing) ? [] : found.names.map((text) => replaceRange(found, text));
  const offer = (completion: TextEdit): Suggestion => ({
    label: `\`${completion.text}\``,
    tone: diagram.tones.get(completion.text) ?? 'scalar',
    completion,
  });
  return [
    ...(meant ? [offer(meant)] : []),
    ...creations,
    ...names.filter(({ text }) => text !== meant?.text).map(offer),
  ];
}

function findMeant(model: Model, { name, role }: MissingType, typed: string): TextEdit | undefined {
  const text = findRespelling(name, legalTypes(model, role));
  const start = typed.search(new RegExp(`(?<=(?:^|:)[\\s[]*)${name}\\b(?!\\s*[:(])`));
  return text && start !== -1 ? { start, end: start + name.length, text } : undefined;
}
