import fc from 'fast-check';
import { getNamedType, isAbstractType, isCompositeType, isUnionType } from 'graphql';
import { expect, it } from 'vitest';
import { importFiles } from '../importing/importFiles';
import { buildModel } from '../model/model';
import { corpusEntries, readEntry } from '../testing/corpus';
import { seeded } from '../testing/schemas';
import { executableSchema } from './executableSchema';
import { queryFor } from './queryFor';
import { runOperation } from './runOperation';

const SYNTAX_SAMPLE = /^(kitchen-sink|prettier|legacy\/kitchen-sink)/;

it.for(corpusEntries().filter(({ entry }) => !SYNTAX_SAMPLE.test(entry)))(
  'a query for a field of $entry runs, and answers it',
  async ({ entry }, { skip }) => {
    const schema = executableSchema(buildModel(importFiles(readEntry(entry)).files));
    const reached = new Set(
      [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].filter(Boolean),
    );
    const fields: string[] = [];
    for (const type of reached) {
      const possible = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
      for (const object of possible) reached.add(object);
      for (const field of isUnionType(type) || possible.length === 0 ? [] : Object.values(type.getFields())) {
        fields.push(`${type.name}.${field.name}`);
        if (isCompositeType(getNamedType(field.type))) reached.add(getNamedType(field.type));
      }
    }
    skip(fields.length === 0, 'Its platform generates the roots.');
    for (const coordinate of fc.sample(fc.constantFrom(...fields), seeded(60))) {
      const operation = queryFor(schema, coordinate);
      const { text } = await runOperation(schema, operation);
      expect(
        [JSON.parse(text)].flat().flatMap(({ errors = [] }) => errors),
        operation.text,
      ).toEqual([]);
      expect(text, operation.text).toContain(`"${coordinate.split('.')[1]}":`);
    }
  },
);
