import { useEffect, useState } from 'react';

/** Whether the value has stayed the same for so long. */
export function useRested(value: object, ms: number): boolean {
  const [rested, setRested] = useState<object>();
  useEffect(() => {
    const timer = setTimeout(() => setRested(value), ms);
    return (): void => clearTimeout(timer);
  }, [value, ms]);
  return rested === value;
}
