import { it } from 'vitest';
import { EXECUTABLE_LOCATIONS, TYPE_SYSTEM_LOCATIONS } from '../model/directives';
import { SCHEMA } from '../model/parts';
import { expectEdits } from '../testing/expectEdit';
import { addDefinition } from './addDefinition';
import { addMember } from './addMember';
import { applyDirective, deprecate } from './applyDirective';
import { setLocation, setRepeatable } from './declareDirective';
import { describe } from './describe';
import { extendWithDirective, extendWithMember, extendWithRoot } from './extend';
import { implement } from './implement';
import { rename } from './rename';
import { reorder } from './reorder';
import { retype } from './retype';
import { setRoot } from './roots';
import { setDefault } from './setDefault';

const define = (kind, name: string, ...members: string[]) => [
  addDefinition(kind, name),
  ...members.map((member) => addMember(name, member)),
];
const tag = (coordinate: string) => applyDirective(coordinate, 'tag');
const locations = [...TYPE_SYSTEM_LOCATIONS, ...EXECUTABLE_LOCATIONS].filter(
  (location) => location !== 'FIELD_DEFINITION',
);

it('builds every construct of the type system through edits alone', () => {
  expectEdits(
    [
      ...define('object', 'Query', 'grid: Float'),
      ...define('scalar', 'Url'),
      ...define('enum', 'Size', 'BIG', 'SMALL'),
      ...define('input', 'Key', 'id: ID', 'url: Url'),
      ...define('interface', 'Node', 'id: ID!'),
      ...define('interface', 'Named', 'name: String'),
      ...define('object', 'Shop'),
      ...define('object', 'Writes', 'open(key: Key!): Shop'),
      ...define('object', 'Events', 'opened: Shop'),
      ...define('union', 'Hit', 'Shop'),
      addDefinition('directive', 'tag'),
      addMember('@tag', 'weight: Int = 1'),
      ...locations.map((location) => setLocation('@tag', location, true)),
      setRepeatable('@tag', true),
      implement('Named', 'Node'),
      implement('Shop', 'Named'),
      retype('Query.grid', '[[Float!]]!'),
      addMember('Query.grid', 'size: Size'),
      setDefault('Query.grid(size:)', 'SMALL'),
      reorder('Size.SMALL', -1),
      applyDirective('Url', 'specifiedBy', new Map([['url', '"https://example.com/url"']])),
      applyDirective('Key', 'oneOf'),
      rename('Query', 'Reads'),
      setRoot('mutation', 'Writes'),
      extendWithRoot('subscription', 'Events'),
      extendWithMember('Shop', 'url: Url'),
      extendWithMember('Named', 'rank: Int'),
      extendWithMember('Hit', 'Events'),
      extendWithMember('Size', 'HUGE'),
      extendWithMember('Key', 'slug: String'),
      extendWithDirective('Url', 'tag', new Map([['weight', '2']])),
      ...[
        SCHEMA,
        'Shop',
        'Shop',
        'Shop.url',
        'Reads.grid(size:)',
        'Node',
        'Hit',
        'Size',
        'Size.BIG',
        'Key',
        'Key.id',
      ].map(tag),
      deprecate('Shop.url', 'Gone'),
      deprecate('Size.HUGE'),
      deprecate('Key.slug'),
      deprecate('Reads.grid(size:)'),
      ...[SCHEMA, 'Reads', 'Reads.grid', 'Writes.open(key:)', 'Size.SMALL', 'Key.url', '@tag'].map(
        (coordinate) => describe(coordinate, 'Doc'),
      ),
    ],
    `
      "Doc"
      schema @tag {
        query: Reads
        mutation: Writes
      }

      extend schema {
        subscription: Events
      }

      "Doc"
      type Reads {
        "Doc"
        grid(size: Size = SMALL @tag @deprecated): [[Float!]]!
      }

      scalar Url @specifiedBy(url: "https://example.com/url")

      extend scalar Url @tag(weight: 2)

      enum Size @tag {
        "Doc"
        SMALL
        BIG @tag
      }

      extend enum Size {
        HUGE @deprecated
      }

      input Key @oneOf @tag {
        id: ID @tag
        "Doc"
        url: Url
      }

      extend input Key {
        slug: String @deprecated
      }

      interface Node @tag {
        id: ID!
      }

      interface Named implements Node {
        name: String
        id: ID!
      }

      extend interface Named {
        rank: Int
      }

      type Shop implements Named & Node @tag @tag {
        name: String
        id: ID!
        rank: Int
      }

      extend type Shop {
        url: Url @tag @deprecated(reason: "Gone")
      }

      type Writes {
        open("Doc" key: Key!): Shop
      }

      type Events {
        opened: Shop
      }

      union Hit @tag = Shop

      extend union Hit = Events

      "Doc"
      directive @tag(weight: Int = 1) repeatable on FIELD_DEFINITION | ${locations.join(' | ')}
    `,
  );
});
