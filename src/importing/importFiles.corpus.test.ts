import { buildClientSchema, buildSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import { buildDiagram, rectsOf } from '../diagram/diagram';
import { toLayoutGraph } from '../diagram/layout/graph';
import { layOut } from '../diagram/layout/layOut';
import { addMember } from '../edits/addMember';
import { describe as setDescription } from '../edits/describe';
import { sequence } from '../edits/edit';
import { buildModel, typesOf } from '../model/model';
import { corpusEntries, readEntry } from '../testing/corpus';
import { overlaps } from '../testing/diagrams';
import { realErrors } from '../testing/expectEdit';
import { expectSameSchema } from '../testing/introspection';
import { faultsOf, oracleErrors } from '../testing/models';
import { exportSdl } from '../exporting/exportSdl';
import { importFiles } from './importFiles';
import { modelToIntrospection } from '../exporting/introspection';
import { toMergedSdl } from '../exporting/mergedSdl';

const SYNTAX_SAMPLE = /^(kitchen-sink|prettier|legacy\/kitchen-sink)/;

/** What is really wrong, as the number of places by severity and code. */
const FAULTS = {
  'large/github-2026.graphql': { 'error duplicate-member': 2, 'warning deprecated-implementation': 12 },
  'legacy/github-2017.graphql': { 'warning old-implements': 80 },
  'lighthouse/bagisto': { 'error duplicate-type': 3, 'error duplicate-member': 2 },
  'magento/adyen.graphqls': { 'hint external-type': 1 },
  'magento/core-2.3': { 'warning unknown-argument': 2, 'warning repeated-directive': 4 },
  // Two modules give `StoreConfig` a `@doc` each, with different texts.
  'magento/core-2.4.3': { 'warning repeated-directive': 1 },
};

const DIALECTS = {
  appsync: 'appsync',
  dgraph: 'dgraph',
  'federation-v1': 'federation',
  'federation-v2': 'federation',
  lighthouse: 'lighthouse',
  magento: 'magento',
  neo4j: 'neo4j',
  prisma1: 'prisma1',
  thegraph: 'thegraph',
};

const modelOfEntry = (entry: string) => buildModel(importFiles(readEntry(entry)).files);

describe.each(corpusEntries())('$entry', ({ entry, types }) => {
  const inputs = readEntry(entry);
  const dialect = DIALECTS[entry.split('/')[0]!] ?? 'standard';

  it('opens in its dialect with its types, each on a card that overlaps no other', () => {
    const model = modelOfEntry(entry);
    expect([model.dialect.id, typesOf(model).length]).toEqual([dialect, types]);
    const diagram = buildDiagram(model);
    const rects = rectsOf(diagram, layOut(toLayoutGraph(diagram)));
    expect([...model.definitions.keys()].filter((id) => !rects.has(id))).toEqual([]);
    expect(overlaps(rects)).toEqual([]);
  });

  it.runIf(!entry.endsWith('.json'))('exports the bytes that it came as', () => {
    const exported = importFiles(inputs).files.map((file) => exportSdl(file).bytes);
    expect(exported.map((bytes, index) => inputs[index]!.content.equals(bytes))).toEqual(
      inputs.map(() => true),
    );
  });

  it.runIf(!SYNTAX_SAMPLE.test(entry))('shows its real faults and no others', () => {
    const counts = {};
    for (const { severity, code, places } of faultsOf(modelOfEntry(entry)))
      counts[`${severity} ${code}`] = (counts[`${severity} ${code}`] ?? 0) + places.length;
    expect(counts).toEqual(FAULTS[entry] ?? {});
  });

  it.runIf(!SYNTAX_SAMPLE.test(entry))(
    'exports merged SDL and introspection of one schema, and that imports again',
    () => {
      const model = modelOfEntry(entry);
      const [merged, json] = [toMergedSdl(model).text, modelToIntrospection(model).text];
      expect(realErrors(merged).filter((message) => !message.includes('must not be deprecated'))).toEqual([]);
      expectSameSchema(json, merged);
      expectSameSchema(json, importFiles([{ name: 'again.json', content: json }]).files[0]!.text);
      if (dialect === 'standard' && !entry.startsWith('legacy'))
        expectSameSchema(json, inputs.map(({ content }) => content.toString()).join('\n'));
    },
  );
});

describe('magento/core-2.3', () => {
  const model = modelOfEntry('magento/core-2.3');

  it('merges to valid SDL', () => {
    expect(oracleErrors(toMergedSdl(model).text)).toEqual([]);
  });

  it("agrees with the real server's introspection", () => {
    const membersOf = (type) =>
      Object.keys(
        type?.getFields?.() ?? Object.fromEntries(type?.getValues?.().map(({ name }) => [name, 0]) ?? []),
      )
        .sort()
        .join();
    const ours = buildClientSchema(JSON.parse(modelToIntrospection(model).text).data);
    const real = importFiles(readEntry('introspection-bare/magento-2.3.4.json')).files[0]!.text;
    const [theirs, names] = [
      buildSchema(real),
      typesOf(buildModel([{ name: '', text: real }])).map(({ name }) => name),
    ];
    const different = names.filter(
      (name) => !ours.getType(name) || membersOf(ours.getType(name)) !== membersOf(theirs.getType(name)),
    );
    expect([names.length, different.length]).toEqual([243, 12]);
    expect(different.filter((name) => !/Product|Category/.test(name))).toEqual([]);
  });

  it('gains one line for a described field', () => {
    const outcome = checkEdit(
      model,
      sequence(
        addMember('Customer', 'nickname: String'),
        setDescription('Customer.nickname', 'What friends say'),
      ),
    );
    expect(
      outcome.ok &&
        [...outcome.changes].map(([file, edits]) => [
          file,
          edits.map(({ start, end, text }) => [end - start, text]),
        ]),
    ).toEqual([
      [
        'CustomerGraphQl/etc/schema.graphqls',
        [[0, '\n    nickname: String @doc(description: "What friends say")']],
      ],
    ]);
  });
});
