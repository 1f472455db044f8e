import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { fold, LATIN } from '../../src/core/decode/language/alphabet';
import type { LanguageId } from '../../src/core/decode/language/languages';

const CACHE = '.cache/debian';

/** Unpacks a Debian package without installing it, and gives its /usr/share. */
function unpacked(name: string): string {
  const folder = join(CACHE, name);
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    const find = (): string | undefined =>
      readdirSync(CACHE).find((file) => file.startsWith(`${name}_`));
    if (!find()) execFileSync('apt-get', ['download', '-qq', name], { cwd: CACHE });
    execFileSync('dpkg-deb', ['-x', join(CACHE, find() ?? name), folder]);
  }
  return join(folder, 'usr/share');
}

const read = (name: string, path: string): string =>
  readFileSync(join(unpacked(name), path), 'utf8');

const sentencesIn = (paragraphs: string[]): string[] =>
  paragraphs.flatMap((text) =>
    text
      .replace(/\s+/g, ' ')
      .trim()
      .split(/(?<=[a-z][.!?]) (?=\p{Lu})/u),
  );

const fortunes = (name: string, files: string[]): string[] =>
  sentencesIn(
    files.flatMap((file) =>
      read(name, `games/fortunes/${file}`)
        .replace(/^\s+--.*/gm, '')
        .split(/^%$/m),
    ),
  );

function handbookParagraphs(locale: string): string[] {
  const folder = `doc/debian-handbook/html/${locale}`;
  return readdirSync(join(unpacked('debian-handbook'), folder))
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) => [
      ...read('debian-handbook', `${folder}/${file}`).matchAll(/"para">(.*?)<\/div>/gs),
    ])
    .map(([, html]) => html.replace(/<[^>]*>/g, ''));
}

/** A translation keeps in English the paragraphs that nobody has translated yet. */
function handbook(locale: string): string[] {
  const english = new Set(sentencesIn(handbookParagraphs('en-US')));
  if (locale === 'en-US') return [...english];
  return sentencesIn(handbookParagraphs(locale)).filter(
    (text) => !english.has(text) && !/ the /.test(text),
  );
}

const wordnetExamples = (): string[] =>
  ['verb', 'adj', 'adv', 'noun'].flatMap((part) =>
    Array.from(
      read('wordnet-base', `wordnet/data.${part}`).matchAll(/; "([^"]+)"/g),
      ([, text]) => text,
    ),
  );

const devilsDictionary = (): string[] =>
  sentencesIn(
    String(gunzipSync(readFileSync(join(unpacked('dict-devil'), 'dictd/devil.dict.dz'))))
      .replace(/^[A-Z'-]+, [a-z. ]+ /gm, '')
      .split('\n\n'),
  );

/** The English `fortunes` and Universal Dependencies are what the benchmark measures on, so neither is here. */
const SOURCES: Record<LanguageId, () => string[][]> = {
  en: () => [
    wordnetExamples(),
    devilsDictionary(),
    fortunes('fortune-anarchism', ['anarchism']),
    handbook('en-US'),
  ],
  es: () => [
    fortunes('fortunes-es', ['es/vida.fortunes', 'es/refranes.fortunes']),
    handbook('es-ES'),
  ],
  fr: () => [handbook('fr-FR')],
  de: () => [fortunes('fortunes-de', ['de/zitate', 'de/witze']), handbook('de-DE')],
  it: () => [fortunes('fortunes-it', ['it/italia', 'it/leggi']), handbook('it-IT')],
  pt: () => [fortunes('fortunes-br', ['brasil']), handbook('pt-BR')],
  nl: () => [handbook('nl-NL')],
};

/** Words and ordinary punctuation, with no code, paths or ASCII art. */
const PROSE = /^[a-z][a-z ,.;:!?'’"-]+$/;

/** The sentences of each source of a language, without their accents. */
export const sentencesOf = (language: LanguageId): string[][] =>
  SOURCES[language]().map((sentences) =>
    [...new Set(sentences)]
      .filter((text) => PROSE.test(fold(text, LATIN)) && / .* /.test(text) && !/\.\w/.test(text))
      .map((text) => text.replaceAll('ß', 'ss').normalize('NFD').replace(/\p{M}/gu, '')),
  );
