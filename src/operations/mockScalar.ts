import { type GraphQLLeafType, isEnumType } from 'graphql';
import { wordsOf } from '../text/wording';

/** FNV-1a, so that the same place always gets the same value. */
export function mix(seed: number, text: string): number {
  let hash = seed ^ 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

export function pickBy<T>(seed: number, items: readonly T[]): T | undefined {
  return items[seed % items.length];
}

type Maker = (seed: number) => unknown;

const oneOf =
  (list: string) =>
  (seed: number): string =>
    pickBy(seed, list.split(', ')) ?? '';
const between =
  (least: number, most: number) =>
  (seed: number): number =>
    least + (seed % (most - least + 1));
const first = oneOf('Alex, Robin, Sam, Kim, Noor, Jo, Sasha, Mika');
const last = oneOf('Rivers, Stone, Fields, Brook, Hill, Marsh, Wood');
const fullName = (seed: number): string => `${first(seed)} ${last(seed >>> 8)}`;
const title = (seed: number): string =>
  `${oneOf('Quiet, Northern, Amber, Early, Open, Little, Silver')(seed)} ${oneOf('Harbour, Garden, Signal, Meadow, Lantern, Orchard')(seed >>> 8)}`;
const slug = (seed: number): string => title(seed).toLowerCase().replace(' ', '-');
const moment = (seed: number): string =>
  new Date(Date.UTC(2024, 0, 1) + (seed % 1_000_000) * 60_000).toISOString().replace('.000', '');
const hex = (seed: number, length: number): string =>
  ['a', 'b', 'c', 'd', 'e']
    .map((salt) => mix(seed, salt).toString(16).padStart(8, '0'))
    .join('')
    .slice(0, length);
const price = (seed: number): number => between(199, 19_999)(seed) / 100;
const id = (seed: number): string => String(between(1000, 9999)(seed));

/** By the words of a name, which are joined by spaces. The first that matches counts. */
type Table = readonly (readonly [RegExp, Maker])[];

const TEXTS: Table = [
  [/\b(uuid|guid)$/, (seed) => hex(seed, 32).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-')],
  [/\b(u?id|number|code|sku)$/, id],
  [/\be ?mail\b/, (seed) => `${first(seed).toLowerCase()}@example.com`],
  [/\b(avatar|image|photo|picture|thumbnail|logo|icon)\b/, (seed) => `https://example.com/${slug(seed)}.png`],
  [/\b(ur[il]|link|href|website|homepage)\b/, (seed) => `https://example.com/${slug(seed)}`],
  [/\b(date time|datetime|timestamp\w*|instant|at|created|updated)$/, moment],
  [/\b(date|day|birthday|dob)\b/, (seed) => moment(seed).slice(0, 10)],
  [/\btime\b/, moment],
  [/\b(tele)?phone\b/, (seed) => `+1 202 555 01${between(10, 99)(seed)}`],
  [/\b(first|given) ?name$/, first],
  [/\b(last|family|sur) ?name$/, (seed) => last(seed >>> 8)],
  [/\b(user ?name|login|handle|nickname)$/, (seed) => `${first(seed).toLowerCase()}${seed % 90}`],
  [
    /\b(user|author|person|people|customer|artist|member|employee|actor|owner|profile|full|display) name$/,
    fullName,
  ],
  [/\b(cursor|token|hash|sha|oid|key|secret|password)\b/, (seed) => hex(seed, 16)],
  [/\b(slug|path|tags?)\b/, slug],
  [/\bcolou?r\b/, (seed) => `#${hex(seed, 6)}`],
  [/\bcity\b/, oneOf('Lisbon, Osaka, Nairobi, Quebec, Tartu')],
  [/\bcountry\b/, oneOf('Portugal, Japan, Kenya, Canada, Estonia')],
  [/\b(street|address)\b/, (seed) => `${between(1, 99)(seed)} ${last(seed >>> 8)} Lane`],
  [/\bcurrency\b/, oneOf('EUR, USD, JPY, GBP')],
  [/\b(locale|language)\b/, oneOf('en, fr, pt, ja')],
  [/\b(status|state)$/, oneOf('active, pending, closed')],
  [/\bhtml\b/, (seed) => `<p>${title(seed)}</p>`],
  [
    /\b(description|body|text|summary|content|message|comment|bio|note|reason)\b/,
    (seed) => `A few words about the ${title(seed).toLowerCase()}.`,
  ],
];

const WHOLE_NUMBERS: Table = [
  [/\byear$/, between(1980, 2024)],
  [/\bage$/, between(18, 80)],
  [/\b(rating|stars|priority|level|quantity|qty)$/, between(1, 5)],
  [/\b(first|last|limit|size|page)$/, () => 2],
  [/\b(seconds|duration)$/, between(90, 420)],
  [/\b(timestamp|at)$/, between(1_700_000_000, 1_760_000_000)],
];

const FRACTIONS: Table = [
  [/\blat(itude)?$/, (seed) => between(-9000, 9000)(seed) / 100],
  [/\b(lng|lon(gitude)?)$/, (seed) => between(-18_000, 18_000)(seed) / 100],
  [/\b(rating|score)$/, (seed) => between(10, 50)(seed) / 10],
];

const SCALARS: Table = [
  [/\b(jsonb?|object|map|any)$/, (seed) => ({ key: slug(seed) })],
  [/\b(big ?int|small ?int|long|int\d*|integer)$/, between(1, 99_999)],
  [/\b(decimal|money|numeric|float\d*)$/, price],
];

function makerIn(table: Table, names: string): Maker | undefined {
  const words = wordsOf(names).join(' ');
  return table.find(([pattern]) => pattern.test(words))?.[1];
}

/** A value that suits the scalar's name, or else the names of the field and of its type. */
export function mockScalar(type: GraphQLLeafType, owner: string, field: string, seed: number): unknown {
  if (isEnumType(type)) {
    const current = type.getValues().filter(({ deprecationReason }) => typeof deprecationReason !== 'string');
    return pickBy(seed, current.length > 0 ? current : type.getValues())?.name;
  }
  if (type.name === 'ID') return id(seed);
  if (type.name === 'Boolean') return seed % 2 === 0;
  if (type.name === 'Int') return (makerIn(WHOLE_NUMBERS, field) ?? between(1, 100))(seed);
  if (type.name === 'Float') return (makerIn(FRACTIONS, field) ?? price)(seed);
  const byScalar = makerIn(SCALARS, type.name) ?? makerIn(TEXTS, type.name);
  return (
    byScalar ??
    makerIn(TEXTS, field) ??
    (field === 'name'
      ? makerIn(
          TEXTS.filter(([, maker]) => maker === fullName),
          `${owner} name`,
        )
      : undefined) ??
    title
  )(seed);
}
