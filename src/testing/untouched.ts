import { type ASTNode, Kind, parse, print, type Token, TokenKind } from 'graphql';
import { expect } from 'vitest';

// These checks read the two texts with graphql-js alone, so they share no mistake with the edits.

interface Piece {
  readonly key: string;
  readonly node: ASTNode;
  readonly source: string;
  readonly children: Piece[];
}

function toPiece(text: string, node, parent = ''): Piece {
  const key = `${parent}/${node.kind} ${node.name?.value ?? node.operation ?? ''}`;
  const lists = [
    node.fields,
    node.values,
    node.arguments,
    node.types,
    node.operationTypes,
    node.interfaces,
    node.locations,
  ];
  const children = [...lists.flat(), ...(node.directives ?? [])].filter(
    (child) => child?.kind && child.kind !== Kind.ARGUMENT,
  );
  return {
    key,
    node,
    source: text.slice(node.loc.start, node.loc.end),
    children: children.map((child) => toPiece(text, child, key)),
  };
}

function flatten(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => [piece, ...flatten(piece.children)]);
}

function read(text: string) {
  const document = parse(`${text}\nscalar TheEnd`);
  const comments: Token[] = [];
  for (let token: Token | null = document.loc!.startToken; token; token = token.next) {
    if (token.kind === TokenKind.COMMENT) comments.push(token);
  }
  return { pieces: flatten(document.definitions.slice(0, -1).map((node) => toPiece(text, node))), comments };
}

function lineEndsOf(text: string) {
  return new Set(text.match(/\r\n?|\n/g));
}

/** The edits that may take a member out of the text, and with it the comments attached to it. */
const REMOVING = /^(remove|stopImplementing|setRoot|setLocation|undeprecate|gatherArguments)/;

export function expectOnlyTouched(before: string, after: string, edit: string, label: string) {
  if (before === after) return;
  const [old, now] = [read(before), read(after)];
  const byMeaning = (pieces: Piece[]) => {
    const sources = new Map<string, string[]>();
    for (const { key, node, source } of pieces)
      sources.set(key + print(node), [...(sources.get(key + print(node)) ?? []), source]);
    return sources;
  };

  // Whatever means the same as before is written the same as before.
  const [oldSources, newSources] = [byMeaning(old.pieces), byMeaning(now.pieces)];
  const rewritten = [...oldSources].filter(([meaning, sources]) =>
    newSources.get(meaning)?.every((source) => !sources.includes(source)),
  );
  if (edit !== 'reorder') expect(rewritten, label).toEqual([]);

  // A comment goes only with something that went: it was inside it, on its last line, or directly above it.
  const kept = new Set(now.comments.map(({ value }) => value));
  const countOf = (pieces: Piece[], key: string) => pieces.filter((piece) => piece.key === key).length;
  const lost = old.comments.filter(({ value }) => !kept.has(value));
  const gone =
    lost.length > 0 && REMOVING.test(edit)
      ? old.pieces.filter(({ key }) => countOf(now.pieces, key) < countOf(old.pieces, key))
      : [];
  const isAttached = (comment: Token, { node }: Piece) => {
    const { start, end } = node.loc!;
    if (comment.start >= end) return /^[ \t,|&]*$/.test(before.slice(end, comment.start));
    return (
      comment.start >= start ||
      /^(#[^\r\n]*(\r\n?|\n)[ \t]*)+[|&]?[ \t]*$/.test(before.slice(comment.start, start))
    );
  };
  expect(
    lost.filter((comment) => !gone.some((piece) => isAttached(comment, piece))).map(({ value }) => value),
    label,
  ).toEqual([]);

  if (lineEndsOf(before).size > 0)
    expect(
      [...lineEndsOf(after)].filter((end) => !lineEndsOf(before).has(end)),
      label,
    ).toEqual([]);
  if (after.trim() !== '' && before.trim() !== '')
    expect(/[\r\n]$/.test(after), `${label} and the final line end`).toBe(/[\r\n]$/.test(before));
}
