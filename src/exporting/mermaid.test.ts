import { expect, it } from 'vitest';
import { unfoldedDiagram } from '../diagram/unfolded';
import { DEFAULT_VIEW_STATE } from '../diagram/view';
import { modelOf } from '../testing/models';
import { toMermaid } from './mermaid';

it('escapes the underscores that Markdown would read, and no others', () => {
  const model = modelOf('type A { _meta_: _Meta_, made_at: Int } type _Meta_ { a: Int }');
  const { text } = toMermaid(unfoldedDiagram(model, { ...DEFAULT_VIEW_STATE, level: 'everything' }));
  expect(text.split('\n').map((line) => line.trim())).toEqual(
    expect.arrayContaining([
      '#95;meta#95;: #95;Meta#95;',
      'made_at: Int',
      'class _Meta_["#95;Meta#95;"] {',
      'A --> _Meta_ : #95;meta#95;',
    ]),
  );
});
