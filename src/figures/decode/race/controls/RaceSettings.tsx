import type { ReactNode } from 'react';
import { RULE_IDS, RULES } from '../../../../core/decode/sampler/rules';
import { PACING } from '../../../../state/decode/race/pace';
import { PACES } from '../../../../state/settings/setting-table';
import { Checkbox, toggled } from '../../../../ui/controls/Checkbox';
import { Select } from '../../../../ui/controls/Select';
import { SettingField } from '../../../shared/SettingField';
import { useChange, useSettings } from '../../../shared/settings-context';
import { LexiconPicker } from './LexiconPicker';

export function RaceSettings(): ReactNode {
  const change = useChange();
  const rules = useSettings((settings) => settings.rules);
  const pace = useSettings((settings) => settings.pace);
  const warmer = RULE_IDS.map((id) => RULES[id]).filter((rule) => rule.defaultTemperature !== 1);
  return (
    <>
      <Select
        label="Speed"
        value={pace}
        options={PACES.map((id) => [id, PACING[id].name])}
        onChange={(chosen) => change({ pace: chosen })}
      />
      <ul>
        {RULE_IDS.map((id) => (
          <li key={id}>
            <Checkbox
              checked={rules.includes(id)}
              disabled={rules.length === 1 && rules[0] === id}
              onChange={() => change({ rules: toggled(RULE_IDS, rules, id) })}
            >
              <span>
                {RULES[id].name}{' '}
                <span className="aside">
                  {RULES[id].inChapter ? '(the book’s rule).' : '(an addition).'}{' '}
                  {RULES[id].summary}{' '}
                  {RULES[id].samplesPosterior
                    ? 'Samples the posterior at temperature 1.'
                    : 'Only searches: it does not sample the posterior.'}
                </span>
              </span>
            </Checkbox>
          </li>
        ))}
      </ul>
      <div className="row roomy">
        <SettingField name="steps" label="Steps" />
        <SettingField name="temperature" label="Temperature" placeholder="usual" />
        <span className="aside">
          A hotter chain accepts more bad moves. In context it usually cools; under the book’s score
          it stays at 1
          {warmer.map(({ name, defaultTemperature }) => `, or ${defaultTemperature} for “${name}”`)}
          .
        </span>
      </div>
      <LexiconPicker />
    </>
  );
}
