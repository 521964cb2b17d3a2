import { pathToFileURL } from 'node:url';
import { getNamedType, isInterfaceType, isObjectType } from 'graphql';
import { describe, expect, it } from 'vitest';
import { buildDiagram, type Diagram } from '../diagram/diagram';
import { isCrowded } from '../diagram/focus';
import { toLayoutGraph } from '../diagram/layout/graph';
import { layOut } from '../diagram/layout/layOut';
import { unfoldedDiagram } from '../diagram/unfolded';
import { LEVELS, DEFAULT_VIEW_STATE } from '../diagram/view';
import { buildModel } from '../model/model';
import { corpusEntries, corpusPath, readEntry } from '../testing/corpus';
import { executableSchema } from '../operations/executableSchema';
import { importFiles } from '../importing/importFiles';
import { toSvg } from './svg';

// The measure of a legible picture is kept beside the corpus.
const { measure, readDiagram } = await import(pathToFileURL(corpusPath('../picture/legibility.mjs')).href);

const modelOf = (entry: string) => buildModel(importFiles(readEntry(entry)).files);
const overviewOf = (entry: string) =>
  buildDiagram(modelOf(entry), undefined, { ...DEFAULT_VIEW_STATE, level: 'overview' });
const svgOf = (diagram: Diagram) => toSvg(diagram, layOut(toLayoutGraph(diagram)), 'light').text;
const figuresOf = (diagram: Diagram) => measure(readDiagram(svgOf(diagram)));

describe.each([
  { entry: 'handwritten/swapi.graphql', crossings: 5, fit: 75, inEverything: 553, cards: 8 },
  { entry: 'handwritten/realworld.graphqls', crossings: 3, fit: 85, inEverything: 35, cards: 6 },
  { entry: 'federation-v2/retail', crossings: 2, fit: 70, inEverything: 12, cards: 11 },
  { entry: 'introspection-wrapped/appsync-chat.json', crossings: 1, fit: 80, inEverything: 172, cards: 7 },
  { entry: 'prisma1/airbnb-datamodel.graphql', crossings: 30, fit: 50, inEverything: 116, cards: 23 },
  { entry: 'thegraph/graph-network.graphql', crossings: 130, fit: 33, inEverything: 324, cards: 47 },
])('$entry', (target) => {
  it('meets its targets in the Overview', () => {
    const { cards, crossings, fit } = figuresOf(overviewOf(target.entry));
    expect(cards).toBe(target.cards);
    expect(crossings).toBeLessThanOrEqual(target.crossings);
    expect(fit).toBeGreaterThanOrEqual(target.fit);
  });

  it('meets its target in Everything', () => {
    const figures = figuresOf(unfoldedDiagram(modelOf(target.entry)));
    expect(figures).toMatchObject({ tangled: 0, under: 0 });
    expect(figures.crossings).toBeLessThanOrEqual(target.inEverything);
  });

  it('has a line for each two subjects that graphql-js finds related', () => {
    const diagram = overviewOf(target.entry);
    const ends = [...svgOf(diagram).matchAll(/data-from="(\w+)[^"]*" data-to="(\w+)"/g)];
    const joined = new Set(ends.flatMap(([, from, to]) => [`${from} ${to}`, `${to} ${from}`]));
    const subjects = Object.values(executableSchema(diagram.model).getTypeMap())
      .filter((type) => isObjectType(type) || isInterfaceType(type))
      .filter(({ name }) => diagram.shown.has(name) && !diagram.shown.get(name)!.root);
    const relations = subjects.flatMap((type) =>
      Object.values(type.getFields())
        .filter(({ name }) => !type.getInterfaces().some((parent) => name in parent.getFields()))
        .map((field) => [type.name, getNamedType(field.type).name])
        .filter(([from, to]) => from !== to && diagram.shown.has(to!)),
    );
    expect(relations.length).toBeGreaterThan(0);
    expect(relations.filter((pair) => !joined.has(pair.join(' ')))).toEqual([]);
  });
});

const entries = corpusEntries().filter(({ types }) => types > 5);

it.each(entries)('the Overview of $entry has no line tangled or under a card', ({ entry }) => {
  expect(figuresOf(overviewOf(entry))).toMatchObject({ tangled: 0, under: 0 });
});

it.each(entries)('no focus in $entry has a line tangled or under a card', ({ entry }) => {
  const model = modelOf(entry);
  for (const level of LEVELS) {
    const whole = buildDiagram(model, undefined, { ...DEFAULT_VIEW_STATE, level });
    const centres = [...whole.shown.values()].sort((a, b) => b.weight - a.weight).slice(0, 4);
    for (const [index, { id }] of centres.entries()) {
      const focus = { centre: id, depth: 1 + ((index + 2) % 3), direction: 'both', expanded: [] };
      const diagram = buildDiagram(model, whole, {
        ...whole.viewState,
        focus,
        isCrowded: isCrowded(whole.shown, focus),
      });
      expect(figuresOf(diagram), `${id} in ${level}`).toMatchObject({ tangled: 0, under: 0 });
    }
  }
});
