import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from './app';
import { test } from './command';

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'npm pack'(project: string) {
    // The build that the other tests use must not be replaced under them.
    run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', project);
    return `./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': () => `git+${pathToFileURL('.').href}`,
};

for (const [source, specify] of Object.entries(SOURCES)) {
  test(`installed from ${source}, it checks, exports and serves`, async ({ app, folder, serve }) => {
    const project = join(folder, '.project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    writeFileSync(join(folder, 'schema.graphql'), 'type Query { park: Park } type Park { name: String }');
    run(project, 'npm', 'install', '--no-audit', '--no-fund', specify(project));
    const command = join(project, 'node_modules/.bin/typeloom');
    expect(run(folder, command, '--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(JSON.parse(run(folder, command, 'check', '.', '--json'))).toMatchObject({
      types: 2,
      problems: [],
    });
    expect(run(folder, command, 'export', '.', '--format', 'svg')).toContain('>Park<');
    await serve(command);
    await expect(app.at('Park.name')).toBeVisible();
  });
}
