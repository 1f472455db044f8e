import type { ReactNode } from 'react';
import { range } from '../../../core/arrays';
import { LIMITS } from '../../../core/limits';
import { withUse, type ColumnMenu } from '../../../core/model/terms/auto/menus';
import type { ModelChoice } from '../../../core/model/terms/model-choice';
import type { Use } from '../../../core/model/terms/encoding/uses';
import { Checkbox } from '../../../ui/controls/Checkbox';
import { Select } from '../../../ui/controls/Select';
import type { OpenTable } from '../../../worker/jobs/table';
import { useRidgeStore } from '../../../figures/shared/ridge-context';
import { useChange } from '../../../figures/shared/settings-context';
import { useChoice } from './use-choice';

const MOST_LISTED = 1_000;
const USE_NAMES = { number: 'number', log: 'logarithm', category: 'category', out: 'left out' };

function UseMenu({ menu, choice }: { menu: ColumnMenu; choice: ModelChoice }): ReactNode {
  const { amend } = useRidgeStore().table;
  const { name, usual, uses } = menu;
  const isResponse = name === choice.response;
  const given = choice.as?.find(([column]) => column === name)?.[1];
  const value: Use | 'out' =
    given ?? (isResponse || choice.predictors.includes(name) ? usual : 'out');
  const offered: (Use | 'out')[] = isResponse
    ? uses.filter((use) => use !== 'category')
    : [...uses, 'out'];
  return (
    <li className={value === 'out' ? 'left-out' : undefined}>
      <Select<Use | 'out'>
        label={isResponse ? `${name} (predicted)` : name}
        value={value}
        options={[...new Set([...offered, value])].map((use) => [use, USE_NAMES[use]])}
        onChange={(use) => amend(withUse(choice, name, use === 'out' ? null : use))}
      />
    </li>
  );
}

export function ModelPicker({ table }: { table: OpenTable }): ReactNode {
  const { amend } = useRidgeStore().table;
  const change = useChange();
  const choice = useChoice(table.choice);
  const { response, predictors, as = [] } = choice;
  const ofResponse = as.filter(([name]) => name === response);
  return (
    <>
      <ul className="scroller column-uses" aria-label="Columns">
        {table.menus.slice(0, MOST_LISTED).map((menu) => (
          <UseMenu key={menu.name} menu={menu} choice={choice} />
        ))}
      </ul>
      <div className="row roomy">
        <Select
          label="Gaps"
          value={choice.missing ?? 'drop'}
          options={[
            ['fill', 'fill them'],
            ['drop', 'drop the row'],
          ]}
          onChange={(missing) => amend({ missing })}
        />
        <Select
          label="Polynomial degree"
          value={String(choice.degree)}
          options={range(LIMITS.degree).map((i) => [String(i + 1), String(i + 1)])}
          onChange={(degree) => amend({ degree: Number(degree) })}
        />
        <Checkbox checked={choice.pool ?? false} onChange={(pool) => amend({ pool })}>
          Pool rare values
        </Checkbox>
        <Checkbox checked={choice.standardize} onChange={(standardize) => amend({ standardize })}>
          Standardize
        </Checkbox>
        <Checkbox
          checked={choice.penalizeIntercept}
          onChange={(penalizeIntercept) => amend({ penalizeIntercept })}
        >
          Penalize the intercept
        </Checkbox>
        {table.menus.length > 5 && (
          <button
            className="quiet"
            onClick={() => change({ x: predictors.length > 0 ? [] : null, as: ofResponse })}
          >
            {predictors.length > 0 ? 'Leave all columns out' : 'Take the usual columns'}
          </button>
        )}
      </div>
    </>
  );
}
