import { useState } from 'react';

/** A list that keeps its identity while its items do, though it be made anew at each render. */
export function useSameList<T>(list: readonly T[]): readonly T[] {
  const [known, setKnown] = useState(list);
  const hasSameItems = () =>
    known.length === list.length && known.every((item, index) => Object.is(item, list[index]));
  if (known === list || hasSameItems()) return known;
  setKnown(list);
  return list;
}
