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

/** Chromium without its own windows and services, in which the tests take a third less time. */
const SHELL = 'chromium-headless-shell';

function findOnPath(names = NAMES): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function install(): string | undefined {
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  if (process.getuid?.() === 0 && isDebian()) {
    run('apt-get', 'update');
    run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', SHELL);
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
function findChromium(): string | undefined {
  const named = process.env.TYPELOOM_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`TYPELOOM_CHROMIUM names ${named}, which does not exist.`);
  const own = chromium.executablePath();
  return named || (findOnPath() ?? (existsSync(own) ? own : install()));
}

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  // Intercepting requests would do the same, but it turns off the cache of compiled scripts.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** For the benchmark: the browser as users have it. */
export const FULL_BROWSER = { executablePath: findChromium(), args: ARGS };

/** For tests. A page lives for seconds there, which is too short for optimising its scripts or tidying its heap to pay. */
export const QUICK_BROWSER = {
  executablePath: process.env.TYPELOOM_CHROMIUM || (findOnPath([SHELL]) ?? FULL_BROWSER.executablePath),
  args: [
    ...ARGS,
    '--in-process-gpu',
    '--disable-software-rasterizer',
    '--js-flags=--no-opt --no-maglev --no-flush-bytecode --min-semi-space-size=32',
  ],
};
