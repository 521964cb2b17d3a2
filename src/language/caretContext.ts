import { countBelow } from '../lib/countBelow';
import { lookUp, type Model, type ParsedFile } from '../model/model';
import { namedTypeOf } from '../model/parts';
import type { ReferenceRole } from '../model/references';
import { readToken } from '../syntax/tokens';
import { hasLineEnd } from '../text/lines';

/** What may be written at a caret. `owner` is the name of the definition that it is in. */
export type CaretContext =
  | { readonly at: 'top' | 'after-extend' | 'location' | 'directive-tail' }
  | {
      readonly at: 'extended-type' | 'after-name' | 'member-name';
      readonly keyword: string;
      readonly owner: string;
    }
  | { readonly at: 'type'; readonly role: ReferenceRole; readonly owner: string }
  | { readonly at: 'directive'; readonly location: string }
  /** An argument of an applied directive, or a field of an input object. */
  | { readonly at: 'entry'; readonly of: string; readonly given: readonly string[] }
  | { readonly at: 'value'; readonly type: string };

/** An open bracket. */
interface Frame {
  readonly kind: 'body' | 'parameters' | 'entries' | 'list';
  /** For entries, the directive or input that declares them. */
  readonly of?: string | undefined;
  readonly given: string[];
  /** The named type of the member or entry being read. */
  type?: string | undefined;
  isInValue?: boolean;
}

const HEAD_LOCATIONS = new Map([
  ['type', 'OBJECT'],
  ['input', 'INPUT_OBJECT'],
  ...['schema', 'scalar', 'interface', 'union', 'enum'].map((word) => [word, word.toUpperCase()] as const),
]);
const MEMBER_LOCATIONS = new Map([
  ['type', 'FIELD_DEFINITION'],
  ['interface', 'FIELD_DEFINITION'],
  ['input', 'INPUT_FIELD_DEFINITION'],
  ['enum', 'ENUM_VALUE'],
]);

/**
 * Reads only the tokens before the caret, so it does not matter what is missing behind it.
 * `offset` is the start of the word being typed. `undefined` in strings, comments and operations.
 */
export function contextAt(
  model: Model,
  { rope, blocks }: ParsedFile,
  offset: number,
): CaretContext | undefined {
  const index = countBelow(blocks, offset, (placed) => placed.start) - 1;
  const start = blocks[index]?.start ?? 0;
  // What follows a description tells whether it is closed.
  return contextIn(model, rope.slice(start, blocks[index + 2]?.end), offset - start);
}

/** `text` starts with the definition that the offset is in or behind. */
function contextIn(model: Model, text: string, offset: number): CaretContext | undefined {
  const frames: Frame[] = [];
  const head: string[] = [];
  let [beforeLast, last, lastEnd] = ['', '', 0];
  for (
    let token = readToken(text, 0);
    token.kind !== 'end' && token.start < offset;
    token = readToken(text, token.end)
  ) {
    const word = text.slice(token.start, token.end);
    const isOpenString = word.startsWith('"') && token.kind !== 'string';
    if (
      token.end > offset ||
      (isOpenString && (token.end === offset || token.kind === 'unclosed-description'))
    )
      return undefined;
    if (frames.length === 0 && token.kind === 'name') head.push(word);
    const isDeclaration = frames.length === 0 && head[0] === 'directive' && head.length === 2;
    readInto(model, frames, {
      word,
      last,
      isName: token.kind === 'name',
      isAfterDirective: beforeLast === '@' && !isDeclaration,
    });
    [beforeLast, last, lastEnd] = [last, word, token.end];
  }
  const gap = text.slice(lastEnd, offset);
  if (/#[^\r\n]*$/.test(gap)) return undefined;
  const isExtension = head[0] === 'extend';
  const [keyword = '', owner = ''] = head.slice(isExtension ? 1 : 0);
  const frame = frames.at(-1);
  if (frame)
    return HEAD_LOCATIONS.has(keyword) || keyword === 'directive'
      ? contextInside(frame, last, keyword, owner)
      : undefined;

  if (last === '}' || keyword === '') return { at: last === 'extend' ? 'after-extend' : 'top' };
  if (owner === '' && keyword !== 'schema')
    return isExtension
      ? { at: 'extended-type', keyword, owner }
      : HEAD_LOCATIONS.has(keyword) || last === '@'
        ? undefined
        : { at: 'top' };
  if (last === '@') return { at: 'directive', location: HEAD_LOCATIONS.get(keyword) ?? '' };
  if (keyword === 'directive' && (last === 'on' || last === '|')) return { at: 'location' };
  if (keyword === 'directive' && !head.slice(2).includes('on')) return { at: 'directive-tail' };
  if (last === '=' || last === '|') return { at: 'type', role: 'union-member', owner };
  if (last === 'implements' || last === '&') return { at: 'type', role: 'implements', owner };
  if (hasLineEnd(gap)) return { at: 'top' };
  return last === owner ? { at: 'after-name', keyword, owner } : undefined;
}

function readInto(
  model: Model,
  frames: Frame[],
  step: { word: string; last: string; isName: boolean; isAfterDirective: boolean },
): void {
  const { word, last, isName, isAfterDirective } = step;
  const frame = frames.at(-1);
  if (word === '{')
    frames.push(frame ? { kind: 'entries', of: frame.type, given: [] } : { kind: 'body', given: [] });
  else if (word === '(')
    frames.push(
      isAfterDirective ? { kind: 'entries', of: `@${last}`, given: [] } : { kind: 'parameters', given: [] },
    );
  else if (!frame) return;
  else if (word === '}' || word === ')' || (word === ']' && frame.kind === 'list')) frames.pop();
  else if (word === '[' && (frame.isInValue || frame.kind === 'list'))
    frames.push({ kind: 'list', type: frame.type, given: [] });
  else if (word === '=' || word === ':') frame.isInValue = word === '=' || frame.kind === 'entries';
  else if (isName && frame.kind === 'entries' && last !== ':') {
    const type = lookUp(model, frame.of ?? '')?.members.find(({ name }) => name === word)?.type;
    frame.type = type && namedTypeOf(type).name.value;
    frame.given.push(word);
  } else if (isName && frame.kind !== 'list' && !frame.isInValue && (last === ':' || last === '['))
    frame.type = word;
}

function contextInside(frame: Frame, last: string, keyword: string, owner: string): CaretContext | undefined {
  if (frame.kind === 'list' || (frame.isInValue && (last === '=' || last === ':')))
    return { at: 'value', type: frame.type ?? '' };
  if (frame.kind === 'entries') return { at: 'entry', of: frame.of ?? '', given: frame.given };
  const isArgument = frame.kind === 'parameters';
  if (last === '@')
    return {
      at: 'directive',
      location: isArgument ? 'ARGUMENT_DEFINITION' : (MEMBER_LOCATIONS.get(keyword) ?? ''),
    };
  if (last !== ':' && last !== '[') return isArgument ? undefined : { at: 'member-name', keyword, owner };
  return {
    at: 'type',
    owner,
    role: isArgument
      ? 'argument'
      : keyword === 'input'
        ? 'input-field'
        : keyword === 'schema'
          ? 'root'
          : 'field',
  };
}
