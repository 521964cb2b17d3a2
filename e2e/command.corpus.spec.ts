import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { corpusPath } from '../src/testing/corpus';
import { expect } from './app';
import { COMMAND, test } from './command';
import { readMermaid, readSvg } from './pictures';

test('renaming a field of a repository and saving changes that one line', async ({
  app,
  page,
  folder,
  serve,
}) => {
  cpSync(corpusPath('multifile/skywalking'), folder, { recursive: true });
  execFileSync('chmod', ['-R', 'u+w', folder]);
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder, encoding: 'utf8' });
  git('init', '--quiet');
  git('add', '.');
  await serve();
  await app.palette('AlarmMessage.startTime');
  await app.press('F2');
  await app.enter('startedAt');
  await app.press('ControlOrMeta+s');
  await expect(page.getByText('Saved alarm.graphqls')).toBeVisible();
  expect(git('diff', '--unified=0').match(/^[+-] .*/gm)).toEqual([
    '-    startTime: Long!',
    '+    startedAt: Long!',
  ]);
  expect(git('ls-files', '--others')).toBe('');
});

test('GitHub’s schema exports in every format', async ({ app, page }) => {
  test.setTimeout(600_000);
  const path = corpusPath('large/github-2026.graphql');
  const exported = (format: string, ...more: string[]) =>
    execFileSync(process.execPath, [COMMAND, 'export', path, '--format', format, ...more], {
      encoding: 'utf8',
      maxBuffer: 1e8,
      stdio: 'pipe',
    });
  expect(exported('sdl')).toBe(readFileSync(path, 'utf8'));
  for (const format of ['merged-sdl', 'introspection', 'markdown'])
    expect(exported(format)).toContain('WorkflowRunFile');
  expect((await readSvg(page, exported('svg'))).elements).toEqual([
    'g',
    'path',
    'rect',
    'svg',
    'text',
    'title',
    'tspan',
  ]);
  expect(await readMermaid(page, exported('mermaid'))).toHaveLength(1623);
  const subjects = await readMermaid(page, exported('mermaid', '--view', 'overview'));
  expect(subjects).toContain('Issue');
  expect(subjects).not.toContain('IssueConnection');

  await app.visit();
  await app.open(readFileSync(path, 'utf8'));
  const png = await app.download(() => app.palette('Export PNG'));
  expect(png.readUInt32BE(16)).toBeGreaterThan(4000);
  await app.showLevel('Everything');
  await app.button('Share').click();
  await app.button('Export the design file').click();
  expect(
    JSON.parse(String(await app.download(() => app.button('Download').click()))).positions.length,
  ).toBeGreaterThan(1600);
});
