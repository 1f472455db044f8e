import { SCORE_NAMES } from '../../core/decode/sampler/scores/catalog';
import type { DecodeStore } from '../../state/decode';
import { phrases } from '../../ui/plot/image/settings-line';

/** The message behind a picture, and the settings of its race if it has one. */
export function describeRace({ settings, raceInput }: DecodeStore): string[] {
  const { text, clue } = settings.getState();
  const letters = [...text.trim().replace(/\s+/g, ' ')];
  const message = `Message “${letters.slice(0, 60).join('')}${letters.length > 60 ? '…' : ''}”`;
  const race = raceInput.getState();
  if (!race) return [message];
  const isBook = race.score === 'chapter';
  return phrases(
    message,
    `score “${SCORE_NAMES[race.score]}”`,
    !isBook && `language ${race.language}`,
    race.clues.length > 0 && `clues ${clue.join(', ')}`,
    `seed ${race.seed}`,
    `${race.steps} steps`,
    race.temperature === null ? 'default temperature' : `temperature ${race.temperature}`,
    race.lexicon && `lexicon ${race.lexicon.name}`,
  );
}
