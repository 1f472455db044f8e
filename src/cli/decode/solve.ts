import { pick } from 'es-toolkit';
import { isKeyed, type Stage } from '../../core/decode/ciphers/stage';
import type { LoadLanguage } from '../../core/decode/language/model/model-loader';
import type { Answer } from '../../core/decode/solver/answer';
import { describeReading } from '../../core/decode/solver/answer/describe';
import { digitsRemark, unconfirmedNumbers } from '../../core/decode/solver/answer/digit-readings';
import { isUnread, textOfPart } from '../../core/decode/solver/answer/parts';
import { keyTable } from '../../core/decode/solver/answer/symbols';
import type { Puzzle } from '../../core/decode/solver/puzzle';
import { solve as solvePuzzle } from '../../core/decode/solver/solve';
import { warningAbout } from '../../core/decode/solver/answer/warning';
import { wrongHintsIn } from '../../core/decode/solver/answer/wrong-hints';
import { readArguments } from '../arguments';
import { answerEach, MESSAGE_OPTIONS, readMessages } from './messages';
import { print, progress } from '../output';

const OPTIONS = {
  ...MESSAGE_OPTIONS,
  key: { type: 'string' },
  digits: { type: 'string' },
} as const;

function outermostKey({ parse, cipher }: Answer): { cipher?: string; cipherKey?: string } {
  const outer = parse.stages.find(isKeyed);
  return outer
    ? { cipher: outer.name, cipherKey: outer.key }
    : { cipher: cipher?.id, cipherKey: cipher?.key };
}

const stagesAsJson = (stages: Stage[]): object[] =>
  stages.map(({ name, key = null }) => ({ name, key }));

const partsAsJson = (answer: Answer): object[] | undefined =>
  answer.parts?.map((part) => ({
    plaintext: textOfPart(answer, part),
    stages: stagesAsJson(part.stages),
    plausibility: part.plausibility,
    finding: part.finding,
  }));

export const toJson = (answer: Answer, ms: number): string =>
  JSON.stringify({
    plaintext: answer.best.text,
    alternatives: answer.alternatives.map(({ text }) => text),
    key: keyTable(answer.symbols),
    ms: Math.round(10 * ms) / 10,
    keyName: answer.keyName,
    doubtful: answer.symbols.filter(({ isSure }) => !isSure).map(({ name }) => name),
    unconfirmedDigits: unconfirmedNumbers(answer).map((span) => answer.best.text.slice(...span)),
    plausibility: answer.plausibility,
    probability: Math.round(1_000 * answer.probability) / 1_000,
    language: answer.language.id,
    reading: describeReading(answer) || undefined,
    stages: stagesAsJson(answer.best.stages),
    parts: partsAsJson(answer),
    analysis:
      answer.unsolved && pick(answer.unsolved.analysis, ['counts', 'coincidence', 'periods']),
    ...outermostKey(answer),
    keyword: answer.keyword,
    looksLike: answer.looksLike,
    wrongHints: Object.values(wrongHintsIn(answer)).flat(),
    otherLanguages: answer.rivals.map(({ id }) => id),
  });

const QUOTED_OPENING = 24;

/** What the page shows beside the answer. Plain text has no marks, so a part is known by its opening. */
export function remarksOn(answer: Answer, puzzle: Puzzle): string[] {
  const warning = [warningAbout(answer, puzzle), answer.unsolved?.analysis.suggestion];
  const findings = (answer.parts ?? []).map((part) => {
    const text = textOfPart(answer, part).trim().replace(/\s+/g, ' ');
    const opening = text.length > QUOTED_OPENING ? `${text.slice(0, QUOTED_OPENING)}…` : text;
    const found = [part.finding, isUnread(part) && 'This stretch is unread.'].filter(Boolean);
    return found.length > 0 ? `At “${opening}”: ${found.join(' ')}` : '';
  });
  return [warning.filter(Boolean).join(' '), ...findings, digitsRemark(answer) ?? ''].filter(
    Boolean,
  );
}

export async function solve(args: string[], loadOnce: LoadLanguage): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const messages = await readMessages(positionals[0], values);
  let loadingMs = 0;
  const load: LoadLanguage = async (id, tier) => {
    const started = performance.now();
    const language = await loadOnce(id, tier);
    loadingMs += performance.now() - started;
    return language;
  };
  const workingTime = (): number => performance.now() - loadingMs;

  await answerEach(
    messages,
    async ({ puzzle, place, name }) => {
      const started = workingTime();
      const answer = await progress.follow(`Solving ${name}`, solvePuzzle(puzzle, load));
      await print(values.json ? toJson(answer, workingTime() - started) : answer.best.text);
      if (!values.json)
        for (const remark of remarksOn(answer, puzzle)) console.error(place + remark);
    },
    (plaintext, error) =>
      values.json
        ? JSON.stringify({ plaintext, alternatives: [], key: {}, ms: 0, error })
        : plaintext,
  );
}
