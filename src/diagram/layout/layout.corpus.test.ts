import ELK from 'elkjs';
import { expect, it } from 'vitest';
import { importFiles } from '../../formats/importFiles';
import { buildModel } from '../../model/model';
import { corpusEntries, readEntry } from '../../testing/corpus';
import { edgesBehindCards, overlaps } from '../../testing/diagrams';
import { buildDiagram, rectsOf } from '../diagram';
import { isCrowded } from '../focus';
import { layOutAround } from './focused';
import { MOST_LAYERED, toLayoutGraph } from './graph';
import { layOutInLayers } from './layered';
import { layOutByCommunity } from './packed';

const diagramOf = (entry: string) => buildDiagram(buildModel(importFiles(readEntry(entry)).files));

it.each(corpusEntries())('$entry is arranged without overlaps', async ({ entry }) => {
  const diagram = diagramOf(entry);
  const graph = toLayoutGraph(diagram.cards);
  const isSmall = diagram.cards.size <= MOST_LAYERED;
  const positions = isSmall ? await layOutInLayers(graph, new ELK()) : layOutByCommunity(graph);
  expect(positions.size).toBe(diagram.cards.size);
  expect(overlaps(rectsOf(diagram, positions))).toEqual([]);
  if (isSmall) expect(edgesBehindCards(diagram, positions)).toEqual([]);
});

it.each(corpusEntries().filter(({ entry }) => entry.startsWith('large/')))(
  'a focus in $entry has no overlap, and no edge behind a card',
  ({ entry }) => {
    const whole = diagramOf(entry);
    const centres = [...whole.cards.values()].sort((a, b) => b.weight - a.weight).slice(0, 6);
    for (const [index, { id }] of centres.entries()) {
      const focus = { centre: id, depth: 1 + (index % 3), direction: 'both', expanded: [] };
      const diagram = buildDiagram(whole.model, whole, {
        ...whole.lens,
        focus,
        isCrowded: isCrowded(whole.cards, focus),
      });
      const positions = layOutAround(toLayoutGraph(diagram.shown), focus);
      expect([...overlaps(rectsOf(diagram, positions)), ...edgesBehindCards(diagram, positions)]).toEqual([]);
    }
  },
);

it('puts the inputs and payloads of mutations in the region of their subject', () => {
  const positions = layOutByCommunity(toLayoutGraph(diagramOf('large/github-2026.graphql').cards));
  const regionOf = (id: string) => positions.get(id)!.region;
  for (const [subject, ...others] of [
    ['Issue', 'CloseIssueInput', 'CloseIssuePayload'],
    ['Discussion', 'CreateDiscussionInput', 'UpdateDiscussionPayload'],
    ['PullRequest', 'MergePullRequestInput', 'MergePullRequestPayload'],
  ])
    expect(others.map(regionOf)).toEqual(others.map(() => regionOf(subject!)));
});
