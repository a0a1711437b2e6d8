import { useState } from 'react';

/** State that a parent may control. The setter reports real changes only. */
export function useControlled<T>(
  value: T | undefined,
  defaultValue: T,
  onChange?: (value: T) => void,
): [T, (value: T) => void] {
  const [own, setOwn] = useState(defaultValue);
  const current = value === undefined ? own : value;
  return [
    current,
    (next) => {
      setOwn(next);
      if (next !== current) onChange?.(next);
    },
  ];
}
