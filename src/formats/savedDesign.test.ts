import { expect, it } from 'vitest';
import { restoreDesign, saveDesign } from './savedDesign';

/** A record as format 1 wrote it. It must open in every later release. */
const VERSION_1 = {
  version: 1,
  id: 'd1',
  name: 'Shop',
  files: [{ name: 'schema.graphql', text: 'scalar constructor\r\n', encoding: 'UTF-8 with BOM' }],
  positions: [['constructor', 10, -20]],
};

it('opens format 1 whole', () => {
  expect(restoreDesign(VERSION_1)).toMatchObject({
    id: 'd1',
    name: 'Shop',
    files: VERSION_1.files,
    positions: new Map([['constructor', { x: 10, y: -20 }]]),
  });
});

it('restores what it saves', () => {
  const design = restoreDesign(VERSION_1);
  expect(restoreDesign(structuredClone(saveDesign(design)))).toEqual(design);
});

it('keeps the chosen dialect and advice', () => {
  const settings = { dialect: 'magento', advice: new Map([['id-type', false]]) } as const;
  expect(restoreDesign(saveDesign({ ...restoreDesign(VERSION_1), settings })).settings).toEqual(settings);
});

it('tells a newer record from a damaged one', () => {
  expect(() => restoreDesign({ version: 999 })).toThrow('newer Typeloom');
  expect(() => restoreDesign({ ...VERSION_1, files: [{ name: 'a' }] })).toThrow('damaged at `files.0.text`');
});
