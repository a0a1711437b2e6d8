import type { DateValue } from '@internationalized/date';
import type { ReactNode } from 'react';
import { fitRange } from '../../../model/calendar/constraints.js';
import { memoize } from '../../../model/calendar/memoize.js';
import { readRange } from '../../../model/calendar/shape.js';
import { UNITS } from '../../../model/calendar/units.js';
import { ascending, type Interval } from '../../../model/math/numbers.js';
import { readList } from '../../../model/props/read.js';
import { confine } from '../../../model/layout/viewport.js';
import { warn } from '../../../model/props/warn.js';
import type { Calendar } from '../useCalendar.js';

export interface DateRangePreset {
  label: ReactNode;
  start: DateValue;
  end: DateValue;
  /** Whether it sets only the dates that the track shows, and leaves the value as it is. */
  isWindowOnly?: boolean;
}

/** A preset as it may be given, with an end open or not yet known. */
export interface OpenPreset extends Omit<DateRangePreset, 'start' | 'end'> {
  /** @default minValue */
  start?: DateValue | null;
  /** @default maxValue */
  end?: DateValue | null;
}

export interface FittedPreset {
  label: ReactNode;
  range: Interval;
  /** The range, formatted. */
  dates: string;
  isWindowOnly: boolean;
  /** Whether none of its dates is within the bounds. */
  isOutside: boolean;
}

/** Durations and unavailable dates are rules for a value. A window needs only to hold a unit. */
function fitWindow([start, end]: Interval, { timeline, bounds, unit }: Calendar) {
  return confine([start, Math.max(end, timeline.add(start, UNITS[unit]))], bounds);
}

type Fit = (from: number, to: number, isWindowOnly: boolean) => Omit<FittedPreset, 'label'>;

/** Fits presets to the rules. It keeps each result by its times, as a list is often written inline. */
export function presetFitter(calendar: Calendar): Fit {
  const { bounds, format } = calendar;
  const known = memoize<string, { fitted?: ReturnType<Fit> }>(() => ({}));
  const fit: Fit = (from, to, isWindowOnly) => {
    const asked: Interval = [Math.max(from, bounds[0]), Math.min(to, bounds[1])];
    const range = isWindowOnly ? fitWindow(asked, calendar) : fitRange(asked, 'start', calendar);
    return { range, dates: format.range(...range), isWindowOnly, isOutside: asked[0] > asked[1] };
  };
  return (...preset) => (known(preset.join()).fitted ??= fit(...preset));
}

const MOST_PRESETS = 100;

/** The presets that are there, each fitted to the rules. A missing end is open. */
export function readPresets(given: unknown, { timeline }: Calendar, fit: Fit): FittedPreset[] {
  const list = readList(given);
  if (given && !list) {
    warn('DateRangeSlider', 'presets must be a list of { label, start, end }.');
  }
  if (!list) return [];
  if (list.length > MOST_PRESETS) {
    warn('DateRangeSlider', `only the first ${MOST_PRESETS} presets are shown. Give fewer.`);
  }
  return list.slice(0, MOST_PRESETS).flatMap((item) => {
    if (!item || typeof item !== 'object') return [];
    const preset = item as OpenPreset;
    const { start, end } = readRange(
      { start: preset.start, end: preset.end },
      'DateRangeSlider',
      'a preset',
    );
    const [from, to] = [
      start ? timeline.toTime(start) : -Infinity,
      end ? timeline.toTime(end) : Infinity,
    ].sort(ascending) as [number, number];
    const fitted = fit(from, to, !!preset.isWindowOnly);
    return { ...fitted, label: preset.label ?? fitted.dates };
  });
}
