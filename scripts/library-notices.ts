import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, mergeConfig, type Plugin, type UserConfig } from 'vite';

/** Build tools that write code of their own into the output, such as module loaders. */
const GENERATORS = ['vite', 'rolldown', 'vite-plugin-pwa'];
/** What the service worker imports. It is bundled after this build, and out of its sight. */
const SERVICE_WORKER = ['workbox-precaching'];
/** Style sheets refer to their files, so they are in no chunk. */
const TYPEFACES = ['@fontsource-variable/inter', '@fontsource-variable/source-code-pro'];

/** Copyright lines that a package leaves out of its licence file. This one is from the font's own name table. */
const MISSING_CREDITS: Record<string, string> = {
  '@fontsource-variable/source-code-pro':
    '© 2023 Adobe (http://www.adobe.com/), with Reserved Font Name ‘Source’',
};

const PACKAGE_FOLDER = /[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;
const TERMS = /^Copyright .*\s+Permission is hereby granted[^]*/m;
/** Vite's licence goes on to list its own libraries, none of which is shipped. */
const NOT_SHIPPED = /^# Licenses of bundled dependencies[^]*/m;
const RULE = '='.repeat(80);
const HEADING = `Ridgewalk's own licence comes first. Those of the libraries and typefaces in its page, workers,
service worker and command follow.
The data has its own credits, in model/LICENSES.txt and data/LICENSES.txt.`;

interface Manifest {
  name: string;
  version: string;
  license: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function folderOf(name: string, from: string = resolve()): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return folderOf(name, dirname(from));
}

/** Some libraries come with their dependencies already bundled in, so those count too. */
function withDependencies(folders: Iterable<string>): Set<string> {
  const all = new Set(folders);
  for (const folder of all)
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {}))
      if (!name.startsWith('@types/')) all.add(folderOf(name, folder));
  return all;
}

/** From its licence file, else its README. A package that only says "MIT" gets the standard terms. */
function licenceIn(folder: string): string {
  const read = (pattern: RegExp): string =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8').trim())
      .join('\n\n');
  const text = read(LICENCE_FILE).replace(NOT_SHIPPED, '') || TERMS.exec(read(/^readme/i))?.[0];
  if (text) return text;
  const { license, author = 'its authors' } = manifestIn(folder);
  if (license !== 'MIT') return 'The package holds no licence text.';
  const holder = typeof author === 'string' ? author : author.name;
  return readFileSync('LICENSE', 'utf8').replace(/^Copyright .*/m, `Copyright (c) ${holder}`);
}

function noticeFor(folder: string): string {
  const { name, version, license } = manifestIn(folder);
  const title = `${RULE}\n${name} ${version} (${license})\n${RULE}`;
  return [title, MISSING_CREDITS[name], licenceIn(folder).trim()].filter(Boolean).join('\n\n');
}

/**
 * Writes LICENSES.txt, with our licence and that of each library that is bundled. `record` goes in the builds
 * of the page and the workers, and `write` in the page's, after it.
 */
export function libraryNotices(command: UserConfig): { record(): Plugin; write: Plugin } {
  const folders = new Set([...SERVICE_WORKER, ...TYPEFACES].map((name) => folderOf(name)));
  const record = (): Plugin => ({
    name: 'record-libraries',
    renderChunk(_code, { moduleIds }): void {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder && existsSync(folder)) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    name: 'write-library-notices',
    async generateBundle(): Promise<void> {
      // A dry run, because the file must be whole before the service worker takes its hash.
      await build(
        mergeConfig(command, {
          configFile: false,
          logLevel: 'error',
          plugins: [record()],
          build: { ssr: true, write: false },
        }),
      );
      const shipped = [...withDependencies(folders), ...GENERATORS.map((name) => folderOf(name))];
      const notices = [...new Set(shipped.map(noticeFor))].toSorted();
      // The byte order mark names the encoding where a host does not.
      const source = `\uFEFF${[HEADING, noticeFor(resolve()), ...notices].join('\n\n')}\n`;
      this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source });
    },
  };
  return { record, write };
}
