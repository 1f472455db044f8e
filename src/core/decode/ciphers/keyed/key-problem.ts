import type { Language } from '../../language/language';
import { plaintextScorer, wordFinder } from '../../language/plaintext';
import { openingExcerpt } from '../../message/excerpt';
import { opening, substitute, type Message, type Writing } from '../../message/message';
import { unspacedLogp } from '../../message/spacing';
import { writeOut } from '../../message/write-out';
import { KEPT } from '../../language/alphabet';
import type { Candidate, KeyProblem, KeySearch } from '../cipher';
import type { Ciphertext } from '../ciphertext';
import { cribLogp, cribsIn } from './cribs';
import type { Scheme } from './scheme';

const AS_WRITTEN = Uint8Array.from({ length: 2 * KEPT }, (_, code) => code % KEPT);

/** A plaintext's letter codes, and the message that gives them their spaces, marks and capitals. */
function plaintextOf(scheme: Scheme, key: Uint8Array, layout: Message): [Uint8Array, Message] {
  const { length } = layout.symbols;
  const own = scheme.layOut?.(key, length);
  return own ? [substitute(own.symbols, AS_WRITTEN), own] : [scheme.decipher(key, length), layout];
}

function startSearch(
  scheme: Scheme,
  sample: Message,
  { clues, key: given }: Ciphertext,
  language: Language,
): KeySearch & { add(key: Uint8Array): void } {
  const cribs = cribsIn(clues);
  const scoreInSample = plaintextScorer(language, sample, scheme.spacing);
  const isWhole = sample === scheme.message;
  /** By plaintext, as two keys may give the same one. */
  const found = new Map<string, Candidate>();
  let best: Candidate | undefined;

  function add(key: Uint8Array): void {
    const [letters, layout] = plaintextOf(scheme, key, sample);
    const id = letters.join() + (layout === sample ? '' : layout.gaps.join());
    const known = found.get(id);
    const scorer =
      layout === sample ? scoreInSample : plaintextScorer(language, layout, scheme.spacing);
    const missing = (): number =>
      cribLogp(isWhole ? letters : plaintextOf(scheme, key, scheme.message)[0], cribs);
    const textLogp = known?.textLogp ?? scorer(letters) + (cribs.length > 0 ? missing() : 0);
    const prior = { ...scheme.prior(key, language), ...(given !== undefined && { keyLogp: 0 }) };
    const score = textLogp + prior.keyLogp + (prior.channelLogp ?? 0);
    if (known && known.score >= score) return;
    const candidate = { ...prior, key: key.slice(), textLogp, score };
    found.set(id, candidate);
    if (!best || score > best.score) best = candidate;
  }

  return {
    add,
    get best(): Candidate | undefined {
      return best;
    },
    ranked: () => [...found.values()].sort((a, b) => b.score - a.score),
    *run(depth): Generator<void, void, void> {
      if (given !== undefined) return add(scheme.readKey(given));
      for (const keys of scheme.search({ language, depth, cribs, best: best?.key })) {
        keys.forEach(add);
        yield;
      }
    },
  };
}

/** Gives a kind of cipher what all but substitution share: scoring by words, cribs, a given key and writing out. */
export function keyProblem(scheme: Scheme, ciphertext: Ciphertext): KeyProblem {
  const { message, spacing, variant, keyLogp, cost, evidence, logPrior = 0 } = scheme;
  const sample = openingExcerpt(message, scheme.sampleLength);
  // Both refuse at once what cannot be used.
  cribsIn(ciphertext.clues);
  if (ciphertext.key !== undefined) scheme.readKey(ciphertext.key);
  return {
    message,
    sample,
    spacing,
    variant,
    keyLogp,
    channelLogp: scheme.channelLogp,
    cost,
    evidence,
    logPrior: logPrior + (spacing === 'none' ? unspacedLogp(sample) : 0),
    writeKey: scheme.writeKey,
    keySpaces: {
      shapeOf: scheme.shapeOf,
      keySpace: scheme.keySpace,
      plaintext: (key, length) => plaintextOf(scheme, key, opening(message, length)),
    },
    startSearch(language, seeds): KeySearch {
      const search = startSearch(scheme, sample, ciphertext, language);
      for (const { key } of seeds) search.add(key);
      return search;
    },
    decipher: (key) => plaintextOf(scheme, key, sample)[0],
    writer:
      (language) =>
      (key): Writing => {
        const [letters, layout] = plaintextOf(scheme, key, message);
        return writeOut(
          language,
          layout,
          spacing,
          letters,
          wordFinder(language, layout, spacing)(letters),
        );
      },
  };
}
