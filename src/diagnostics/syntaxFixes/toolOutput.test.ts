import { expect, it } from 'vitest';
import { updateModel } from '../../model/model';
import { faultsOf, modelOf, readCase, textOf } from '../../testing/models';
import { findSyntaxMistakes } from './findSyntaxMistakes';

const SDL = 'type Query { kilns: [Kiln!] }\ntype Kiln { id: ID! peak: Int }\n';

it.each([
  readCase('sources/banner-above-sdl.graphql').toString(),
  `yarn run v1.22.19\n$ node print.js\n${SDL}Done in 0.52s.\n`,
  `> shop@1.0.0 schema /srv/shop\r\n> tsx print.ts --type "sdl" # all\r\n\r\n${SDL}`,
  `(node:41) ExperimentalWarning: The Fetch API is experimental\n(Use \`node --trace-warnings ...\`)\n${SDL}`,
  `[dotenv@17.2.0] injecting env (2) from .env\n${SDL}`,
  `Fetching schema from http://localhost:4000\n${SDL}`,
])('names a tool’s lines, and one fix removes them all: %j', (text) => {
  const model = modelOf(text);
  expect([...model.definitions.keys()]).toEqual(['Query', 'Kiln']);
  expect(new Set(faultsOf(model).map(({ code }) => code))).toEqual(new Set(['tool-output']));
  const [mistake] = model.files[0]!.blocks.flatMap(({ block }) => findSyntaxMistakes(model, block));
  expect(textOf(updateModel(model, mistake!.fixes[0]!.edit(model).changes))).toBe(SDL);
});

it('leaves a quotation in a description alone', () => {
  const faults = faultsOf(modelOf('type Query {\n"""\n> Quoted\n""" a: ! }'));
  expect(faults.map(({ code }) => code)).not.toContain('tool-output');
});
