import { useState } from 'react';
import { isSameList } from '../model/math/numbers.js';

/** A list that keeps its identity while its items do, though it be made anew at each render. */
export function useSameList<T>(list: readonly T[]): readonly T[] {
  const [known, setKnown] = useState(list);
  if (known === list || isSameList(known, list)) return known;
  setKnown(list);
  return list;
}
