import { countBelow } from '../lib/countBelow';
import { type Block, rangeOf } from '../syntax/block';
import type { PlacedBlock } from '../syntax/cutBlocks';
import { endOfLine, linesAround, startOfLine } from '../text/lines';
import type { Range } from '../text/textEdit';
import { type Definition, lookUp, type Model, type ParsedFile } from './model';
import { headOf, type Member, type Part, SCHEMA } from './parts';

/** A range in one of the design's files. */
export interface Place extends Range {
  readonly file: string;
}

export interface BlockLocation {
  readonly file: ParsedFile;
  /** Its position in the file's list of blocks. */
  readonly index: number;
  readonly start: number;
}

/** `Album` for `Album.tracks(side:)`, and `@auth` for `@auth(role:)`. */
export function cardOf(coordinate: string): string {
  return upTo('(', upTo('.', coordinate));
}

/** The coordinate of the row or card that shows this one: a field's argument is on the field's row. */
export function rowOf(coordinate: string): string {
  return coordinate.startsWith('@') ? coordinate : upTo('(', coordinate);
}

function upTo(character: string, text: string): string {
  const at = text.indexOf(character);
  return at === -1 ? text : text.slice(0, at);
}

export function findDefinition(model: Model, coordinate: string): Definition | undefined {
  const card = cardOf(coordinate);
  return card === SCHEMA ? model.schema : model.definitions.get(card);
}

/** The first part with this coordinate. For a type, that is its base. */
export function findPart(model: Model, coordinate: string): Part | undefined {
  return partOf(findDefinition(model, coordinate), coordinate);
}

/** As `findPart`, also among what the dialect supplies. That is in no file, and cannot be edited. */
export function findDeclaredPart(model: Model, coordinate: string): Part | undefined {
  return partOf(lookUp(model, cardOf(coordinate)), coordinate);
}

function partOf(definition: Definition | undefined, coordinate: string): Part | undefined {
  if (!definition || definition.coordinate === coordinate) return definition?.base;
  const row = rowOf(coordinate);
  const member = memberOf(definition, row);
  return row === coordinate ? member : member?.members.find((argument) => argument.coordinate === coordinate);
}

const memberIndexes = new WeakMap<Definition, Map<string, Member>>();
/** A search through this many members is quicker than making an index. */
const MOST_SEARCHED_MEMBERS = 32;

function memberOf(definition: Definition, row: string): Member | undefined {
  const { members } = definition;
  if (members.length <= MOST_SEARCHED_MEMBERS) return members.find(({ coordinate }) => coordinate === row);
  let index = memberIndexes.get(definition);
  if (!index) {
    // In reverse, so that the first of two with one name wins.
    index = new Map(members.toReversed().map((member) => [member.coordinate, member]));
    memberIndexes.set(definition, index);
  }
  return index.get(row);
}

const indexes = new WeakMap<Model, { searches: number; index?: Map<Block, BlockLocation> }>();
/** A keystroke looks up a few blocks, and a check thousands. Only the latter repays an index. */
const MOST_SEARCHES = 20;

export function locateBlock(model: Model, block: Block): BlockLocation {
  const known = indexes.get(model) ?? { searches: 0 };
  indexes.set(model, known);
  const location =
    known.searches++ < MOST_SEARCHES
      ? searchBlock(model, block)
      : (known.index ??= indexBlocks(model)).get(block);
  if (!location) throw new Error('This block is not part of the model.');
  return location;
}

function searchBlock({ files }: Model, block: Block): BlockLocation | undefined {
  for (const file of files) {
    const index = file.blocks.findIndex((placed) => placed.block === block);
    if (index !== -1) return { file, index, start: file.blocks[index]?.start ?? 0 };
  }
  return undefined;
}

function indexBlocks({ files }: Model): Map<Block, BlockLocation> {
  const locations = new Map<Block, BlockLocation>();
  for (const file of files)
    file.blocks.forEach(({ block, start }, index) => locations.set(block, { file, index, start }));
  return locations;
}

/** As `findPart`, but of a type with blocks in many files, one in this file if there is any. */
export function findPartIn(model: Model, coordinate: string, file: string | undefined): Part | undefined {
  const part = findPart(model, coordinate);
  const heads = part?.role === 'head' ? (findDefinition(model, coordinate)?.heads ?? []) : [];
  if (!part || heads.length < 2) return part;
  return [part, ...heads].find(({ block }) => locateBlock(model, block).file.name === file) ?? part;
}

/** The name of the file that holds a part. */
export function fileOf(model: Model, coordinate: string | undefined, preferred?: string): string | undefined {
  const part = coordinate === undefined ? undefined : findPartIn(model, coordinate, preferred);
  return part && locateBlock(model, part.block).file.name;
}

export function placeIn(model: Model, block: Block, range: Range): Place {
  const { file, start } = locateBlock(model, block);
  return { file: file.name, start: start + range.start, end: start + range.end };
}

/** Where a part's name stands. */
export function placeOfName(model: Model, part: Part): Place {
  return placeIn(model, part.block, rangeOf(part.nameNode ?? part.node));
}

/** The block that holds an offset, its two ends included. */
export function blockAt(file: ParsedFile, offset: number): PlacedBlock | undefined {
  const placed = file.blocks[countBelow(file.blocks, offset + 1, ({ start }) => start) - 1];
  return placed && offset <= placed.end ? placed : undefined;
}

/** What a caret points at. In a line's indentation, or behind its last token, that is what the line holds. */
export function coordinateAtCaret(file: ParsedFile, caret: number): string | undefined {
  const { start, text } = linesAround(file.rope, caret);
  const lineStart = start + startOfLine(text, caret - start);
  const line = text.slice(lineStart - start, endOfLine(text, caret - start));
  const code = line.replace(/[\s,]*(#[^"]*)?$/, '');
  const first = lineStart + Math.max(0, code.search(/[^\s|]/));
  const offset = code === '' ? caret : Math.min(Math.max(caret, first), lineStart + code.length);
  const placed = blockAt(file, offset);
  return placed && partAt(placed.block, offset - placed.start)?.coordinate;
}

/** The innermost part around an offset in a block. */
export function partAt(block: Block, offset: number): Part | undefined {
  const head = headOf(block);
  return head && innermostPart(head, offset);
}

function innermostPart(part: Part, offset: number): Part {
  const inner = part.members[countBelow(part.members, offset + 1, ({ node }) => rangeOf(node).start) - 1];
  return inner && offset <= rangeOf(inner.node).end ? innermostPart(inner, offset) : part;
}

/** The field of an argument, or the type of any other member. */
export function parentOf(coordinate: string): string {
  return coordinate.replace(/\(\w+:\)$|\.\w+$/, '');
}
