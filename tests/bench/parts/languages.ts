import { LANGUAGES, OTHER_LANGUAGES } from '../../../src/core/decode/language/languages';
import { SECOND_RELEASE } from '../../support/release-builds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import {
  judgeAccuracy,
  judgeBeside,
  judgeMisses,
  mostSearchErrors,
  solvedBeside,
} from '../texts/accuracy';
import { BANDS } from '../texts/puzzles';
import { foreignTexts, FORMS } from '../texts/samples';

const isFound = ({ answer, language }) => answer.language === language;

export default async function benchLanguages(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const puzzles = bench.size(Object.keys(FORMS), ['with spaces']).flatMap((form) =>
    // The shortest band has too few texts to take a share of them without spaces.
    BANDS.slice(form === 'no spaces' ? 1 : 0).flatMap((band) =>
      OTHER_LANGUAGES.flatMap((id) => foreignTexts(bench, form, band, id)).map((puzzle) => ({
        ...puzzle,
        group: `${form}, ${band}`,
      })),
    ),
  );
  const results = await solvedBeside(bench, [SECOND_RELEASE], puzzles);
  for (const name of bench.size(new Set(puzzles.map(({ group }) => group)), [])) {
    const inGroup = results.filter(({ group }) => group === name);
    judgeAccuracy(bench, name, inGroup);
    judgeBeside(bench, `${name}: the language is right`, inGroup, isFound, 'higher');
    await judgeMisses(bench, name, inGroup, mostSearchErrors(inGroup[0].band));
  }
  for (const id of bench.size(OTHER_LANGUAGES, [])) {
    const inLanguage = results.filter(({ language }) => language === id);
    judgeAccuracy(bench, LANGUAGES[id].name, inLanguage);
  }
  judgeAccuracy(bench, 'All six', results);
  judgeBeside(bench, 'All six: the language is right', results, isFound, 'higher');
}
