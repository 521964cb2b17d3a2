import { expect, it } from 'vitest';
import { importFiles } from '../../importing/importFiles';
import { buildModel } from '../../model/model';
import { corpusEntries, readEntry } from '../../testing/corpus';
import { faultyLines, overlaps } from '../../testing/diagrams';
import { buildDiagram, rectsOf } from '../diagram';
import { findRegions } from '../regions';
import { LEVELS, DEFAULT_VIEW_STATE } from '../view';
import { toLayoutGraph } from './graph';
import { layOut } from './layOut';

const diagramOf = (entry: string, level: string) =>
  buildDiagram(buildModel(importFiles(readEntry(entry)).files), undefined, { ...DEFAULT_VIEW_STATE, level });

it.each(corpusEntries().flatMap(({ entry }) => LEVELS.map((level) => ({ entry, level }))))(
  '$entry is arranged in $level without overlaps, with the roots at the left',
  ({ entry, level }) => {
    const diagram = diagramOf(entry, level);
    const positions = layOut(toLayoutGraph(diagram));
    const rects = rectsOf(diagram, positions);
    expect(rects.size).toBe(diagram.shown.size);
    expect(overlaps(rects)).toEqual([]);
    expect(overlaps(new Map(findRegions(rects.values()).map((region) => [region.name, region])))).toEqual([]);
    const left = Math.min(...[...rects.values()].map(({ x }) => x));
    const roots = [...diagram.shown.values()].filter(({ root }) => root);
    expect(roots.map(({ id }) => rects.get(id)!.x)).toEqual(roots.map(() => left));
    if (level === 'overview' || rects.size < 300) expect(faultyLines(diagram, positions)).toEqual([]);
  },
);

it('puts the inputs and payloads of mutations in the region of their subject', () => {
  const positions = layOut(toLayoutGraph(diagramOf('large/github-2026.graphql', 'everything')));
  const regionOf = (id: string) => positions.get(id)!.region;
  for (const [subject, ...others] of [
    ['Issue', 'CloseIssueInput', 'CloseIssuePayload'],
    ['Discussion', 'CreateDiscussionInput', 'UpdateDiscussionPayload'],
    ['PullRequest', 'MergePullRequestInput', 'MergePullRequestPayload'],
  ])
    expect(others.map(regionOf)).toEqual(others.map(() => regionOf(subject!)));
});
