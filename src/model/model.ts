import type { Block } from '../syntax/block';
import { cutBlocks, type PlacedBlock, recutBlocks } from '../syntax/cutBlocks';
import type { Changes } from '../text/changes';
import { applyEdits, editsBetween, type TextEdit } from '../text/textEdit';
import { BUILT_IN_SCALARS, DEFAULT_ROOTS, type DefinitionKind, type Operation, OPERATIONS } from './kinds';
import { type Head, headOf, type Member, namedTypeOf, SCHEMA } from './parts';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface ParsedFile extends SourceFile {
  readonly blocks: readonly PlacedBlock[];
}

/** All the blocks of one name, merged. It keeps its identity until one of them changes. */
export interface Definition {
  readonly coordinate: string;
  readonly name: string;
  readonly kind: DefinitionKind;
  /** The block that defines it, or its first extension if none does. */
  readonly base: Head;
  /** In the order of the files. */
  readonly heads: readonly Head[];
  /** The base's first. */
  readonly members: readonly Member[];
  readonly interfaces: readonly string[];
}

export interface Model {
  readonly files: readonly ParsedFile[];
  /** Types and directives by coordinate, in the order of the files. */
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly schema: Definition | undefined;
  readonly roots: ReadonlyMap<Operation, string>;
}

export function buildModel(files: readonly SourceFile[]): Model {
  return mergeFiles(files.map(({ name, text }) => ({ name, text, blocks: cutBlocks(text) })));
}

/** Parses only the blocks that the changes reach. */
export function updateModel(model: Model, changes: Changes): Model {
  if (changes.size === 0) return model;
  return mergeFiles(
    model.files.map((file) => editFile(file, changes.get(file.name) ?? [])),
    model,
  );
}

/** The model of these files, reusing what it can of an earlier one when the edits in between are not known. */
export function syncModel(model: Model, files: readonly SourceFile[]): Model {
  const known = new Map(model.files.map((file) => [file.name, file]));
  const parsed = files.map(({ name, text }) => {
    const file = known.get(name);
    return file ? editFile(file, editsBetween(file.text, text)) : { name, text, blocks: cutBlocks(text) };
  });
  return mergeFiles(parsed, model);
}

export function fileNamed(model: Model, name: string): ParsedFile {
  const file = model.files.find((candidate) => candidate.name === name);
  if (!file) throw new Error(`The design has no file named ${name}.`);
  return file;
}

/** The kind of a named type, built-in scalars included. `undefined` if there is no such type. */
export function kindOf(model: Model, name: string): DefinitionKind | undefined {
  return model.definitions.get(name)?.kind ?? (BUILT_IN_SCALARS.includes(name) ? 'scalar' : undefined);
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

function editFile(file: ParsedFile, edits: readonly TextEdit[]): ParsedFile {
  if (edits.length === 0) return file;
  const text = applyEdits(file.text, edits);
  return { name: file.name, text, blocks: recutBlocks(text, file.blocks, edits) };
}

function mergeFiles(files: readonly ParsedFile[], previous?: Model): Model {
  const groups = new Map<string, [Head, ...Head[]]>();
  for (const file of files) {
    for (const { block } of file.blocks) {
      const head = headOf(block);
      if (!head) continue;
      const group = groups.get(head.coordinate);
      if (group) group.push(head);
      else groups.set(head.coordinate, [head]);
    }
  }
  const definitions = new Map<string, Definition>();
  for (const [coordinate, heads] of groups) {
    const old = coordinate === SCHEMA ? previous?.schema : previous?.definitions.get(coordinate);
    const isUnchanged =
      old?.heads.length === heads.length && old.heads.every((head, index) => head === heads[index]);
    definitions.set(coordinate, isUnchanged ? old : mergeHeads(heads));
  }
  const schema = definitions.get(SCHEMA);
  definitions.delete(SCHEMA);
  return { files, definitions, schema, roots: findRoots(definitions, schema) };
}

function mergeHeads(heads: [Head, ...Head[]]): Definition {
  const base = heads.find((head) => !head.isExtension) ?? heads[0];
  const ordered = [base, ...heads.filter((head) => head !== base)];
  return {
    coordinate: base.coordinate,
    name: base.name,
    kind: base.kind,
    base,
    heads,
    members: heads.length === 1 ? base.members : ordered.flatMap((head) => head.members),
    interfaces: [...new Set(ordered.flatMap((head) => head.interfaces.map(({ name }) => name.value)))],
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
