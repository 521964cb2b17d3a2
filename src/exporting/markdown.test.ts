import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Markdown from 'react-markdown';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dedent, modelOf } from '../testing/models';
import { seeded } from '../testing/schemas';
import { escape, toMarkdown } from './markdown';

it('has the roots first, and links each type to its section', () => {
  const model = modelOf(
    'enum Size { "Tiny." S @deprecated(reason: "Gone.") } type Query { size(of: Int = 1): [Size!] }',
  );
  expect(toMarkdown(model, 'Shop').text).toBe(
    dedent(`
      # Shop

      - [Operations](#operations) (1)
      - [Enums](#enums) (1)

      ## Operations

      ### Query

      | Field | Type | Description |
      | --- | --- | --- |
      | \`size\` | [\`[Size!]\`](#size) |  |
      | ↳ \`of\` | \`Int\` = 1 |  |

      ## Enums

      ### Size

      | Value | Description |
      | --- | --- |
      | \`S\` | Tiny. **Deprecated.** Gone. |
      `),
  );
});

it('any text renders as itself', () => {
  const piece = fc.constantFrom(...'<>&*_`[]()!#-+=|\\~.:1a ', '<b>', '&lt;', '](x)', '---');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (raw) => {
      const text = raw.replace(/ +/g, ' ').trim();
      fc.pre(text !== '');
      expect(renderToStaticMarkup(createElement(Markdown, null, escape(text)))).toBe(
        renderToStaticMarkup(createElement('p', null, text)),
      );
    }),
    seeded(300),
  );
});

it('escapes braces, which MDX would run as code', () => {
  expect(escape('Ask for kiln { peak } now.')).toBe('Ask for kiln \\{ peak \\} now.');
});
