import { useState } from 'react';

/**
 * State that a parent may control. The setter reports real changes only. When the parent lets go,
 * with `undefined` or `null`, the default returns.
 */
export function useControlled<T>(
  value: T | null | undefined,
  defaultValue: T,
  onChange?: (value: T) => void,
): [T, (value: T) => void] {
  const isControlled = value != null;
  const [own, setOwn] = useState(defaultValue);
  const [wasControlled, setWasControlled] = useState(isControlled);
  if (isControlled !== wasControlled) {
    setWasControlled(isControlled);
    setOwn(defaultValue);
  }

  const current = value ?? own;
  return [
    current,
    (next) => {
      setOwn(next);
      if (next !== current) onChange?.(next);
    },
  ];
}
