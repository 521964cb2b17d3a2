import type { Refused } from '../../src/edits/tryEdit';
import type { Tone } from '../../src/diagram/card';
import { addDefinition } from '../../src/edits/addDefinition';
import { completeSnippet, type Expectation } from '../../src/edits/completeSnippet';
import { type Edit, sequence } from '../../src/edits/edit';
import { erase } from '../../src/edits/remove';
import { keywordOf } from '../../src/model/kinds';
import { creatableKinds } from '../../src/model/legalTypes';
import type { DesignState } from '../../src/store/state';
import type { TextEdit } from '../../src/text/textEdit';

export type Suggestion = { readonly label: string; readonly tone: Tone } & (
  { readonly completion: TextEdit } | { readonly around: (edit: Edit) => Edit }
);

/** What is offered below a box: types that fit at the caret and, after a refusal, making the one that is missing. */
export function listSuggestions(
  { model, diagram, activeFile }: DesignState,
  expects: Expectation | undefined,
  draft: { text: string; caret: number } | undefined,
  refused: Refused | undefined,
): Suggestion[] {
  const missing = refused?.missingType;
  const creations = missing
    ? creatableKinds(missing.role).map((kind) => ({
        label: `Create ${keywordOf(kind)} \`${missing.name}\``,
        tone: kind,
        around: (edit: Edit) => sequence(addDefinition(kind, missing.name, activeFile), edit),
      }))
    : [];
  const [first] = creations;
  if (missing && first && model.dialect.isModular) {
    // The type is there for as long as the edit needs it.
    const around = (edit: Edit): Edit => sequence(first.around(edit), erase(missing.name));
    creations.push({ label: `Use \`${missing.name}\` from another module`, tone: 'scalar', around });
  }
  const found = draft && expects && completeSnippet(model, expects, draft.text, draft.caret);
  if (!found || (refused && !missing)) return creations;
  const completions = found.names.map((text) => ({
    label: `\`${text}\``,
    tone: diagram.tones.get(text) ?? 'scalar',
    completion: { start: found.start, end: found.end, text },
  }));
  return [...creations, ...completions];
}
