import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createStore } from 'zustand';
import { checkEdit } from '../../../src/diagnostics/checkEdit';
import { createDesignStore } from '../../../src/store/designStore';
import { addFile, deleteFile, renameFile } from '../../../src/store/fileList';
import { filesOf } from '../../../src/store/state';
import { seeded } from '../../../src/testing/schemas';
import { newLink } from '../storage/links';
import { createDiskSync } from './diskSync';

function setUp(start: Record<string, string>) {
  const onDisk = new Map(Object.entries(start));
  const read = () => [...onDisk].map(([name, text]) => ({ name, text, encoding: 'UTF-8' as const }));
  const design = createDesignStore({ id: '', name: '', files: read(), positions: new Map() }, checkEdit);
  const link = newLink(read());
  const conflicts = createStore(() => []);
  const [questions, notices] = [[], []];
  const sync = createDiskSync({
    design,
    conflicts,
    currentLink: () => link,
    saveLink: async () => undefined,
    diskOf: () => ({
      read: async () => ({ files: read() }),
      async write(changes) {
        for (const { name, after } of changes) {
          if (after) onDisk.set(name, after.text);
          else onDisk.delete(name);
        }
        return { saved: changes, notes: [] };
      },
    }),
    showConflicts: () => undefined,
    confirmSave: (changes) => questions.push(changes),
    keepBefore: (_, change) => change(),
    notify: (_, message) => notices.push(message),
  });
  const texts = () => Object.fromEntries(filesOf(design.getState()).map(({ name, text }) => [name, text]));
  let time = 0;
  const append = (name: string, text: string) => {
    const end = texts()[name].length;
    design.type(name, [{ start: end, end, text }], (time += 10_000));
  };
  return { onDisk, design, conflicts, questions, notices, sync, texts, append };
}

const MAIN = { 'a.graphql': 'scalar A\n', 'b.graphql': 'scalar B\n' };

describe('a change on disk', () => {
  it('is one step, with the answers to its conflicts', async () => {
    const { onDisk, design, conflicts, sync, texts, append } = setUp({
      ...MAIN,
      'old.graphql': 'scalar Old',
    });
    append('a.graphql', 'scalar Mine\n');
    const before = texts();
    onDisk.set('a.graphql', 'scalar A2\n').set('b.graphql', 'scalar B2\n').set('new.graphql', 'scalar New');
    onDisk.delete('old.graphql');
    await sync.refresh();
    sync.resolveConflict(conflicts.getState()[0], 'disk');
    expect(texts()).toEqual(Object.fromEntries(onDisk));
    design.undo();
    expect(texts()).toEqual(before);
    design.redo();
    expect(texts()).toEqual(Object.fromEntries(onDisk));
  });

  it('is a step apart from the next', async () => {
    const { onDisk, design, sync, texts } = setUp(MAIN);
    for (const name of ['a.graphql', 'b.graphql']) {
      onDisk.set(name, 'scalar Other');
      await sync.refresh();
    }
    design.undo();
    expect(texts()).toEqual({ ...MAIN, 'a.graphql': 'scalar Other' });
  });

  it('brings back files that were all gone', async () => {
    const { onDisk, notices, sync, texts } = setUp(MAIN);
    onDisk.clear();
    await sync.refresh();
    expect(notices).toEqual([expect.stringContaining('gone from the disk')]);
    onDisk.set('a.graphql', 'scalar Back');
    await sync.refresh();
    expect(texts()).toEqual({ 'a.graphql': 'scalar Back' });
  });
});

describe('a save', () => {
  it.each([
    ['deletes a file that another program added', 'c.graphql'],
    ['overwrites what another program wrote', 'b.graphql'],
  ])('asks before it %s', async (_, name) => {
    const { onDisk, design, questions, sync, append } = setUp(MAIN);
    onDisk.set(name, 'scalar Theirs');
    await sync.refresh();
    design.undo();
    append('a.graphql', 'scalar Mine');
    await sync.save();
    expect(Object.fromEntries(onDisk)).toEqual({ ...MAIN, [name]: 'scalar Theirs' });
    await sync.save(questions[0]);
    expect(Object.fromEntries(onDisk)).toEqual({ ...MAIN, 'a.graphql': 'scalar A\nscalar Mine' });
  });

  it('leaves a file that was renamed on disk under one name, after an undo', async () => {
    const { onDisk, design, questions, sync, texts } = setUp(MAIN);
    onDisk.set('c.graphql', 'scalar B\nscalar C\n').delete('b.graphql');
    const theirs = Object.fromEntries(onDisk);
    await sync.refresh();
    design.undo();
    await sync.save();
    sync.restoreFromDisk(questions[0]);
    await sync.save();
    expect([Object.fromEntries(onDisk), texts()]).toEqual([theirs, theirs]);
  });

  it('does not ask once the undo is redone', async () => {
    const { onDisk, design, questions, sync, append } = setUp(MAIN);
    onDisk.set('a.graphql', 'scalar Theirs');
    await sync.refresh();
    design.undo();
    design.redo();
    append('a.graphql', ' scalar Mine');
    await sync.save();
    expect([questions, onDisk.get('a.graphql')]).toEqual([[], 'scalar Theirs scalar Mine']);
  });

  it('does not ask about what the user has deleted or renamed', async () => {
    const { onDisk, design, questions, sync, append } = setUp(MAIN);
    design.editFiles(deleteFile('a.graphql'));
    design.editFiles(renameFile('b.graphql', 'c.graphql'));
    append('c.graphql', '# more');
    await sync.save();
    expect([questions, [...onDisk.keys()]]).toEqual([[], ['c.graphql']]);
  });
});

const name = fc.constantFrom('a.graphql', 'b.graphql', 'c.graphql');
const step = (weight: number, ...kinds: string[]) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constantFrom(...kinds), name, other: name, yes: fc.boolean() }),
});
const steps = fc.array(
  fc.oneof(
    step(6, 'type', 'undo', 'undo', 'save', 'write', 'refresh'),
    step(2, 'redo', 'add', 'delete', 'rename', 'remove', 'answer'),
  ),
  { minLength: 10, maxLength: 50, size: 'max' },
);

// Each line is written once, so it can be followed from file to file.
it('destroys no text on disk unasked, in any order of edits, undos, saves and changes on disk', async () => {
  let [saves, asked] = [0, 0];
  const property = fc.asyncProperty(steps, async (script) => {
    const { onDisk, design, conflicts, questions, sync, texts, append } = setUp(MAIN);
    const linesOf = (...all: (string | undefined)[]) => all.flatMap((text) => text?.match(/.+/g) ?? []);
    /** Lines that the user has chosen to give up: by deleting their file, by an answer, or by undoing their own typing. */
    const givenUp = new Set<string>();
    const giveUp = (lines: string[]) => lines.forEach((line) => givenUp.add(line));
    const stepsOfUser = new Set();

    for (const [index, { kind, name, other, yes }] of script.entries()) {
      const [mine, disk] = [texts(), new Map(onDisk)];
      const { done, undone } = design.getState().history;
      const lostHere = () =>
        linesOf(...Object.values(mine)).filter((line) => !linesOf(...Object.values(texts())).includes(line));
      if (kind === 'type' && name in mine) append(name, `scalar Typed${index}\n`);
      if (kind === 'add') design.editFiles(addFile(name));
      if (kind === 'rename' && name in mine) design.editFiles(renameFile(name, other));
      if (kind === 'delete' && name in mine && !design.editFiles(deleteFile(name)))
        giveUp(linesOf(mine[name]));
      if (['type', 'add', 'rename', 'delete'].includes(kind) && design.getState().history.done !== done)
        stepsOfUser.add(design.getState().history.done.at(-1));
      if (kind === 'undo' || kind === 'redo') {
        design[kind]();
        if (stepsOfUser.has((kind === 'undo' ? done : undone).at(-1))) giveUp(lostHere());
      }
      if (kind === 'write') onDisk.set(name, `${yes ? (onDisk.get(name) ?? '') : ''}scalar Theirs${index}\n`);
      if (kind === 'remove') onDisk.delete(name);
      if (kind === 'refresh') await sync.refresh();
      for (const conflict of kind === 'answer' ? conflicts.getState() : []) {
        giveUp(linesOf((yes ? conflict.after : conflict.before)?.text));
        sync.resolveConflict(conflict, yes ? 'mine' : 'disk');
      }
      if (kind !== 'save') continue;

      await sync.save();
      const question = questions.pop();
      if (question) {
        asked++;
        expect(onDisk).toEqual(disk);
        if (yes) giveUp(linesOf(...question.map(({ before }) => before?.text)));
        else sync.restoreFromDisk(question);
        await sync.save(yes ? question : []);
      }
      const kept = linesOf(...onDisk.values());
      expect(linesOf(...disk.values()).filter((line) => !kept.includes(line) && !givenUp.has(line))).toEqual(
        [],
      );
      if (conflicts.getState().length > 0 || questions.pop()) continue;
      saves++;
      expect(kept.sort()).toEqual(linesOf(...Object.values(texts())).sort());
    }
  });
  await fc.assert(property, seeded(400));
  expect(Math.min(saves, asked)).toBeGreaterThan(50);
});
