import { expect, it } from 'vitest';
import { readCase } from '../testing/models';
import { CODE_PAGES } from './codePages';
import { decodeText } from './decodeText';
import { decodeWith, encodeText } from './encoding';
import { convertToUtf8, hasBytes, haveSameBytes, rereadAs, whyUnsavable } from './reencoding';

const BYTES = readCase('encodings/windows-1251.graphql');
const RIGHT = { name: 'a', ...decodeText(BYTES)! };

it.each(['UTF-8', ...CODE_PAGES] as const)('loses nothing by way of %s', (encoding) => {
  const wrong = rereadAs(RIGHT, encoding);
  expect([wrong.encoding, hasBytes(wrong, BYTES), haveSameBytes(wrong, RIGHT)]).toEqual([
    encoding,
    true,
    true,
  ]);
  expect(rereadAs(wrong, 'Windows-1251')).toEqual(RIGHT);
});

it('tells files apart by their bytes', () => {
  expect(haveSameBytes(RIGHT, convertToUtf8(RIGHT))).toBe(false);
  expect(haveSameBytes(RIGHT, { ...RIGHT, text: `${RIGHT.text} ` })).toBe(false);
  expect([hasBytes(undefined, undefined), hasBytes(RIGHT, undefined)]).toEqual([true, false]);
});

it('does not save a misread file as UTF-8, and keeps what was typed when it is reread', () => {
  const wrong = rereadAs(RIGHT, 'Windows-1252');
  const edited = { ...wrong, text: `${wrong.text}# Да` };
  expect(whyUnsavable(edited)).toContain('`a` has `Д` and `а`, which Windows-1252 cannot hold');
  const repaired = rereadAs(edited, 'Windows-1251');
  expect([repaired.text, whyUnsavable(repaired)]).toEqual([`${RIGHT.text}# Да`, undefined]);
});

it('converts a second spelling to its character, and keeps a stray byte', () => {
  const file = decodeWith(Uint8Array.of(0x23, 0x87, 0x90, 0x20, 0xff), () => 'Shift_JIS')!;
  expect([...encodeText(convertToUtf8(file)).bytes]).toEqual([...Buffer.from('#≒ '), 0xff]);
});
