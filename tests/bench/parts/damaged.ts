import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { median, share } from '../harness/measurement';
import { englishSentences } from '../texts/ciphered';
import { damaged, DAMAGED_KINDS, editedShare, isWhole } from '../texts/damaged';
import { interleaved } from '../texts/samples';
import { solved, timesOf } from '../texts/solved';

const TEXTS = 4;

export default async function benchDamaged(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const kinds = Object.keys(DAMAGED_KINDS);
  const lists = kinds.map((kind) => damaged(kind, bench.sample(TEXTS), englishSentences()));
  const results = await solved(interleaved(lists));
  const name = 'Damaged, 600 letters';
  bench.judge(`${name}: whole but for the damage`, share(results.map(isWhole)), 'higher', {
    target: 85,
  });
  kinds.forEach((kind, i) => {
    const ofKind = results.filter((_, at) => at % kinds.length === i);
    bench.show(`  ${kind}`, share(ofKind.map(isWhole)).value, '%');
  });
  const misleading = results.map(
    (result) => result.answer.plausibility === 'good' && editedShare(result) > 0.1,
  );
  bench.judge(`${name}: good, and over a tenth wrong`, share(misleading), 'lower', { target: 0 });
  bench.show(`${name}: median time`, median(timesOf(results.map(({ answer }) => answer))), 'ms');
}
