import { clamp, findLastPassing, type Interval } from '../math/numbers.js';
import { readFinite, readList } from '../props/read.js';

/** A chapter, which ends by the start of the next. In seconds. */
export interface TimedChapter {
  index: number;
  start: number;
  end: number;
  label: string;
}

/** The times that a seek bar spans. Without a span to speak of, both are 0. */
export function readWindow(minValue: unknown, maxValue: unknown): Interval {
  const [min, max] = [readFinite(minValue) ?? 0, readFinite(maxValue)];
  return max !== undefined && max > min ? [min, max] : [0, 0];
}

function readChapter(item: unknown) {
  const given = Object(item) as { start?: unknown; end?: unknown; label?: unknown };
  const [start, end = Infinity] = [readFinite(given.start), readFinite(given.end)];
  if (start === undefined) return [];
  const isText = typeof given.label === 'string' || typeof given.label === 'number';
  return { start, end: end > start ? end : Infinity, label: isText ? `${given.label}` : '' };
}

/** The chapters in order, cut to the window and to each other. */
export function readChapters(chapters: unknown, max: number, min = 0): TimedChapter[] {
  return (readList(chapters) ?? [])
    .flatMap(readChapter)
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, label }, index, all) => ({
      start: Math.max(start, min),
      end: Math.min(end, all[index + 1]?.start ?? max, max),
      label,
    }))
    .filter(({ start, end }) => start < end)
    .map((chapter, index) => ({ index, ...chapter }));
}

/** The chapter that a time is in. The window's last moment, `max`, counts as in the one before it. */
export function chapterAt(
  chapters: readonly TimedChapter[],
  time: number,
  max: number,
): TimedChapter | undefined {
  const chapter = chapters[findLastPassing(chapters.length - 1, (i) => chapters[i]!.start <= time)];
  return chapter && (time < chapter.end || chapter.end === max) ? chapter : undefined;
}

/** What a media element's `buffered` is. */
export interface TimeRangesLike {
  readonly length: number;
  start(index: number): number;
  end(index: number): number;
}

function pairsIn(ranges: unknown): unknown[][] {
  const live = Object(ranges) as TimeRangesLike;
  if (typeof live.start === 'function' && typeof live.end === 'function') {
    return Array.from({ length: live.length }, (_, index) => [live.start(index), live.end(index)]);
  }
  return (readList(ranges) ?? []).map((range) => {
    const { start, end } = Object(range) as Record<string, unknown>;
    return readList(range) ?? [start, end];
  });
}

/** The stretches of a window in `TimeRanges`, or in a list of pairs or of `{ start, end }`. */
export function readRanges(ranges: unknown, max: number, min = 0): Interval[] {
  return pairsIn(ranges).flatMap((pair) => {
    const [start = NaN, end = NaN] = pair.map((time) => clamp(readFinite(time) ?? NaN, min, max));
    return start < end ? [[start, end] as const] : [];
  });
}

/** The ranges in order, with those joined that are less than `gap` apart. */
export function mergeRanges(ranges: readonly Interval[], gap: number): Interval[] {
  const merged: [number, number][] = [];
  for (const [start, end] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start - last[1] < gap) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}
