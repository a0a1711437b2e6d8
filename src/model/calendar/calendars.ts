import {
  createCalendar,
  fromAbsolute,
  toCalendar,
  type Calendar,
  type CalendarIdentifier,
} from '@internationalized/date';
import { LunarCalendar } from './LunarCalendar.js';

const LUNAR = ['chinese', 'dangi', 'islamic', 'islamic-rgsa'];
/** Before this, `Intl` gives the calendars that have Gregorian months Julian ones. */
const GREGORIAN_REFORM = /* @__PURE__ */ Date.UTC(1582, 9, 15);

/** The calendar that counts the months and years which `Intl` writes under this name. */
export function countingCalendar(name: string): Calendar {
  if (LUNAR.includes(name)) return new LunarCalendar(name);
  // Its eras rename Gregorian years, and `JapaneseCalendar` knows none before 1868.
  return createCalendar(name === 'japanese' ? 'gregory' : (name as CalendarIdentifier));
}

/** Whether a calendar's months can be counted as far back as a time. */
export function reachesBack(name: string, time: number): boolean {
  if (time >= GREGORIAN_REFORM) return true;
  if (['japanese', 'buddhist', 'roc'].includes(name)) return false;
  const date = fromAbsolute(time, 'UTC');
  return !toCalendar(date, countingCalendar(name)).compare(date);
}
