import { useMemo } from 'react';

/** Plain data that keeps its identity while its content does, though it be written inline. */
export function useStable<T extends object | undefined>(data: T): T {
  const json = JSON.stringify(data);
  return useMemo(() => json && JSON.parse(json), [json]);
}
