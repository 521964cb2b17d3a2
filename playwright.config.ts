import { defineConfig } from '@playwright/test';
import { FULL_BROWSER, QUICK_BROWSER } from './e2e/browser';

const port = Number(process.env.TYPELOOM_TEST_PORT ?? 4174);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test often waits for a debounce, so a third worker is quicker even on two cores.
  workers: 3,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1600, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: FULL_BROWSER,
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    {
      name: 'app',
      testIgnore: ['*.corpus.spec.ts', 'package.spec.ts'],
      use: { launchOptions: QUICK_BROWSER },
    },
    { name: 'package', testMatch: 'package.spec.ts', timeout: 900_000 },
    { name: 'corpus', testMatch: '*.corpus.spec.ts' },
    { name: 'bench', testMatch: '*.bench.ts', timeout: 900_000 },
  ],
  // Vite allows one preview per project unless told otherwise, and `npm start` may be running.
  webServer: { command: `npx vite preview --port ${port} --bypass-lock`, port },
});
