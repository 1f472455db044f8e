// npm run build:model -- [LANGUAGE… | --notices]. docs/data.md lists the Debian packages that it needs.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../src/core/decode/language/languages';
import type { NamedArrays } from '../src/core/decode/language/model/model-file';
import type { ModelFile } from '../src/core/decode/language/model/model-files';
import type { BuiltModel } from './model/built-model';
import { buildEnglish } from './model/english';
import { buildFromLists } from './model/listed/build';
import { writeNotices } from './model/notices';
import { packModel } from './model/pack';

const FOLDER = 'public/model';
const LIST = 'src/core/decode/language/model/model-files.json';

function write(name: string, arrays: NamedArrays): ModelFile {
  const file = packModel(arrays);
  const path = `model/${name}-${createHash('sha256').update(file).digest('hex').slice(0, 8)}.bin`;
  writeFileSync(`public/${path}`, file);
  console.log(`${path}: ${(file.length / 1e6).toFixed(2)} MB`);
  return { path, bytes: file.length };
}

/** Puts one language's files and licences in the place of its earlier ones. */
function install(id: LanguageId, { parts, tiers, licences }: BuiltModel): void {
  for (const name of readdirSync(FOLDER))
    if (name.startsWith(`${id}-`)) rmSync(`${FOLDER}/${name}`);
  const files = new Map(
    Object.entries(parts).map(([name, arrays]) => [name, write(`${id}-${name}`, arrays)]),
  );
  const listed = JSON.parse(readFileSync(LIST, 'utf8'));
  listed[id] = {
    quick: tiers.quick.map((name) => files.get(name)),
    full: tiers.full.map((name) => files.get(name)),
  };
  writeFileSync(LIST, `${JSON.stringify(listed, null, 2)}\n`);
  writeNotices(licences);
}

function build(wanted: string[]): void {
  const unknown = wanted.find((id) => !LANGUAGE_IDS.includes(id as LanguageId));
  if (unknown)
    throw new Error(`There is no language ${unknown}; choose from ${LANGUAGE_IDS.join(', ')}.`);
  for (const id of wanted.length > 0 ? (wanted as LanguageId[]) : LANGUAGE_IDS) {
    const language = LANGUAGES[id];
    install(id, language.sources ? buildFromLists(language, language.sources) : buildEnglish());
  }
}

const args = process.argv.slice(2);
if (args.includes('--notices')) writeNotices();
else build(args);
