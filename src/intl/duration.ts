import { cached } from './formatters.js';

const HOUR = 3600;

function split(seconds: number) {
  const whole = Math.floor(seconds);
  return {
    hour: Math.floor(whole / HOUR),
    minute: Math.floor(whole / 60) % 60,
    second: whole % 60,
  };
}

/** "1:05", with hours if the `whole` that it is part of has any, so that its width stays. */
export function formatClock(seconds: number, whole: number, locale: string): string {
  const { hour, minute, second } = split(seconds);
  const fields = whole >= HOUR ? [hour, minute, second] : [minute, second];
  const digits = (count: number) =>
    cached(Intl.NumberFormat, locale, { minimumIntegerDigits: count, useGrouping: false });
  return fields.map((field, index) => digits(index ? 2 : 1).format(field)).join(':');
}

/** "1 minute, 5 seconds". A screen reader would take "1:05" for a time of day. */
export function speakDuration(seconds: number, locale: string): string {
  const fields = Object.entries(split(seconds)).filter(([, count]) => count > 0);
  const words = (fields.length ? fields : [['second', 0] as const]).map(([unit, count]) =>
    cached(Intl.NumberFormat, locale, { style: 'unit', unit, unitDisplay: 'long' }).format(count),
  );
  return cached(Intl.ListFormat, locale, { type: 'unit', style: 'long' }).format(words);
}
