import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text as textOf } from 'node:stream/consumers';
import { range } from '../../../src/core/arrays';

const FOLDER = '.cache/answers';
const PRELOAD = new URL('../processes/texts-preload.js', import.meta.url).href;
/** Each process loads the models for itself. */
const FEWEST_IN_A_BATCH = 30;

/** Named by a hash of the built command, which holds those of its models: a new build starts afresh. */
function cacheOf(command: string, folder: string) {
  const hash = createHash('sha256');
  for (const file of readdirSync(dirname(command), { recursive: true }).map(String).toSorted())
    if (file.endsWith('.js')) hash.update(readFileSync(join(dirname(command), file)));
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${hash.digest('hex').slice(0, 16)}.jsonl`);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
  const answers = new Map<string, object>(lines.map((line) => JSON.parse(line)));
  function keep(text: string, answer: object) {
    // A time means something only beside another from the same run.
    answers.set(text, { ...answer, ms: undefined });
    appendFileSync(file, `${JSON.stringify([text, answers.get(text)])}\n`);
  }
  return { answers, keep };
}

/** Hands over each answer as it comes, so that an interrupted run loses none. */
async function solveBatch(command: string, texts: string[], keep) {
  const args = ['--import', PRELOAD, command, 'solve', '--lines', '--json'];
  const child = spawn(process.execPath, args);
  const ended = Promise.all([textOf(child.stderr), once(child, 'close')]);
  child.stdin.end(JSON.stringify({ texts }));
  let answered = 0;
  for await (const line of createInterface(child.stdout)) keep(texts[answered++], JSON.parse(line));
  const [stderr] = await ended;
  if (answered !== texts.length)
    throw new Error(`${command} gave ${answered} answers to ${texts.length} texts: ${stderr}`);
}

/** A built command's JSON answers. It solves each text once ever, on every core. */
export async function answersOf(command: string, texts: string[], folder = FOLDER) {
  const { answers, keep } = cacheOf(command, folder);
  const missing = [...new Set(texts)].filter((text) => !answers.has(text));
  const processes = Math.min(availableParallelism(), Math.ceil(missing.length / FEWEST_IN_A_BATCH));
  const batches = range(processes).map((batch) =>
    missing.filter((_, i) => i % processes === batch),
  );
  await Promise.all(batches.map((batch) => solveBatch(command, batch, keep)));
  return texts.map((text) => answers.get(text));
}

/** For answers that were got while timing. */
export function keepAnswers(command: string, texts: string[], given: object[]) {
  const { answers, keep } = cacheOf(command, FOLDER);
  for (const [i, text] of texts.entries()) if (!answers.has(text)) keep(text, given[i]);
}
