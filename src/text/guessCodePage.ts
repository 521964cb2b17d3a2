import { analyse } from 'chardet';
import { fromByteString, toByteString } from './byteStrings';
import { CODE_PAGES, type CodePage, decodeLossily } from './codePages';

const LONGEST_SAMPLE = 8000;

/** In points of the detector's confidence, which runs to 100. Windows-1252 is by far the commonest code page. */
const FLAW_COST = 20;
const HEAD_START = 8;

/** The detector's names for a code page, where they are not ours. It cannot tell close relatives apart. */
const DETECTED_AS: Partial<Record<CodePage, readonly string[]>> = {
  'Windows-1252': ['iso-8859-1'],
  'Windows-1250': ['iso-8859-2'],
  'Windows-1253': ['iso-8859-7'],
  'Windows-1254': ['iso-8859-9'],
  'Windows-1255': ['iso-8859-8'],
  GBK: ['gb18030'],
  'KOI8-U': ['koi8-r'],
};

/** What a wrong code page leaves in a text and writers do not, each with its weight. */
const MISREADINGS: readonly (readonly [RegExp, number])[] = [
  // No character at all.
  [/[\uFFFD\x80-\x9F\p{Co}]/gu, 3],
  // Two alphabets in one word, or one ideograph inside a Latin word.
  [/[a-z](?=[\u0370-\u0E7F])|[\u0370-\u0E7F](?=[a-z])/gi, 1],
  [/(?<=[a-zA-Z])[\u3400-\uD7FF](?![\u3000-\uD7FF])|(?<![\u3000-\uD7FF])[\u3400-\uD7FF](?=[a-z])/g, 1],
  // A capital or a symbol inside a word.
  [/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]/gu, 1],
  [
    /(?<=\p{L})(?![\0-\x7F´\u3000-\uFFFF])[\p{S}\p{No}¡¿§¶†‡‰‚„‹›«»](?=\p{L})|[\u2500-\u25A0¤¦¨¬¯¸˘˙˛˝ˇ]/gu,
    1,
  ],
  // A Latin word of nothing but accented letters, and a mark with no letter to stand on.
  [/(?<![a-zA-Z])[À-ɏ](?=[À-ɏ])|[À-ɏ](?=[À-ɏ]{3})/g, 1],
  [/(?<![\p{L}\p{M}])\p{M}/gu, 1],
  // Western and Central European letters that stand where only the other group's would.
  [/[ìòù](?=[a-z])|è(?=[aeiouí])|øí|(?<!\p{L})č(?![\p{L}.])|ŕ(?!\p{L})|[ąľ](?=.{0,80}[řěů])/gu, 0.5],
  // A final form that is not final.
  [/[ךםןףץς](?=\p{L})/gu, 1],
  // Half-width katakana, rare Thai letters, Hangul mixed with ideographs, and ideographs that are spaced like Korean.
  [/[\uFF61-\uFF9Fฃฅฆฌฎฏฑฒฦๅ๏๚๛]/g, 0.5],
  [/[가-힣](?=\p{sc=Han})|\p{sc=Han}(?= \p{sc=Han}|[가-힣])/gu, 1],
];

/** The two-byte characters that are in everyday use: each standard's first level, with its kana and punctuation. */
const EVERYDAY: Partial<Record<CodePage, RegExp>> = {
  Shift_JIS: /[\x81-\x83\x88-\x98][^]|([\x84-\x9F\xE0-\xFC][^])/g,
  GBK: /[\xA1\xA3\xB0-\xD7][\xA1-\xFE]|([\x81-\xFE][^])/g,
  'EUC-JP': /[\xA1\xA3-\xA5\xB0-\xCF][\xA1-\xFE]|([\x81-\xFE][^])/g,
  'EUC-KR': /[\xA1\xA3\xB0-\xC8][\xA1-\xFE]|([\x81-\xFE][^])/g,
  Big5: /[\xA1\xA4-\xC5][^]|([\x81-\xFE][^])/g,
};

/**
 * The likeliest code page. The detector's statistics need a paragraph, and a schema may have three words outside ASCII.
 * So each code page also loses points for every sign that it misreads the text.
 */
export function guessCodePage(bytes: Uint8Array): CodePage {
  const sample = sampleOf(bytes);
  const sampleBytes = fromByteString(sample);
  const matches = analyse(sampleBytes);
  const scored = CODE_PAGES.map((codePage) => {
    const names = [codePage.toLowerCase(), ...(DETECTED_AS[codePage] ?? [])];
    const confidence = matches.find(({ name }) => names.includes(name.toLowerCase()))?.confidence ?? 0;
    const text = decodeLossily(sampleBytes, codePage);
    const flaws = MISREADINGS.reduce(
      (sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0),
      countRare(sample, codePage) / 2,
    );
    return {
      codePage,
      score: confidence - flaws * FLAW_COST + (codePage === 'Windows-1252' ? HEAD_START : 0),
    };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).codePage;
}

function countRare(sample: string, codePage: CodePage): number {
  const pattern = EVERYDAY[codePage];
  return pattern ? [...sample.matchAll(pattern)].filter(([, rare]) => rare !== undefined).length : 0;
}

/** The strings and comments that have bytes outside ASCII. The names around them would make every file look English. */
function sampleOf(bytes: Uint8Array): string {
  let sample = ' ';
  for (const [stretch] of toByteString(bytes).matchAll(/[^"#\r\n]+/g)) {
    const first = stretch.search(/[\x80-\xFF]/);
    if (first >= 0)
      sample += `${stretch.slice(Math.max(0, first - 200), first + LONGEST_SAMPLE).replace(/^ +/, '')} \n`;
    if (sample.length > LONGEST_SAMPLE) break;
  }
  return sample;
}
