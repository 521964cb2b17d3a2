import type { ConstDirectiveNode } from 'graphql';
import { DIALECTS } from '../dialects/allDialects';
import type { Dialect, DialectId } from '../dialects/dialect';
import type { Block } from '../syntax/block';
import { cutBlocks, type PlacedBlock } from '../syntax/cutBlocks';
import { recutBlocks } from '../syntax/recutBlocks';
import type { Changes } from '../text/changes';
import { Rope } from '../text/Rope';
import { editsBetween, type TextEdit } from '../text/textEdit';
import { BUILT_IN } from './builtIn';
import { type Definition, groupHeads, mergeHeads, readDeclarations } from './definition';
import { detectDialect, detectionMarkersIn } from './detectDialect';
import { BUILT_IN_SCALARS, DEFAULT_ROOTS, type DefinitionKind, type Operation, OPERATIONS } from './kinds';
import { headOf, namedTypeOf, SCHEMA } from './parts';
import { SwappedMap } from './SwappedMap';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface ParsedFile extends SourceFile {
  readonly rope: Rope;
  readonly blocks: readonly PlacedBlock[];
}

/** A file by its text, or by the edits that lead there from the one that a model has. */
export type FileUpdate = SourceFile | { readonly name: string; readonly edits: readonly TextEdit[] };

export type { Definition };

export interface Model {
  readonly files: readonly ParsedFile[];
  /** Types and directives by coordinate, in the order of the files. */
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly schema: Definition | undefined;
  readonly roots: ReadonlyMap<Operation, string>;
  /** The user's choice. Without one, the dialect is detected. */
  readonly chosenDialect: DialectId | undefined;
  readonly dialect: Dialect;
  /** What the dialect declares, by coordinate. None of it is in the files. */
  readonly supplied: ReadonlyMap<string, Definition>;
}

export function buildModel(files: readonly SourceFile[], dialect?: DialectId): Model {
  return mergeFiles(files.map(parseFile), dialect);
}

/** Parses only the blocks that the changes reach. */
export function updateModel(model: Model, changes: Changes): Model {
  if (changes.size === 0) return model;
  const files = model.files.map((file) => editFile(file, changes.get(file.name) ?? []));
  return swapHeads(model, files) ?? mergeFiles(files, model.chosenDialect, model);
}

/** The model of these files, reusing what it can of an earlier one when the edits in between are not known. */
export function syncModel(model: Model, files: readonly FileUpdate[], dialect: DialectId | undefined): Model {
  const known = new Map(model.files.map((file) => [file.name, file]));
  const parsed = files.map((update) => {
    if ('edits' in update) return editFile(fileNamed(model, update.name), update.edits);
    const file = known.get(update.name);
    return file ? editFile(file, editsBetween(file.text, update.text)) : parseFile(update);
  });
  return mergeFiles(parsed, dialect, model);
}

/** What `syncModel` needs to get from one model's files to another's. */
export function updatesBetween(before: Model | undefined, after: Model): FileUpdate[] {
  const known = new Map(before?.files.map((file) => [file.name, file.rope]));
  return after.files.map(({ name, text, rope }) => {
    const edits = known.get(name)?.editsTo(rope);
    return edits ? { name, edits } : { name, text };
  });
}

/** The definitions that differ between two models, if that is known without comparing them all. */
export function swappedBetween(before: Model, after: Model): string[] | undefined {
  return SwappedMap.differences(before.definitions, after.definitions);
}

/** Whether these are the model's files, in its order. */
export function hasTexts(model: Model, files: readonly SourceFile[]): boolean {
  return (
    model.files.length === files.length &&
    model.files.every(
      ({ name, rope }, index) => name === files[index]?.name && rope.equals(files[index].text),
    )
  );
}

export function fileNamed(model: Model, name: string): ParsedFile {
  const file = model.files.find((candidate) => candidate.name === name);
  if (!file) throw new Error(`The design has no file named ${name}.`);
  return file;
}

/** The user's own declaration wins over the dialect's, and that over a built-in one. */
export function lookUp(model: Model, coordinate: string): Definition | undefined {
  return model.definitions.get(coordinate) ?? model.supplied.get(coordinate) ?? BUILT_IN.get(coordinate);
}

/** What the dialect declares and the user does not. */
export function suppliedIn({ supplied, definitions }: Model): Definition[] {
  return [...supplied.values()].filter(({ coordinate }) => !definitions.has(coordinate));
}

/** The kind of a named type, built-in scalars included. `undefined` if there is no such type. */
export function kindOf(model: Model, name: string): DefinitionKind | undefined {
  return lookUp(model, name)?.kind ?? (BUILT_IN_SCALARS.includes(name) ? 'scalar' : undefined);
}

/** The named types that the files define or extend, less built-in scalars and `__` types. */
export function typesOf(model: Model): Definition[] {
  return [...model.definitions.values()].filter(
    ({ kind, name }) => kind !== 'directive' && !name.startsWith('__') && !BUILT_IN_SCALARS.includes(name),
  );
}

export function rootOperationOf(model: Model, name: string): Operation | undefined {
  return OPERATIONS.find((operation) => model.roots.get(operation) === name);
}

export function blocksOf(model: Model): Block[] {
  return model.files.flatMap((file) => file.blocks.map(({ block }) => block));
}

export function parseFile({ name, text }: SourceFile): ParsedFile {
  return { name, text, rope: Rope.of(text), blocks: cutBlocks(text) };
}

function editFile(file: ParsedFile, edits: readonly TextEdit[]): ParsedFile {
  if (edits.length === 0) return file;
  const rope = file.rope.edit(edits);
  return { name: file.name, text: rope.text, rope, blocks: recutBlocks(rope, file.blocks, edits) };
}

/** The quick way for most changes, which leave every name where it is and have no bearing on the dialect. */
function swapHeads(model: Model, files: readonly ParsedFile[]): Model | undefined {
  const swaps = new Map<string, Definition>();
  for (const [index, { blocks }] of files.entries()) {
    const before = model.files[index]?.blocks;
    if (before?.length !== blocks.length) return undefined;
    for (let at = 0; before !== blocks && at < blocks.length; at++) {
      const [was, is] = [before[at]?.block, blocks[at]?.block];
      if (!was || !is || was === is) continue;
      const [old, head] = [headOf(was), headOf(is)];
      const definition = head && (swaps.get(head.coordinate) ?? model.definitions.get(head.coordinate));
      if (!old || !head || old.coordinate !== definition?.coordinate) return undefined;
      if (detectionMarkersIn(old).join() !== detectionMarkersIn(head).join()) return undefined;
      // Blocks of one name that have changed places are left to the whole merge.
      if (definition.heads.includes(head)) return undefined;
      const [first = head, ...rest] = definition.heads.map((other) => (other === old ? head : other));
      swaps.set(head.coordinate, mergeHeads([first, ...rest], model.dialect));
    }
  }
  return { ...model, files, definitions: new SwappedMap(model.definitions, swaps) };
}

function mergeFiles(
  files: readonly ParsedFile[],
  chosenDialect: DialectId | undefined,
  previous?: Model,
): Model {
  const headsByFile = files.map(({ blocks }) => blocks.flatMap(({ block }) => headOf(block) ?? []));
  const all = headsByFile.flat();
  const groups = groupHeads(all);
  const dialect = chosenDialect
    ? DIALECTS[chosenDialect]
    : detectDialect(all, (coordinate) => groups.has(coordinate));
  const reusable = previous?.dialect === dialect ? previous : undefined;

  const definitions = new Map<string, Definition>();
  for (const [coordinate, heads] of groups) {
    const old = coordinate === SCHEMA ? reusable?.schema : reusable?.definitions.get(coordinate);
    const isUnchanged =
      old?.heads.length === heads.length && old.heads.every((head, index) => head === heads[index]);
    definitions.set(coordinate, isUnchanged ? old : mergeHeads(heads, dialect));
  }
  const schema = definitions.get(SCHEMA);
  definitions.delete(SCHEMA);
  const { declarations } = dialect;
  const links = (): ConstDirectiveNode[][] =>
    headsByFile.map((heads) =>
      heads.flatMap(({ kind, directives }) => (kind === 'schema' ? directives : [])),
    );
  const supplied = readDeclarations(typeof declarations === 'string' ? declarations : declarations(links()));
  return {
    files,
    definitions,
    schema,
    roots: findRoots(definitions, schema),
    chosenDialect,
    dialect,
    supplied,
  };
}

/** As in graphql-js: without a `schema` definition, the default names win over `extend schema`. */
function findRoots(
  definitions: ReadonlyMap<string, Definition>,
  schema: Definition | undefined,
): Map<Operation, string> {
  const roots = new Map<Operation, string>();
  const usesDefaults = !schema || schema.base.isExtension;
  for (const operation of OPERATIONS) {
    const declared = schema?.members.find(({ name }) => name === operation)?.type;
    if (usesDefaults && definitions.has(DEFAULT_ROOTS[operation]))
      roots.set(operation, DEFAULT_ROOTS[operation]);
    else if (declared) roots.set(operation, namedTypeOf(declared).name.value);
  }
  return roots;
}
