import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const app = { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 4000 };

const command = {
  outDir: 'dist/cli',
  target: 'node20',
  copyPublicDir: false,
  rolldownOptions: { input: { typeloom: 'src/cli/main.ts' } },
};

// `vite build` builds the app, and `vite build --ssr` the command with its dependencies bundled.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  build: isSsrBuild ? command : app,
  ssr: isSsrBuild ? { noExternal: true } : {},
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
  // Browser storage is per port, so another port would hide the user's designs.
  preview: { host: '127.0.0.1', port: 4173, strictPort: true },
  test: {
    testTimeout: 120_000,
    // Left to Node, it would load a second copy of graphql-js.
    server: { deps: { inline: ['graphql-http'] } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{src,app}/**/*.test.ts'], exclude: ['**/*.corpus.test.ts'] },
      },
      { extends: true, test: { name: 'corpus', include: ['src/**/*.corpus.test.ts'] } },
    ],
  },
}));
