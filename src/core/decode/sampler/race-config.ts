import { RACE_DEFAULTS } from './defaults';
import { RULES, type RuleId } from './rules';
import type { ScoreId } from './scores/catalog';
import type { Subject } from './scores/score';

export interface RaceConfig {
  score: ScoreId;
  rules: RuleId[];
}

/** The book's score and some of the rules are for simple substitution. Any other cipher is raced without them. */
export function raceConfigFor({ cipher }: Subject, { score, rules }: RaceConfig): RaceConfig {
  if (!cipher) return { score, rules };
  const able = rules.filter((rule) => RULES[rule].onAnyKey);
  return { score: 'context', rules: able.length > 0 ? able : RACE_DEFAULTS.rules };
}

/** Says what was asked for and is left out, in a sentence. Empty if nothing is. */
export function whatIsLeftOut(subject: Subject, asked: RaceConfig): string {
  const { score, rules } = raceConfigFor(subject, asked);
  const names = [
    ...(score === asked.score ? [] : ['the book’s score']),
    ...asked.rules.filter((rule) => !rules.includes(rule)).map((rule) => `“${RULES[rule].name}”`),
  ];
  if (names.length === 0) return '';
  const list = new Intl.ListFormat('en-GB').format(names);
  return `This race is run without ${list}, which ${names.length > 1 ? 'are' : 'is'} for simple substitution only.`;
}
