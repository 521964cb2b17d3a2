import { describe, expect, it } from 'vitest';
import { readCase } from '../testing/models';
import { decodeText, encodeText, ENCODINGS } from './encoding';

describe('encodings', () => {
  it.each([
    ['windows-1252.graphql', 'Windows-1252'],
    ['utf16le.graphql', 'UTF-16 LE with BOM'],
    ['utf8-bom.json', 'UTF-8 with BOM'],
  ])('reads %s and writes the same bytes', (name, encoding) => {
    const bytes = readCase(`encodings/${name}`);
    const decoded = decodeText(bytes)!;
    expect(decoded.encoding).toBe(encoding);
    expect(decoded.text).toContain('Crème brûlée, 4 €');
    expect(Buffer.from(encodeText(decoded).bytes)).toEqual(bytes);
  });

  it.each(ENCODINGS)('recognises what it wrote as %s', (encoding) => {
    const original = { text: '"Crème, 4 €"\r\nscalar A', encoding };
    expect(decodeText(encodeText(original).bytes)).toEqual(original);
  });

  it('falls back to UTF-8 for text that Windows-1252 cannot hold', () => {
    const { bytes, encoding } = encodeText({ text: '# 日本', encoding: 'Windows-1252' });
    expect([Buffer.from(bytes).toString(), encoding]).toEqual(['# 日本', 'UTF-8']);
  });

  it('does not take binary data for text', () => {
    expect(decodeText(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13))).toBeUndefined();
  });
});
