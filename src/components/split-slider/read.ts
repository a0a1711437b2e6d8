import { clamp, denoise } from '../../model/math/numbers.js';
import { isBlank } from '../../model/values/numberValues.js';
import { readFinite, readList, readPositive } from '../../model/props/read.js';
import { normalise } from '../../model/values/shares.js';
import { warn } from '../../model/props/warn.js';
import type { SplitOptions, SplitSegment, SplitValue } from './types.js';

/** A segment with all that it needs. */
export type Side = SplitSegment & { minValue: number };

const COMPONENT = 'SplitSlider';

const readLabel = (label: unknown) => (typeof label === 'object' ? '' : `${label ?? ''}`);

function readTwoSides<T extends SplitValue | null>(props: SplitOptions<T>): Side[] {
  let [min, max] = [readFinite(props.minValue) ?? 0.1, readFinite(props.maxValue) ?? 0.9];
  if (min < 0 || min > max || max > 1) {
    const bounds = `minValue (${min}) and maxValue (${max})`;
    warn(COMPONENT, `${bounds} must be shares from 0 to 1, in that order. They are ignored.`);
    [min, max] = [0, 1];
  }
  return [
    { id: 'start', label: readLabel(props.startLabel), minValue: min },
    { id: 'end', label: readLabel(props.endLabel), minValue: 1 - max },
  ];
}

export function readSides<T extends SplitValue | null>(props: SplitOptions<T>): Side[] {
  if (!props.segments) {
    // A list of shares may arrive before its segments.
    return readList(props.value ?? props.defaultValue) ? [] : readTwoSides(props);
  }
  const ids = new Set<unknown>([undefined, null]);
  const sides = (readList(props.segments) ?? []).map((item, index) => {
    const segment = (typeof item === 'object' ? item : { label: item }) as Partial<Side> | null;
    // Shares are kept by id, so one that is missing or taken gives way to the position.
    const id = ids.has(segment?.id) ? `\0${index}` : segment!.id!;
    ids.add(id);
    return {
      id,
      label: readLabel(segment?.label),
      color: segment?.color ?? undefined,
      minValue: Math.max(readFinite(segment?.minValue) ?? readFinite(props.minValue) ?? 0, 0),
    };
  });
  if (sides.reduce((total, side) => total + side.minValue, 0) < 1 + 1e-9) return sides;
  warn(COMPONENT, "the segments' minValues must not add up to more than 1. They are ignored.");
  return sides.map((side) => ({ ...side, minValue: 0 }));
}

export function readStep(given: unknown): number {
  const step = readPositive(COMPONENT, 'step', given) ?? 0.05;
  if (step <= 1) return denoise(step);
  warn(COMPONENT, `step is a share, so it must be at most 1, not ${step}. It is ignored.`);
  return 0.05;
}

/** A share for each of `count` sides, or nothing if the value has none. */
export function readShares(value: unknown, count: number): number[] | undefined {
  if (isBlank(value)) return undefined;
  const list = readList(value);
  if (list) return normalise(Array.from({ length: count }, (_, index) => readFinite(list[index])));
  const first = clamp(readFinite(value) ?? 0, 0, 1);
  if (count === 2) return [first, 1 - first];
  if (count > 2) warn(COMPONENT, 'value must be a list of shares with segments.');
  return undefined;
}
