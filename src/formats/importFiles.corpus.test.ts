import { describe, expect, it } from 'vitest';
import { findProblems } from '../diagnostics/findProblems';
import { buildDiagram, rectsOf } from '../diagram/diagram';
import { toLayoutGraph } from '../diagram/layout/graph';
import { layOutByCommunity } from '../diagram/layout/packed';
import { buildModel, typesOf } from '../model/model';
import { corpusEntries, readEntry } from '../testing/corpus';
import { overlaps } from '../testing/diagrams';
import { expectSameSchema } from '../testing/introspection';
import { exportSdl } from './exportSdl';
import { importFiles } from './importFiles';
import { modelToIntrospection } from './introspection/fromModel';

const VALID = /^(handwritten|introspection-|multifile|supergraph|large\/(?!github-2026))/;

describe.each(corpusEntries())('$entry', ({ entry, types }) => {
  const inputs = readEntry(entry);

  it('opens with its types, each on a card that overlaps no other', () => {
    const model = buildModel(importFiles(inputs).files);
    expect(typesOf(model)).toHaveLength(types);
    const diagram = buildDiagram(model);
    const rects = rectsOf(diagram, layOutByCommunity(toLayoutGraph(diagram.cards)));
    expect(rects.size).toBe(model.definitions.size);
    expect(overlaps(rects)).toEqual([]);
  });

  if (!entry.endsWith('.json')) {
    it('exports the bytes that it came as', () => {
      const exported = importFiles(inputs).files.map((file) => exportSdl(file).bytes);
      expect(exported.map((bytes, index) => inputs[index]!.content.equals(bytes))).not.toContain(false);
    });
  }

  if (VALID.test(entry)) {
    it('has no error, and exports introspection of the same schema', () => {
      const { files } = importFiles(inputs);
      const model = buildModel(files);
      expect(findProblems(model).filter(({ severity }) => severity === 'error')).toEqual([]);
      expectSameSchema(
        modelToIntrospection(model).text,
        inputs.map(({ content }) => content.toString()).join('\n'),
      );
    });
  }
});
