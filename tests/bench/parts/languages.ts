import { LANGUAGES, OTHER_LANGUAGES } from '../../../src/core/decode/language/languages';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import {
  judgeAccuracy,
  judgeCuts,
  judgeMisses,
  mostSearchErrors,
  withSearchErrors,
} from '../texts/accuracy';
import { foreignTexts } from '../texts/samples';
import { solved } from '../texts/solved';

const groupOf = ({ form, band }) => `${form}, ${band}`;

function judgeLanguage(bench: Bench, name: string, results) {
  const found = results.map(({ answer, language }) => answer.language === language);
  bench.judge(`${name}: the language is right`, share(found), 'higher');
}

export default async function benchLanguages(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const results = await withSearchErrors(await solved(foreignTexts(bench)));
  judgeCuts(bench, 'All of these languages', results);
  for (const name of new Set<string>(results.map(groupOf))) {
    const inGroup = results.filter((result) => groupOf(result) === name);
    judgeAccuracy(bench, name, inGroup);
    judgeLanguage(bench, name, inGroup);
    judgeMisses(bench, name, inGroup, mostSearchErrors(inGroup[0].band));
  }
  for (const id of OTHER_LANGUAGES) {
    const inLanguage = results.filter(({ language }) => language === id);
    if (inLanguage.length > 0) judgeAccuracy(bench, LANGUAGES[id].name, inLanguage);
  }
  judgeAccuracy(bench, 'All six', results);
  judgeLanguage(bench, 'All six', results);
}
