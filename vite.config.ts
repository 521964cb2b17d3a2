import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vitest/config';

const app = {
  outDir: 'dist/app',
  target: 'es2023',
  sourcemap: true,
  chunkSizeWarningLimit: 4000,
  assetsInlineLimit: 0,
  license: { fileName: 'licences.md' },
};

// Monaco writes style attributes, and an endpoint may be anywhere. The development server needs more, and has none.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self' http: https:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

const command = {
  outDir: 'dist/cli',
  target: 'node20',
  sourcemap: true,
  copyPublicDir: false,
  license: { fileName: 'licences.md' },
  // The entry finds the app by its own place, so its chunks lie beside it.
  rolldownOptions: { input: { typeloom: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
};

// `vite build` builds the app, and `vite build --ssr` the command with its dependencies bundled.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react(), contentSecurityPolicy],
  // React Flow brings a stand-in for older Reacts, which would weigh on the first script.
  resolve: { alias: { 'react-compiler-runtime': 'react/compiler-runtime' } },
  build: isSsrBuild ? command : app,
  ssr: isSsrBuild ? { noExternal: true } : {},
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
  // Browser storage is per port, so another port would hide the user's designs.
  preview: { host: '127.0.0.1', port: 4173, strictPort: true },
  test: {
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: 2,
    // Left to Node, these would load a second copy of graphql-js.
    alias: { 'graphql-language-service': 'graphql-language-service/esm/index.js' },
    server: { deps: { inline: ['graphql-http', 'graphql-language-service'] } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{src,app}/**/*.test.ts'], exclude: ['**/*.corpus.test.ts'] },
      },
      { extends: true, test: { name: 'corpus', include: ['src/**/*.corpus.test.ts'] } },
    ],
  },
}));
