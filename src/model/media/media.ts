import { clamp, type Interval } from '../math/numbers.js';
import { readFinite, readList } from '../props/read.js';

/** A chapter, with the end that the next one or the duration gives it. In seconds. */
export interface TimedChapter {
  index: number;
  start: number;
  end: number;
  label: string;
}

/** The chapters in order, one for each start that is within the duration. */
export function readChapters(chapters: unknown, duration: number): TimedChapter[] {
  const labels = new Map<number, string>();
  for (const item of readList(chapters) ?? []) {
    const { start: given, label } = Object(item) as { start?: unknown; label?: unknown };
    const start = readFinite(given);
    const isText = typeof label === 'string' || typeof label === 'number';
    if (start !== undefined && start < duration)
      labels.set(Math.max(start, 0), isText ? `${label}` : '');
  }
  const starts = [...labels.keys()].sort((a, b) => a - b);
  return starts.map((start, index) => ({
    index,
    start,
    end: starts[index + 1] ?? duration,
    label: labels.get(start)!,
  }));
}

export function chapterAt(
  chapters: readonly TimedChapter[],
  time: number,
): TimedChapter | undefined {
  return chapters.findLast(({ start }) => start <= time);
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

/** The stretches of a duration in `TimeRanges`, or in a list of pairs or of `{ start, end }`. */
export function readRanges(ranges: unknown, duration: number): Interval[] {
  return pairsIn(ranges).flatMap((pair) => {
    const [start = NaN, end = NaN] = pair.map((time) =>
      clamp(readFinite(time) ?? NaN, 0, duration),
    );
    return start < end ? [[start, end] as const] : [];
  });
}
