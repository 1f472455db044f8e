import { use, useState } from 'react';
import { FigureContext, type FigureServices } from './figure-context';

/** As `useState`, with a value that is kept under `key` while the page is away. */
export function useKept<Value>(key: string, initial: () => Value): [Value, (value: Value) => void] {
  const { memory } = use(FigureContext) as FigureServices;
  const [value, setValue] = useState(() => {
    if (!memory.has(key)) memory.set(key, initial());
    return memory.get(key) as Value;
  });
  return [value, (next): void => (memory.set(key, next), setValue(next))];
}
