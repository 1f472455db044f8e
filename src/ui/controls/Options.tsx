import { groupBy } from 'es-toolkit';
import type { ReactNode } from 'react';

export type Option<Value extends string> = readonly [value: Value, label: string, group?: string];

/** The options of a `select`, under the heading of any group that they name. */
export function Options({ options }: { options: readonly Option<string>[] }): ReactNode {
  return Object.entries(groupBy(options, ([, , group = '']) => group)).map(([group, members]) => {
    const listed = members.map(([value, label]) => (
      <option key={value} value={value}>
        {label}
      </option>
    ));
    return group ? (
      <optgroup key={group} label={group}>
        {listed}
      </optgroup>
    ) : (
      listed
    );
  });
}
