import { readFileSync } from 'node:fs';
import { deflateSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { NO_FILTERS } from '../diagram/view';
import { writeDesignFile, writeLayoutFile } from './designFile';
import { importFiles } from '../importing/importFiles';
import { VERSION } from './migrations';
import { restoreDesign, restoreLayout, salvageTexts, saveDesign } from './savedDesign';
import { packDesign, unpackDesign } from './shareLink';

const fixture = (version: number) =>
  readFileSync(new URL(`fixtures/version-${version}.json`, import.meta.url), 'utf8');

const FIRST_LAYOUT = {
  positions: new Map([
    ['constructor', { x: 10, y: -20 }],
    ['Day', { x: 0, y: 80, region: 'Other types' }],
  ]),
  settings: { dialect: 'magento', lintRules: new Map([['id-type', false]]) },
  options: NO_FILTERS,
  level: 'everything',
  overviewPositions: new Map(),
  revealed: [],
  views: [{ name: 'Days', level: 'everything', options: { ...NO_FILTERS, foldsConnections: true } }],
} as const;
const LAYOUT = {
  ...FIRST_LAYOUT,
  level: 'overview',
  overviewPositions: new Map([['Day', { x: 320, y: 40 }]]),
  revealed: ['Day'],
  views: [{ ...FIRST_LAYOUT.views[0], level: 'overview' }],
} as const;
const SHOP = {
  ...LAYOUT,
  name: 'Shop',
  files: [
    { name: 'schema.graphql', text: 'scalar constructor\r\nscalar Day\r\n', encoding: 'UTF-8 with BOM' },
  ],
} as const;

it.each(Array.from({ length: VERSION }, (_, index) => index + 1))('opens format %i whole', (version) => {
  expect(restoreDesign(JSON.parse(fixture(version)))).toEqual(
    version < 3 ? { ...SHOP, ...FIRST_LAYOUT } : SHOP,
  );
});

it('restores what it saves, as a record, a design file, a layout file and a link', () => {
  expect(restoreDesign(structuredClone(saveDesign(SHOP)))).toEqual(SHOP);
  expect(importFiles([{ name: 'any name', content: writeDesignFile(SHOP) }]).design).toEqual(SHOP);
  expect(restoreLayout(JSON.parse(writeLayoutFile(SHOP)))).toEqual(LAYOUT);
  expect(unpackDesign(packDesign(SHOP))).toEqual(SHOP);
});

it('writes a design file in one order, with a line for each card and each line of SDL', () => {
  expect(writeDesignFile(SHOP)).toBe(fixture(VERSION));
  expect(writeDesignFile({ ...SHOP, positions: new Map([...SHOP.positions].reverse()) })).toBe(
    fixture(VERSION),
  );
});

it('tells a newer record from a damaged one, and finds the text in both', () => {
  const [newer, damaged] = [
    { ...saveDesign(SHOP), version: 999 },
    { ...saveDesign(SHOP), positions: [['a', 'b']] },
  ];
  expect(() => restoreDesign(newer)).toThrow('newer Typeloom');
  expect(() => restoreDesign(damaged)).toThrow('damaged at `positions.0.1`');
  expect([newer, damaged].flatMap(salvageTexts).map(({ text }) => text)).toEqual([
    SHOP.files[0].text,
    SHOP.files[0].text,
  ]);
});

it('refuses a design whose file would leave its folder', () => {
  const content = writeDesignFile({ ...SHOP, files: [{ ...SHOP.files[0], name: 'a/../../b.graphql' }] });
  expect(() => importFiles([{ name: 'x', content }])).toThrow('outside its own folder');
});

describe('a share link', () => {
  it('is refused for a large design', () => {
    const text = Array.from(
      { length: 40_000 },
      (_, index) => `scalar S${Math.imul(index, 2654435761) >>> 0}\n`,
    ).join('');
    expect(() => packDesign({ ...SHOP, files: [{ ...SHOP.files[0], text }] })).toThrow(
      'too large for a link',
    );
  });

  it('that is cut short says so', () => {
    expect(() => unpackDesign(packDesign(SHOP).slice(0, -20))).toThrow('cut short');
  });

  it('stops inflating at the limit', () => {
    // Its end is missing, which only a reader that went on past the limit would find out.
    const bomb = deflateSync(new Uint8Array(60e6).fill(32), { level: 1 }).slice(0, -10);
    expect(() => unpackDesign(Buffer.from(bomb).toString('base64url'))).toThrow('over 50 MB');
  });
});
