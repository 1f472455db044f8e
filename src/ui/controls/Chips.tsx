import { useId, type ReactNode } from 'react';
import type { ChoiceProps } from './Select';

/** A choice of one, with every option in sight. */
export function Chips<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const group = useId();
  return (
    <div className="chips" role="radiogroup" aria-label={label}>
      {options.map(([option, name]) => (
        <label key={option}>
          <input
            type="radio"
            name={group}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>{name}</span>
        </label>
      ))}
    </div>
  );
}
