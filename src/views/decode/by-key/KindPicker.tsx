import type { ReactNode } from 'react';
import { range } from '../../../core/arrays';
import {
  attemptAt,
  formOf,
  KINDS_WITH_KEY_FORM,
  withKind,
} from '../../../core/decode/worksheet/by-key/attempt';
import { CIPHERS, FIRST_CIPHER } from '../../../core/decode/ciphers';
import { Select } from '../../../ui/controls/Select';
import { useSettings } from '../../../figures/shared/settings-context';
import { useDecodeStore } from '../../../figures/decode/context';

const KINDS = [
  [FIRST_CIPHER, 'Substitution'] as const,
  ...KINDS_WITH_KEY_FORM.map((id) => [id, CIPHERS[id].name] as const),
];

/** The kind of cipher and the size of key that the user tries. It is the same for every puzzle. */
export function KindPicker(): ReactNode {
  const { keyWork } = useDecodeStore();
  const attempt = useSettings((settings) => settings['guess-key']);
  const sizes = attempt && formOf(attempt.cipher).sizes;
  return (
    <div className="row">
      <Select
        label="Try it as"
        value={attempt?.cipher ?? FIRST_CIPHER}
        options={KINDS}
        onChange={(kind) => keyWork.try(kind === FIRST_CIPHER ? null : withKind(attempt, kind))}
      />
      {sizes && (
        <Select
          label={`Number of ${sizes.unit}`}
          value={`${attempt.size}`}
          options={range(Math.max(sizes.most, attempt.size) + 1)
            .slice(sizes.least)
            .map((size) => [`${size}`, `${size}`])}
          onChange={(size) => keyWork.try(attemptAt(attempt.cipher, Number(size), attempt))}
        />
      )}
    </div>
  );
}
