import { Lexer, Source, type Token, TokenKind } from 'graphql';
import { expect } from 'vitest';
import { findProblems } from '../diagnostics/findProblems';
import { findFixes } from '../diagnostics/fixes/findFixes';
import { Refusal } from '../edits/edit';
import { updateModel } from '../model/model';
import { partsIn } from '../model/parts';
import { headsOf } from '../model/references';
import { modelOf, oracleErrors } from './models';

/** Drops, swaps or repeats a token, changes a name, or removes a member. */
export function damage(text: string, next: (below: number) => number): string {
  const lexer = new Lexer(new Source(text));
  const tokens: Token[] = [];
  while (lexer.advance().kind !== TokenKind.EOF) tokens.push(lexer.token);
  const pick = <T>(list: readonly T[]): T => list[next(list.length)]!;
  const source = ({ start, end }: Token) => text.slice(start, end);
  const splice = (start: number, end: number, middle: string) =>
    `${text.slice(0, start)} ${middle} ${text.slice(end)}`;
  const names = tokens.filter(({ kind }) => kind === TokenKind.NAME);
  const index = next(tokens.length - 1);
  const [token, following, name] = [tokens[index]!, tokens[index + 1]!, pick(names)];
  return pick([
    () => splice(token.start, token.end, ''),
    () => splice(token.start, following.end, `${source(following)} ${source(token)}`),
    () => splice(token.end, token.end, source(token)),
    () => splice(name.start, name.end, pick(names).value),
    () => splice(name.start, name.end, pick(['Other', '__reserved', 'Int', 'true', 'Mutation'])),
    () => {
      const model = modelOf(text);
      const { node, block } = pick(headsOf(model).flatMap(partsIn));
      const { start } = model.files[0]!.blocks.find((placed) => placed.block === block)!;
      return splice(start + node.loc!.start, start + node.loc!.end, '');
    },
  ])();
}

/** What graphql-js accepts and we still warn of, as docs/problems.md lists. */
const OURS_ALONE = ['operation-in-schema', 'misfit-value'];

/** Also tries every fix, which may refuse but not fail. Returns whether the schema is rejected. */
export function expectAgreement(text: string): boolean {
  const model = modelOf(text);
  const problems = findProblems(model);
  const ours = problems.filter(({ severity, code }) => severity !== 'hint' && !OURS_ALONE.includes(code));
  const theirs = oracleErrors(text);
  expect(ours.length > 0, `${ours[0]?.message ?? theirs[0]}\n${text.slice(0, 3000)}`).toBe(theirs.length > 0);
  expect(ours.map(({ code }) => code)).not.toContain('invalid-schema');
  for (const fix of ours.slice(0, 3).flatMap((problem) => findFixes(model, problem))) {
    try {
      updateModel(model, fix.edit(model).changes);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return theirs.length > 0;
}
