import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) =>
    existsSync(path),
  );
}

function install(): string | undefined {
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  if (process.getuid?.() === 0 && isDebian()) {
    run('apt-get', 'update');
    run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium');
    return findOnPath();
  }
  run(process.execPath, 'node_modules/@playwright/test/cli.js', 'install', 'chromium');
  return chromium.executablePath();
}

/** Ubuntu has Debian's tools too, but its `chromium` package only points to a snap. */
function isDebian(): boolean {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** The browser named in `TYPELOOM_CHROMIUM`, or one on the PATH, or else one that this installs. */
export function findChromium(): string | undefined {
  const named = process.env.TYPELOOM_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`TYPELOOM_CHROMIUM names ${named}, which does not exist.`);
  const own = chromium.executablePath();
  return named || (findOnPath() ?? (existsSync(own) ? own : install()));
}

export const LAUNCH_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
];
