import type { ReactNode } from 'react';
import { range } from '../../../../core/arrays';
import {
  attemptAt,
  formOf,
  KINDS_WITH_KEY_FORM,
  withKind,
} from '../../../../core/decode/worksheet/key-attempt';
import { CIPHER_MENU } from '../../../../core/decode/ciphers';
import { Select } from '../../../../ui/controls/Select';
import { useSettings } from '../../../../figures/shared/settings-context';
import { useDecodeStore, useWorksheet } from '../../../../figures/decode/context';

/** All kinds that have no form for their key share the first entry, as they are solved letter by letter. */
const KINDS = [
  ['', 'Substitution'] as const,
  ...CIPHER_MENU.filter(([id]) => KINDS_WITH_KEY_FORM.includes(id)),
];

/** The kind of cipher and the size of key that the user tries. It is the same for every puzzle. */
export function KindPicker(): ReactNode {
  const { edit } = useDecodeStore().worksheet;
  const attempt = useSettings((settings) => settings['guess-key']);
  const sizes = attempt && formOf(attempt.cipher).sizes;
  const earlier = useWorksheet((state) => state.earlier);
  const triedAs = (kind: string): typeof attempt | undefined =>
    earlier.findLast((work) => work['guess-key']?.cipher === kind)?.['guess-key'];
  return (
    <div className="row">
      <Select
        label="Try it as"
        value={attempt?.cipher ?? ''}
        options={KINDS}
        onChange={(kind) =>
          edit({ 'guess-key': kind ? (triedAs(kind) ?? withKind(attempt, kind)) : null })
        }
      />
      {sizes && (
        <Select
          label={`Number of ${sizes.unit}`}
          value={`${attempt.size}`}
          options={[...new Set([...range(sizes.most + 1).slice(sizes.least), attempt.size])].map(
            (size) => [`${size}`, `${size}`],
          )}
          onChange={(size) =>
            edit({ 'guess-key': attemptAt(attempt.cipher, Number(size), attempt) })
          }
        />
      )}
    </div>
  );
}
