import { expect, it } from 'vitest';
import { sdlInTemplates } from './embeddedSdl';

it('finds the end of a template of 9 MB', () => {
  const sdl = `"${'lorem ipsum '.repeat(750_000)}" scalar Long`;
  expect(sdlInTemplates(`gql\`${sdl}\`;`).map(({ length }) => length)).toEqual([sdl.length]);
});

it('tells an escaped backtick from one after an escaped backslash', () => {
  expect(sdlInTemplates('gql`scalar A # \\` \\\\`; gql`scalar B`')).toEqual(['scalar A # ` \\', 'scalar B']);
});
