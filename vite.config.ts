import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const app: ViteUserConfig = {
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/app' },
  worker: { format: 'es' },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 60_000 },
};

// Bundled whole, so that the installed command has no dependencies.
const commandLine: ViteUserConfig = {
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    copyPublicDir: false,
    rolldownOptions: { input: 'src/cli/ridgewalk.ts' },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLine : app));
