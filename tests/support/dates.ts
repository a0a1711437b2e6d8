import {
  parseDate,
  parseDateTime,
  parseZonedDateTime,
  resetLocalTimeZone,
} from '@internationalized/date';
import { onTestFinished } from 'vitest';
import { emulate } from './input';
import { parts } from './render';
import { listen } from './slider';

export const date = (text) =>
  (text.includes('[') ? parseZonedDateTime : text.includes('T') ? parseDateTime : parseDate)(text);

export const between = (min, max) => ({ minValue: date(min), maxValue: date(max) });
export const range = (start, end) => ({ start: date(start), end: date(end) });

/** 101 days, so that a percentage of the track is a number of days from 1 January. */
export const hundredDays = between('2025-01-01', '2025-04-11');

const write = (value) => (value.start ? Object.values(value).join(' ') : `${value}`);

/** `listen`, with each value written in ISO 8601. */
export function listenToDates() {
  const { on, changes, ends } = listen();
  return { on, changes: () => changes().map(write), ends: () => ends().map(write) };
}

export async function browseFrom(timeZone) {
  await emulate({ timeZone });
  resetLocalTimeZone();
  onTestFinished(resetLocalTimeZone);
}

/** The labels of the `upper` or the `lower` row, or else of both. */
export const labelsIn = (row?) =>
  parts('date-slider-tick-label').filter((label) => !row || label.dataset.row === row);
export const tickLabels = (row?) => labelsIn(row).map((label) => label.textContent);

/** Where the ticks of a weight are drawn, in percent of the track. */
export function tickPercents(weight) {
  const path = document.querySelector(`path[data-weight=${weight}]`).getAttribute('d');
  return [...path.matchAll(/M([\d.]+)/g)]
    .filter((_, index) => index % 2 === 0)
    .map(([, x]) => x / 10);
}
