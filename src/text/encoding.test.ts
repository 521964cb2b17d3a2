import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCase } from '../testing/models';
import { seeded } from '../testing/schemas';
import { CODE_PAGES, isCodePage } from './codePages';
import { decodeText } from './decodeText';
import { decodeWith, encodeText, ENCODINGS } from './encoding';
import { findStrayLines } from './strayBytes';

describe('encodings', () => {
  it.each([
    ['windows-1252.graphql', 'Windows-1252'],
    ['utf16le.graphql', 'UTF-16 LE with BOM'],
    ['utf8-with-stray-byte.graphql', 'UTF-8'],
    ['utf8-bom.json', 'UTF-8 with BOM'],
  ])('reads %s and writes the same bytes', (name, encoding) => {
    const bytes = readCase(`encodings/${name}`);
    const decoded = decodeText(bytes)!;
    expect(decoded.encoding).toBe(encoding);
    expect(decoded.text).toContain('Crème brûlée, 4 €');
    expect(Buffer.from(encodeText(decoded).bytes)).toEqual(bytes);
  });

  it.each([...ENCODINGS.filter((encoding) => !isCodePage(encoding)), 'Windows-1252'] as const)(
    'recognises what it wrote as %s',
    (encoding) => {
      const original = { text: '"Crème, 4 €"\r\nscalar A', encoding };
      expect(decodeText(encodeText(original).bytes)).toEqual(original);
    },
  );

  it.each([
    ['Windows-1251', 'Список заказов покупателя за последний месяц'],
    ['Windows-1251', 'Имя'],
    ['KOI8-R', 'Список заказов покупателя'],
    ['KOI8-U', 'Список замовлень покупця за останній місяць'],
    ['IBM866', 'Список заказов покупателя за последний месяц'],
    ['Shift_JIS', '先月の注文の一覧を表示します'],
    ['EUC-JP', '先月の注文の一覧を表示します'],
    ['EUC-KR', '지난달 고객의 주문 목록을 표시합니다'],
    ['GBK', '显示客户上个月的订单列表'],
    ['Big5', '顯示客戶上個月的訂單列表'],
    ['Windows-1250', 'Lista zamówień złożonych w zeszłym miesiącu'],
    ['Windows-1250', 'Seznam objednávek zákazníka za poslední měsíc, včetně zrušených'],
    ['Windows-1253', 'Λίστα παραγγελιών του πελάτη'],
    ['Windows-1254', 'Müşterinin geçen ay verdiği siparişlerin listesi'],
    ['Windows-1255', 'רשימת ההזמנות של הלקוח'],
    ['Windows-1256', 'قائمة طلبات العميل في الشهر الماضي'],
    ['Windows-874', 'รายการคำสั่งซื้อของลูกค้า'],
    ['Windows-1252', 'The user’s “name” – 20°C'],
    ['Windows-1252', 'Größe'],
  ] as const)('guesses %s from "%s" among English names', (encoding, description) => {
    const text = `${'type Order { customer: Customer, the_total: Int }\n'.repeat(50)}"${description}" scalar A`;
    expect(decodeText(encodeText({ text, encoding }).bytes)).toEqual({ text, encoding });
  });

  it.each(['', '\uFEFF'])('keeps UTF-8 that has a cut character and a pasted line, after %j', (start) => {
    const bytes = Buffer.concat([
      Buffer.from(`${start}"Список заказов"\n# `),
      Buffer.from('€').subarray(0, 2),
      Buffer.from('\nscalar A # br\xfbl\xe9e', 'latin1'),
    ]);
    const { text } = decodeText(bytes)!;
    expect([text.split('\n')[0], findStrayLines(text)]).toEqual(['"Список заказов"', [2, 3]]);
  });

  it.each([undefined, 'UTF-8', ...CODE_PAGES] as const)(
    'gives back any bytes that it read as %s',
    (chosen) => {
      const piece = fc.oneof(
        fc.uint8Array({ min: 1, maxLength: 6 }),
        // Second spellings in Shift_JIS and Big5, and a real placeholder.
        fc.constantFrom(
          Buffer.of(0x87, 0x90),
          Buffer.of(0xed, 0x5c),
          Buffer.of(0xa2, 0xcc),
          Buffer.from('\u{10FE80}é'),
        ),
      );
      fc.assert(
        fc.property(fc.array(piece), (pieces) => {
          const bytes = Buffer.concat([Buffer.from('# '), ...pieces]);
          const stored = JSON.parse(
            Buffer.from(
              JSON.stringify(chosen ? decodeWith(bytes, () => chosen) : decodeText(bytes)),
            ).toString(),
          );
          expect(Buffer.from(encodeText(stored).bytes)).toEqual(bytes);
        }),
        seeded(100),
      );
    },
  );

  it('falls back to UTF-8 for text that Windows-1252 cannot hold', () => {
    const { bytes, encoding } = encodeText({ text: '# 日本', encoding: 'Windows-1252' });
    expect([Buffer.from(bytes).toString(), encoding]).toEqual(['# 日本', 'UTF-8']);
  });

  it('does not take binary data for text', () => {
    expect(decodeText(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13))).toBeUndefined();
  });
});
