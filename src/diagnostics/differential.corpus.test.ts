import fc from 'fast-check';
import { parse } from 'graphql';
import { describe, expect, it } from 'vitest';
import { buildDiagram } from '../diagram/diagram';
import { importFiles } from '../importing/importFiles';
import { buildModel, updateModel } from '../model/model';
import { readEntry } from '../testing/corpus';
import { damage, expectAgreement } from '../testing/damage';
import { FILE, modelOf } from '../testing/models';
import { choices, seeded } from '../testing/schemas';
import { insertAt } from '../text/textEdit';
import { findProblems } from './findProblems';

describe.each(['handwritten/realworld.graphqls', 'handwritten/swapi.graphql', 'supergraph/fed1.graphql'])(
  '%s',
  (entry) => {
    const text = readEntry(entry)[0]!.content.toString();

    it('is judged as graphql-js judges it, however it is damaged', () => {
      fc.assert(
        fc.property(choices, (next) => void expectAgreement(damage(text, next))),
        seeded(150),
      );
    });

    it('keeps the cards of all finished definitions at every prefix', () => {
      const definitions = parse(text).definitions.filter((node) => 'name' in node);
      let model = modelOf('');
      let diagram = buildDiagram(model);
      for (let length = 1; length <= text.length; length++) {
        model = updateModel(model, new Map([[FILE, [insertAt(length - 1, text[length - 1]!)]]]));
        diagram = buildDiagram(model, diagram);
        const lost = definitions.filter((node) => {
          const card = diagram.cards.get((node.kind === 'DirectiveDefinition' ? '@' : '') + node.name.value);
          const members = node.fields ?? node.values ?? node.types ?? node.arguments ?? [];
          return node.loc!.end <= length && (card?.rows.length !== members.length || card.state === 'broken');
        });
        if (lost.length > 0)
          expect.fail(
            `${lost[0].name.value} is harmed by ${JSON.stringify(text.slice(Math.max(0, length - 80), length))}`,
          );
      }
      expect(diagram.cards.size).toBe(definitions.length);
    });
  },
);

describe('lint rules', () => {
  const hintsOf = (entry: string) =>
    findProblems(buildModel(importFiles(readEntry(entry)).files)).filter(
      ({ severity }) => severity === 'hint',
    );

  it.each(['large/hasura-carnet-de-bord.graphql', 'magento/core-2.3'])(
    'does not fight the snake_case of %s',
    (entry) => {
      const marked = hintsOf(entry).flatMap(({ code, places }) =>
        /^(field|type)-name$/.test(code) ? places : [],
      );
      expect(marked.filter(({ coordinate }) => /(^|[.(])[a-z]+_[a-z_]+(:\))?$/.test(coordinate!))).toEqual(
        [],
      );
    },
  );

  it.each(['large/github-2026.graphql', 'large/gitlab-2023.graphql', 'large/saleor.graphql'])(
    'stays short on %s',
    (entry) => {
      expect(hintsOf(entry).length).toBeLessThan(25);
    },
  );
});
