import { type ASTNode, visit } from 'graphql';
import { type Block, rangeOf } from '../syntax/block';
import { endOfGroup, readWords, type Word } from '../syntax/words';
import type { NameInBlock } from './operationNames';

const TYPE_KEYWORD = /^(type|interface|union|enum|input|scalar)$/;
const OPERATION_KEYWORD = /^(query|mutation|subscription|fragment|\{)$/;

/** Where a word stands in its block. */
interface Context {
  readonly words: readonly Word[];
  readonly keyword: string;
  /** The index of the definition's own name. */
  readonly nameIndex: number;
  /** How many braces are open. */
  depth: number;
  /** Between `implements` and the members. */
  isInInterfaces: boolean;
  /** The index at which a field's arguments end. */
  argumentsEnd: number;
}

/** The names in a block's half-typed parts, where the words around them leave no doubt what they stand for. */
export function unparsedNames({ text, node }: Block): NameInBlock[] {
  const parsed = new Set<number>();
  if (node) {
    const note = (inner: ASTNode): void => void parsed.add(rangeOf(inner).start);
    visit(node, { Name: note, EnumValue: note });
  }
  return guessNames(readWords(text)).filter(({ range }) => !parsed.has(range.start));
}

function guessNames(words: readonly Word[]): NameInBlock[] {
  const context = readHead(words);
  const names: NameInBlock[] = [];
  let latestType = '';
  for (let index = 0, word; (word = words[index]); index++) {
    const next = words[index + 1];
    if (word.text === '@' && next?.kind === 'name') {
      names.push({ coordinate: `@${next.text}`, range: next });
      const hasValues = words[index + 2]?.text === '(' && words[index - 1]?.text !== 'directive';
      index = hasValues ? endOfGroup(words, index + 2) : index + 1;
    } else if (word.text === '=' && latestType !== '' && context.keyword !== 'union' && !next?.startsLine) {
      const value = words.slice(index + 1, endOfGroup(words, index + 1) + 1);
      if (!value.some((inner) => inner.text === '{' || inner.text === ':')) {
        for (const inner of value)
          if (inner.kind === 'name') names.push({ coordinate: `${latestType}.${inner.text}`, range: inner });
      }
      index += value.length;
    } else if (word.kind !== 'name') {
      if (word.text === '{' || word.text === '}') context.depth += word.text === '{' ? 1 : -1;
      if (word.text === '(') context.argumentsEnd = Math.max(context.argumentsEnd, word.closedAt ?? 0);
      if (word.text === '{' || word.text === ':') context.isInInterfaces = false;
    } else if (
      context.depth === 0 &&
      index > context.nameIndex &&
      /^(implements?|extends)$/.test(word.text)
    ) {
      context.isInInterfaces = true;
    } else if (isTypeName(context, index)) {
      names.push({ coordinate: word.text, range: word });
      if (index !== context.nameIndex) latestType = word.text;
    } else if (isFieldName(context, index)) {
      names.push({ coordinate: `${words[context.nameIndex]?.text ?? ''}.${word.text}`, range: word });
    }
  }
  return names;
}

function readHead(words: readonly Word[]): Context {
  let index = words[0]?.kind === 'string' ? 1 : 0;
  const isExtension = /^extends?$/.test(words[index]?.text ?? '');
  if (isExtension) index++;
  const keyword = words[index]?.text.toLowerCase() ?? '';
  const lacksKeyword = isExtension && keyword !== 'schema' && keyword !== 'directive';
  const nameIndex = TYPE_KEYWORD.test(keyword) ? index + 1 : lacksKeyword ? index : -1;
  return { words, keyword, nameIndex, depth: 0, isInInterfaces: false, argumentsEnd: 0 };
}

function isTypeName({ words, keyword, nameIndex, depth, isInInterfaces }: Context, index: number): boolean {
  if (index <= nameIndex) return index === nameIndex;
  let before = index - 1;
  while (/^[[!<]$/.test(words[before]?.text ?? '')) before -= words[before]?.text === '<' ? 2 : 1;
  const previous = words[before];
  if (OPERATION_KEYWORD.test(keyword)) {
    // Among selections, a colon follows an alias or an argument.
    if (previous?.text === 'on') return depth === 0 || words[before - 1]?.text === '.';
    return previous?.text === ':' && depth === 0;
  }
  if (keyword === 'enum' || keyword === 'scalar') return false;
  const startsLine = words[before + 1]?.startsLine === true;
  if (previous?.text === ':') return !(startsLine && beginsField(words, index));
  if (beginsField(words, index)) return false;
  // `owner Kiln` lacks only its colon.
  const followsField = previous?.text === ')' || (previous?.kind === 'name' && previous.startsLine);
  return keyword === 'union' || isInInterfaces || (depth > 0 && followsField && !startsLine);
}

function isFieldName({ words, nameIndex, depth, argumentsEnd }: Context, index: number): boolean {
  const isFirst = words[index]?.startsLine === true || words[index - 1]?.text === '{';
  return nameIndex !== -1 && depth === 1 && index > argumentsEnd && isFirst && beginsField(words, index);
}

function beginsField(words: readonly Word[], index: number): boolean {
  const next = words[index + 1]?.text;
  return next === ':' || next === '(';
}
