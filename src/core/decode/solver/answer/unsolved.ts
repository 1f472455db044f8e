import type { Confidence } from '../confidence/probability';
import { script } from '../../../script';
import { CIPHER_IDS, CIPHERS } from '../../ciphers';
import { looksLikeBase64 } from '../../ciphers/encodings/base-n';
import type { Puzzle } from '../puzzle';
import type { SearchScheduler } from '../schedule/scheduler';
import { familyIn, type Answer } from '.';
import { withPlainSpans } from './decipherment';

/**
 * In place of an answer that is nonsense: the paste as it is or, under a code that it is plainly in, what
 * that code gives.
 */
export async function unsolved(
  { ranking, screening }: SearchScheduler,
  { probability }: Confidence,
  puzzle: Puzzle,
): Promise<Answer> {
  const { favourite } = screening;
  const { hypothesis } = ranking.asChance ?? ranking.results[0];
  const { parse, problem } = hypothesis;
  const writing = { letters: [], gaps: [parse.isDecoded ? parse.text : puzzle.text] };
  const isBase64 = looksLikeBase64(writing.gaps[0]);
  // A search that comes near any key has shown that its kind is not the one.
  const hasSigns =
    favourite && !CIPHERS[favourite.cipher].findsNearKeys && screening.hasClearSigns(favourite);
  const resembles = hasSigns && !isBase64 ? favourite.cipher : undefined;
  const searched = new Set(ranking.results.map((result) => result.hypothesis.cipher));
  const { language } =
    ranking.results.find((result) => !result.hypothesis.isForeign) ?? ranking.results[0];
  // Most messages are solved, so this is no part of the first download.
  const { analysisOf } = await script(import('../analysis'));
  const analysis = analysisOf(problem.message, language);
  if (isBase64) analysis.suggestion = 'It looks like Base64, whose counts say nothing of a cipher.';
  return {
    parse,
    message: problem.message,
    spacing: problem.spacing,
    language: { id: language.id, name: language.name, letterShares: language.letterShares },
    isLooselySpelt: false,
    best: {
      ...withPlainSpans(writing, parse.isDecoded ? parse.plainSpans : []),
      key: new Uint8Array(),
      weight: 1,
      stages: parse.stages,
      language: language.id,
    },
    alternatives: [],
    symbols: [],
    iOrJ: [],
    keyName: null,
    probability,
    plausibility: 'poor',
    rivals: [],
    looksLike: isBase64
      ? 'base64'
      : ((resembles && CIPHERS[resembles].family) ?? familyIn(parse.stages)),
    unsolved: { searched: CIPHER_IDS.filter((id) => searched.has(id)), resembles, analysis },
  };
}
