import { headOf } from '../model/parts';
import { cutBlocks } from '../syntax/cutBlocks';
import { withLineEnds } from '../text/lines';

const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*(\w*)[^\n`]*\n([^]*?)^[ \t]*\1[ \t]*$/gm;

const TEMPLATE =
  /(?:\b(?:gql|graphql|buildSchema)\s*\(?\s*|\/\*\s*GraphQL\s*\*\/\s*|\btypeDefs\s*[=:]\s*|(?=`#graphql))`([^]*?(?<!\\)(?:\\\\)*)`/g;

export function definesSomething(text: string): boolean {
  return cutBlocks(text).some(({ block }) => headOf(block));
}

/** The SDL in a Markdown file's fences. Fences of other languages, and of operations alone, are skipped. */
export function sdlInMarkdown(text: string): string[] {
  return fencesIn(text).flatMap(({ language, body }) =>
    /^(graphqls?|gql|sdl|text|)$/.test(language) && definesSomething(body) ? body : [],
  );
}

export function fencesIn(text: string): { language: string; body: string }[] {
  return [...withLineEnds(text, '\n').matchAll(FENCE)].map(([, , language = '', body = '']) => ({
    language: language.toLowerCase(),
    body: outdent(body),
  }));
}

/** The SDL in a program's `gql` templates. What they interpolate cannot be known, and becomes a comment. */
export function sdlInTemplates(text: string): string[] {
  return [...text.matchAll(TEMPLATE)]
    .map(([, body = '']) =>
      body.replace(
        /\\([`$\\])|^[ \t]*\$\{[^}]*\}[ \t]*$/gm,
        (whole, escaped?: string) => escaped ?? whole.replace('$', '# $'),
      ),
    )
    .map((body) => outdent(body.replace(/^#graphql/, '')))
    .filter(definesSomething);
}

function outdent(text: string): string {
  const lines = text.replace(/^\s*[\r\n]|\s+$/g, '').split(/\r\n?|\n/);
  const margin = lines.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return lines.map((line) => line.slice(margin)).join('\n');
}
