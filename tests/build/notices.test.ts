import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const notices = read('dist/app/LICENSES.txt');
const [, ...parts] = notices.split(/^={80}\n(\S+) .*\n={80}$/m);
const names = parts.filter((_, at) => at % 2 === 0);
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => read(`${folder}/${name}`));
const found = (texts, pattern) => [
  ...new Set(texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name))),
];

test('every library that the source imports has a notice', () => {
  const imports = /^import (?!type )[^;]*?'((?:@[\w-]+\/)?\w[\w.-]*)(?:\/[^']*)?';/gm;
  const imported = found(filesIn('src', /\.tsx?$/), imports);
  // One from the page, one from the workers and one from the command.
  expect(imported).toEqual(expect.arrayContaining(['recharts', 'ml-matrix', 'sirv']));
  expect(imported.filter((name) => !names.includes(name))).toEqual([]);
});

test('so has each part of Workbox that signs the built files', () => {
  const signed = found(filesIn('dist/app', /\.js$/), /workbox:([a-z-]+):\d/g);
  expect(signed).toContain('precaching');
  expect(signed.filter((part) => !names.includes(`workbox-${part}`))).toEqual([]);
});

test.each(['d3-shape', 'internmap', 'ml-array-rescale', 'scheduler', 'comlink'])(
  'the licence of %s is given word for word',
  (name) => expect(notices).toContain(read(`node_modules/${name}/LICENSE`).trim()),
);

test('our own licence comes first, word for word', () => {
  expect(names[0]).toBe('ridgewalk');
  expect(parts[1].trim()).toBe(read('LICENSE').trim());
});

test('Source Code Pro is credited to Adobe, with its reserved name', () =>
  expect(parts[parts.indexOf('@fontsource-variable/source-code-pro') + 1]).toMatch(
    /© \d{4} Adobe.*Reserved Font Name ‘Source’/,
  ));

test('the library that is only loaded on demand has a notice', () =>
  expect(names).toContain('jschardet'));

test('each notice holds the terms themselves, and tools that are not shipped have none', () => {
  const grantsRights = /permission|redistribution|licensed under/i;
  expect(names.filter((_, at) => !grantsRights.test(parts[2 * at + 1]))).toEqual([]);
  expect(names).not.toContain('vitest');
});

test.each([
  ['Google Books Ngram', 'CC BY 3.0'],
  ['SymSpell', 'Wolf Garbe'],
  ['FrequencyWords', 'CC BY-SA'],
  ['FrequencyWords', 'ODC-BY'],
])('the models credit %s, with %s', (source, terms) => {
  const sections = read('dist/app/model/LICENSES.txt').split(/^=== /m);
  expect(sections.find((section) => section.includes(source))).toContain(terms);
});

test('the typefaces are credited, kept for offline use, and under 100 kB together', () => {
  expect(names.filter((name) => name.startsWith('@fontsource'))).toHaveLength(2);
  const fonts = readdirSync('dist/app/assets').filter((name) => name.endsWith('.woff2'));
  expect(fonts).toHaveLength(3);
  for (const name of fonts) expect(read('dist/app/sw.js')).toContain(name);
  const bytes = Buffer.concat(fonts.map((name) => readFileSync(`dist/app/assets/${name}`)));
  expect(bytes.length).toBeLessThan(100_000);
});
