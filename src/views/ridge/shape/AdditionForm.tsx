import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../core/limits';
import { additionKey, additionName, type Addition } from '../../../core/model/terms/addition';
import { MOST_TERMS, termCount } from '../../../core/model/terms/encoding/additions';
import { sourcesIn } from '../../../core/model/terms/predictor';
import type { Fit } from '../../../core/model/validation/fit';
import type { Option } from '../../../ui/controls/Options';
import { Select } from '../../../ui/controls/Select';

interface Props {
  fit: Fit;
  additions: readonly Addition[];
  onAdd(addition: Addition): void;
}

const chosenIn = (all: Addition[], key: string): Addition | undefined =>
  all.find((one) => additionKey(one) === key) ?? all[0];

/** Offers only what the model can take and does not have. */
export function AdditionForm({ fit, additions, onAdd }: Props): ReactNode {
  const [firstKey, setFirstKey] = useState('');
  const [wholeKey, setWholeKey] = useState('');
  if (additions.length >= LIMITS.additions)
    return <p className="aside">A model can have {LIMITS.additions} curves and products.</p>;

  const straight = fit.sample.predictors.filter(({ addition }) => !addition);
  const isPossible = (addition: Addition): boolean => {
    const count = termCount(straight, addition);
    return count > 0 && count <= MOST_TERMS;
  };
  const taken = new Set(additions.map(additionKey));
  const columns = sourcesIn(straight).map(({ column }) => ({ column }));
  const curves = columns.map((column) => [{ ...column, isCurved: true }]).filter(isPossible);
  const firsts: Addition[] = [...curves, ...columns.map((column) => [column])];
  const first = chosenIn(firsts, firstKey);
  if (!first) return null;
  const wholes = [
    ...(first[0].isCurved ? [first] : []),
    ...columns.filter(({ column }) => column !== first[0].column).map((one) => [...first, one]),
  ].filter((one) => isPossible(one) && !taken.has(additionKey(one)));
  const whole = chosenIn(wholes, wholeKey);
  return (
    <div className="row" role="group" aria-label="Add a curve or a product">
      <Select
        label="Take"
        value={additionKey(first)}
        options={firsts.map((one) => [additionKey(one), additionName(one)])}
        onChange={setFirstKey}
      />
      {whole ? (
        <Select
          label="times"
          value={additionKey(whole)}
          options={wholes.map((one): Option<string> => [
            additionKey(one),
            one[1]?.column ?? '(nothing)',
          ])}
          onChange={setWholeKey}
        />
      ) : (
        <span className="aside">Nothing more can be made of it.</span>
      )}
      <button disabled={!whole} onClick={() => whole && onAdd(whole)}>
        Add
      </button>
    </div>
  );
}
