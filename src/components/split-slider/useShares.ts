import { useState } from 'react';
import type { ExternalStore } from '../../engine/types.js';
import { useControlled } from '../../hooks/useControlled.js';
import { readList } from '../../model/props/read.js';
import { normalise, toDividers, toShares } from '../../model/values/shares.js';
import { readShares } from './read.js';
import type { SplitOptions, SplitSegment, SplitValue } from './types.js';

type SharesById = ReadonlyMap<SplitSegment['id'] | undefined, number>;

type Kept = SharesById | 'empty';

/** Sides that have no share split the whole evenly. */
const EVEN: SharesById = new Map();

/** Keeps each share with its segment's id, so that it stays there as others come and go. */
export function useShares<T extends SplitValue | null>(
  { value, defaultValue }: SplitOptions<T>,
  segments: readonly SplitSegment[],
): ExternalStore {
  const byId = (shares: number[] | undefined): SharesById | undefined =>
    shares && new Map(shares.map((share, index) => [segments[index]?.id, share]));
  const toAnswer = (shares: Kept) =>
    shares === 'empty' ? null : toDividers(normalise(segments.map(({ id }) => shares.get(id))));
  const read = (prop: unknown): Kept | undefined =>
    prop === null ? 'empty' : byId(readShares(prop, segments.length));

  const [given, defaults] = [read(value), read(defaultValue)];
  const [first, setFirst] = useState<Kept>(defaults ?? given ?? EVEN);
  // The segments may come later than the default, and the default later than the slider.
  const hasShares = (shares: typeof defaults) => typeof shares === 'object' && shares.size > 0;
  if (!hasShares(first) && hasShares(defaults)) setFirst(defaults!);

  const [chosen, choose] = useControlled<Kept | undefined>(given, undefined);
  const initial = defaults ? first : EVEN;
  // A default list that the segments have outgrown is matched to them by id.
  const isCurrent = (readList(defaultValue)?.length ?? 2) === segments.length;
  const resetTo = (isCurrent && defaults) || (given ? first : initial);

  return {
    chosen: toAnswer(chosen ?? initial),
    resetTo: toAnswer(resetTo),
    set: (dividers) => choose(dividers ? byId(toShares(dividers)) : 'empty'),
  };
}
