import { useMemo } from 'react';
import type { SliderState } from '../../engine/data.js';
import type { Snapshot } from '../../engine/types.js';
import { useSameList } from '../../hooks/useSameList.js';
import type { Axis } from '../../model/axes/axis.js';
import {
  countAtStops,
  countBetween,
  mergeBins,
  strideFor,
  type Bin,
} from '../../model/axes/histogram.js';
import { clamp } from '../../model/math/numbers.js';
import { readFinite, readList } from '../../model/props/read.js';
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
  /** Whether it stands for one stop, and not for a stretch of the track. */
  isAtStop: boolean;
}

const USUAL_COUNT = 40;
/** Any more would be too thin to see. */
const MOST_BARS = 200;
/** A track that scrolls has more bins than it shows, up to this many times as many. */
const MOST_WINDOWS = 128;
const NONE: readonly unknown[] = [];

/** How many tracks long the axis is. It goes by doubles, so that a zoom seldom counts again. */
function windowsIn({ min, max, toPosition }: Axis) {
  const length = toPosition(max) - toPosition(min);
  return clamp(2 ** Math.ceil(Math.log2(length) - 0.01), 1, MOST_WINDOWS);
}

const stepsIn = ({ min, max, stepSize = 1, indexOf }: Axis) =>
  Math.max(indexOf?.(max) ?? Math.round((max - min) / stepSize), 1);

function valueAtShare({ min, max, toPosition, toValue }: Axis, share: number) {
  const [from, to] = [toPosition(min), toPosition(max)];
  // Rounded, since a track that scrolls gets there by another sum each time.
  return Number(toValue(from + (to - from) * share).toPrecision(12));
}

/** Edges that divide the whole axis into lengths that look equal, so on a log scale too. */
function edgesOf(axis: Axis, given: number | undefined, windows: number) {
  const isGiven = given !== undefined;
  const parts = isGiven ? clamp(Math.floor(given), 1, MOST_BARS) : stepsIn(axis);
  const stride = isGiven ? 1 : strideFor(parts, USUAL_COUNT * windows);
  const edgeAt = (part: number) =>
    axis.stopAt && !isGiven ? axis.stopAt(part) : valueAtShare(axis, part / parts);
  const length = Math.ceil(parts / stride) - 1;
  return [
    axis.min,
    ...Array.from({ length }, (_, index) => edgeAt((index + 1) * stride)),
    axis.max,
  ];
}

/** Every stop, if there are few enough for a bar each. */
function stopsOf(axis: Axis, windows: number) {
  const stops = [axis.ceil(axis.min)];
  while (stops.length <= USUAL_COUNT * windows + 1) {
    const next = axis.step(stops.at(-1)!, 1);
    if (next <= stops.at(-1)!) return stops.length > 1 ? stops : undefined;
    stops.push(next);
  }
}

/** The edges and the stops, kept while the axis changes only in which part of it shows. */
function useEdges(axis: Axis, given: number | undefined, windows: number) {
  const key = [
    axis.min,
    axis.max,
    stepsIn(axis),
    valueAtShare(axis, 0.5),
    axis.step(axis.min, 1),
    given,
    windows,
  ].join();
  return useMemo(
    () => ({
      edges: edgesOf(axis, given, windows),
      stops: given === undefined ? stopsOf(axis, windows) : undefined,
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for them
    [key],
  );
}

function readBins(
  bins: readonly unknown[],
  toNumber: (value: unknown) => number | undefined,
  most: number,
): Bin[] {
  // The first bin may have no start, and the last no end: "500 and over".
  const readEdge = (edge: unknown, open: number, mayBeOpen: boolean) =>
    mayBeOpen && (edge == null || edge === open) ? open : toNumber(edge);
  const read = bins.flatMap((bin, index) => {
    const given = Object(bin) as Record<string, unknown>;
    if (given.start == null && given.end == null) return [];
    const start = readEdge(given.start, -Infinity, index === 0);
    const end = readEdge(given.end, Infinity, index === bins.length - 1);
    if (start === undefined || end === undefined) return [];
    const count = Math.max(readFinite(given.count) ?? 0, 0);
    return { start: Math.min(start, end), end: Math.max(start, end), count };
  });
  return mergeBins(
    read.sort((a, b) => a.start - b.start),
    most,
  );
}

interface Data {
  bins?: unknown;
  values?: unknown;
  binCount?: unknown;
}

/** What iterators gave, as they can be read only once. */
const drained = new WeakMap<object, readonly unknown[]>();

function listIn(data: unknown): readonly unknown[] {
  if (Array.isArray(data)) return data;
  const source = Object(data) as object;
  const list = drained.get(source) ?? readList(data) ?? NONE;
  if ('next' in source) drained.set(source, list);
  return list;
}

/** A typed array or a set is copied once, and not at each render. */
function useList(data: unknown) {
  return useSameList(useMemo(() => listIn(data), [data]));
}

function placeBins(bins: readonly Bin[], axis: Axis, state: SliderState): Bar[] {
  const between = (from: number, to: number) =>
    bins.filter(({ start, end }) => end > from && start < to);
  // Of the whole axis, so that bars keep their heights as it scrolls.
  const most = between(axis.min, axis.max).reduce((top, { count }) => Math.max(top, count), 0);
  const inView = between(axis.toValue(0), axis.toValue(1));
  const bars = inView.map(({ start: from, end: to, count }) => {
    const [start, end] = spanOf(state, from, to);
    const middle = (Math.max(from, axis.min) + Math.min(to, axis.max)) / 2;
    return { start, end, middle, count, height: count / most, isAtStop: false };
  });
  return most > 0 ? bars.filter(({ start, end }) => start < end) : [];
}

/** Bars of one width, each centred on its stop. */
function placeAtStops(bins: readonly Bin[], axis: Axis, state: SliderState): Bar[] {
  const most = bins.reduce((top, { count }) => Math.max(top, count), 0);
  const positions = bins.map(({ start }) => axis.toPosition(start));
  const half = Math.min(...positions.slice(1).map((at, index) => at - positions[index]!)) / 2;
  const bars = bins.flatMap(({ start: middle, count }, index) => {
    if (positions[index]! < 0 || positions[index]! > 1) return [];
    const at = state.getValuePercent(middle);
    return {
      start: at - half,
      end: at + half,
      middle,
      count,
      height: count / most,
      isAtStop: true,
    };
  });
  return most > 0 ? bars : [];
}

/** The bars for some data. They keep their identity, and are not counted or placed again, in a drag. */
export function useBars({ kind, model, state }: Snapshot, data: Data): readonly Bar[] {
  const { toNumber = readFinite } = kind.codec;
  const axis = model.axisOf(0);
  const windows = windowsIn(axis);
  const { edges, stops } = useEdges(axis, readFinite(data.binCount), windows);
  const givenBins = useList(data.bins);
  const values = useList(data.values);

  const { bins, areStops } = useMemo(() => {
    if (givenBins.length) return { bins: readBins(givenBins, toNumber, MOST_BARS * windows) };
    const numbers = values.map((value) => toNumber(value) ?? NaN);
    const atStops = stops && countAtStops(stops, numbers);
    return { bins: atStops ?? countBetween(edges, numbers), areStops: !!atStops };
  }, [givenBins, values, edges, stops, toNumber, windows]);

  // The bins change with the axis's bounds and scale, so only its window and its way are left.
  const view = [axis.toValue(0), axis.toValue(1), state.isInverted].join();
  const place = areStops ? placeAtStops : placeBins;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the view stands for them
  const json = useMemo(() => JSON.stringify(place(bins, axis, state)), [bins, view]);
  // Bins that are written inline are new at each render, and give the same bars.
  return useMemo(() => JSON.parse(json) as Bar[], [json]);
}
