import type { ReactNode } from 'react';

interface Props {
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}

export function Checkbox({ checked, disabled, onChange, children }: Props): ReactNode {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}

/** The list with one item put in or taken out, in the order of `all`. */
export const toggled = <Item,>(all: readonly Item[], chosen: readonly Item[], item: Item): Item[] =>
  all.filter((candidate) => chosen.includes(candidate) !== (candidate === item));
