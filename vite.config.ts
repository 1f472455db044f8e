import react from '@vitejs/plugin-react';
import browserslistToEsbuild from 'browserslist-to-esbuild';
import type { Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { forbidSkips } from './scripts/forbid-skips.ts';
import { formulas } from './scripts/formulas.ts';
import { libraryNotices } from './scripts/library-notices.ts';
import { CONTENT_SECURITY_POLICY } from './src/cli/security-policy.ts';

// In the page itself, so that it holds on any static host.
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
    },
  ],
};

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/app',
  filename: 'sw.ts',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Ridgewalk',
    short_name: 'Ridgewalk',
    theme_color: '#0b62a4',
    background_color: '#fcfbf8',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
  injectManifest: {
    rollupFormat: 'iife',
    // The models are listed only so that those of earlier releases can be told apart.
    globPatterns: ['**/*.{html,js,css,svg,png,bin,csv,txt,woff2}'],
    maximumFileSizeToCacheInBytes: 16e6,
    // These names carry a hash.
    dontCacheBustURLsMatching: /^assets\/|\.bin$/,
  },
});

// WebKit runs a worker's entry file again when a chunk imports it, and two hosts then answer each call.
// So whatever the entry imports goes in a chunk of its own, which lazy chunks can safely share.
const workerStart: Rolldown.CodeSplittingGroup = {
  name: (id, chunking) => (chunking.getModuleInfo(id)?.isEntry ? null : 'worker-start'),
  tags: ['$initial'],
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

const notices = libraryNotices(commandLine);

const VIEW_TESTS = 'tests/views/**/*.test.ts';
// A module can be mocked only in a process that has yet to load it.
const MOCKING_TESTS = 'tests/released/visit.test.ts';

const app: ViteUserConfig = {
  base: './',
  plugins: [react(), formulas, securityPolicy, notices.record(), notices.write, offline],
  build: { outDir: 'dist/app', assetsInlineLimit: 0, target: browserslistToEsbuild() },
  worker: {
    format: 'es',
    plugins: () => [notices.record()],
    rolldownOptions: { output: { codeSplitting: { groups: [workerStart] } } },
  },
  test: {
    setupFiles: 'tests/support/setup.ts',
    reporters: ['default', forbidSkips],
    testTimeout: 120_000,
    // Node loads the algorithms itself: Vitest's loader puts a getter before every imported name,
    // which slows their inner loops.
    execArgv: ['--import', 'tsx'],
    server: { deps: { external: [/\/src\/core\//] } },
    // Files share a process, so that the code and each model are loaded once in it. A test that
    // changes a global must therefore put it back.
    isolate: false,
    projects: [
      { name: 'shared', include: ['tests/**/*.test.ts'], exclude: [VIEW_TESTS, MOCKING_TESTS] },
      { name: 'views', include: [VIEW_TESTS], environment: 'happy-dom' },
      { name: 'isolated', include: [MOCKING_TESTS], isolate: true },
    ].map((test) => ({ extends: true, test })),
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLine : app));
