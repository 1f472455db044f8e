import { useEffect, useState, type ReactNode } from 'react';
import { CIPHERS } from '../../../core/decode/ciphers';
import { LANGUAGES } from '../../../core/decode/language/languages';
import type { Answer } from '../../../core/decode/solver/answer';
import { describeStages } from '../../../core/decode/ciphers/stage';
import { countOf } from '../../../ui/format';
import { ProgressBar } from '../../../ui/feedback/ProgressBar';
import { useSettings } from '../../../figures/shared/settings-context';
import { useDecodeStore, useSolver } from '../../../figures/decode/context';

/** Most searches are over sooner, and a button that comes and goes at each keystroke would distract. */
const LONG_SEARCH_MS = 600;

/** What else is worth knowing of how the paste was read. */
function remarksOn({ language, symbols, parse, isLooselySpelt }: Answer): string[] {
  const doubtful = symbols.filter(({ isSure }) => !isSure).length;
  return [
    isLooselySpelt && 'Loosely spelt',
    parse.hints.length > 0
      ? `Printed clue ${parse.hints.join(', ')}`
      : parse.plainSpans.length > 0 && 'Plain text set aside',
    symbols.length > 0 &&
      (doubtful > 0 ? `${countOf(doubtful, 'letter')} in doubt` : 'No letter in doubt'),
    language.name,
  ].filter((remark) => remark !== false);
}

function Searching(): ReactNode {
  const { stop } = useDecodeStore().solver;
  const trying = useSolver((solver) => solver.trying);
  const loading = useSolver((solver) => solver.loading);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), LONG_SEARCH_MS);
    return (): void => clearTimeout(timer);
  }, []);
  const isHarder = useSettings(({ harder }) => harder);
  const label =
    isLong && trying
      ? `Trying ${trying.ciphers.map((id) => CIPHERS[id].name).join(' over ')} in ${LANGUAGES[trying.language].name}…`
      : 'Searching…';
  return (
    <div className="search-status searching">
      {loading ? (
        <ProgressBar label={`Loading the full ${loading.name} model`} share={loading.share} />
      ) : isHarder ? (
        <ProgressBar label={label} share={trying?.progress ?? 0} />
      ) : (
        <p>{label}</p>
      )}
      {isLong && <button onClick={stop}>Stop</button>}
    </div>
  );
}

/** The line under the answer: what is being tried or, at the end, each stage with its key. Parts name their own. */
export function SearchStatus(): ReactNode {
  const status = useSolver((solver) => solver.status);
  const answer = useSolver((solver) => solver.answer);
  if (status === 'stale' || status === 'improving') return <Searching />;
  const isPoor = answer?.plausibility === 'poor';
  // The stages of a nonsense reading that a search was stopped at are no finding.
  const parts =
    !answer || (isPoor && status === 'stopped')
      ? []
      : [!answer.parts && describeStages(answer.best.stages), ...(isPoor ? [] : remarksOn(answer))];
  return <p className="search-status">{parts.filter(Boolean).join(' · ')}</p>;
}
