import { useMemo } from 'react';
import type { Snapshot } from '../../engine/types.js';
import { useSameList } from '../../hooks/useSameList.js';
import { useStable } from '../../hooks/useStable.js';
import type { Axis } from '../../model/axis.js';
import { countBetween, mergeBins, type Bin } from '../../model/histogram.js';
import { clamp } from '../../model/numbers.js';
import { readFinite, readList } from '../../model/read.js';
import { spanOf } from '../../engine/layout.js';

/** A bin as it is drawn. */
export interface Bar {
  /** Positions on the track, lowest first. */
  start: number;
  end: number;
  /** The value in its middle, which decides whether it is selected. */
  middle: number;
  /** From 0 to 1, which the fullest has. */
  height: number;
  count: number;
}

const USUAL_COUNT = 40;
/** Any more would be too thin to see. */
const MOST_BARS = 200;
const NONE: readonly unknown[] = [];

/** Edges that divide the whole axis into lengths that look equal, so on a log scale too. */
function edgesOf(axis: Axis, given: unknown) {
  const { min, max, stepSize = 1 } = axis;
  // With more bins than steps, every other would be empty.
  const steps = axis.indexOf?.(max) ?? Math.round((max - min) / stepSize);
  const count = clamp(Math.floor(readFinite(given) ?? Math.min(USUAL_COUNT, steps)), 1, MOST_BARS);
  const [from, to] = [axis.toPosition(min), axis.toPosition(max)];
  // Rounded, since a track that scrolls gets there by another sum each time.
  const edgeAt = (share: number) =>
    Number(axis.toValue(from + (to - from) * share).toPrecision(12));
  return [
    min,
    ...Array.from({ length: count - 1 }, (_, index) => edgeAt((index + 1) / count)),
    max,
  ];
}

function readBins(
  bins: readonly unknown[],
  toNumber: (value: unknown) => number | undefined,
): Bin[] {
  const read = bins.flatMap((bin) => {
    const given = Object(bin) as Record<string, unknown>;
    const [start, end] = [toNumber(given.start), toNumber(given.end)];
    if (start === undefined || end === undefined) return [];
    const count = Math.max(readFinite(given.count) ?? 0, 0);
    return { start: Math.min(start, end), end: Math.max(start, end), count };
  });
  return mergeBins(
    read.sort((a, b) => a.start - b.start),
    MOST_BARS,
  );
}

interface Data {
  bins?: unknown;
  values?: unknown;
  binCount?: unknown;
}

const listIn = (data: unknown) => (Array.isArray(data) ? data : (readList(data) ?? NONE));

/** The bars for some data. They keep their identity, and are not counted again, in a drag. */
export function useBars({ kind, model, state }: Snapshot, data: Data): readonly Bar[] {
  const { toNumber = readFinite } = kind.codec;
  const axis = model.axisOf(0);
  const edges = useStable(edgesOf(axis, data.binCount));
  const givenBins = useSameList(listIn(data.bins));
  const values = useSameList(listIn(data.values));

  const bins = useMemo(
    () =>
      givenBins.length
        ? readBins(givenBins, toNumber)
        : countBetween(
            edges,
            values.map((value) => toNumber(value) ?? NaN),
          ),
    [givenBins, values, edges, toNumber],
  );

  const inView = bins.filter(({ start, end }) => end > axis.min && start < axis.max);
  const most = Math.max(...inView.map(({ count }) => count));
  const bars = inView.map(({ start: from, end: to, count }) => {
    const [start, end] = spanOf(state, from, to);
    const middle = (Math.max(from, axis.min) + Math.min(to, axis.max)) / 2;
    return { start, end, middle, count, height: count / most };
  });
  return useStable(most > 0 ? bars.filter(({ start, end }) => start < end) : []);
}
