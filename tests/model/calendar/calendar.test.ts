import {
  createCalendar,
  fromAbsolute,
  parseDate,
  parseDateTime,
  parseZonedDateTime,
} from '@internationalized/date';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { snap } from '../../../src/model/axes/axis';
import { createCalendarAxis, skipping } from '../../../src/model/calendar/calendarAxis';
import { Availability, durationPenalty, fitRange } from '../../../src/model/calendar/constraints';
import { createRuler } from '../../../src/model/calendar/ruler';
import { Timeline } from '../../../src/model/calendar/Timeline';
import { DAY, HOUR, lengthOf, UNITS } from '../../../src/model/calendar/units';

// Among them: changes at midnight, of half an hour, and of a whole day.
const ZONES = [
  'America/New_York',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Asia/Kathmandu',
  'Europe/Berlin',
];
const CALENDARS = [
  'gregory',
  'buddhist',
  'persian',
  'hebrew',
  'islamic-umalqura',
  'japanese',
  'ethiopic',
  'indian',
];
const timelineOf = (kind, calendar = 'gregory') => new Timeline(kind, createCalendar(calendar));

const setups = fc
  .record({
    kind: fc.constantFrom('date', 'time', ...ZONES),
    calendar: fc.constantFrom(...CALENDARS),
    unit: fc.constantFrom(...Object.keys(UNITS)),
    day: fc.integer({ min: 14_500, max: 19_000 }),
    hour: fc.constantFrom(0, 0, 2, 9),
    units: fc.double({ min: 2, max: 90, noNaN: true }),
  })
  .filter(({ kind, unit }) => kind !== 'date' || lengthOf(UNITS[unit]) >= DAY)
  .map(({ kind, calendar, unit, day, hour, units }) => {
    const timeline = timelineOf(kind, calendar);
    const grain = timeline.hasTime ? 1000 : DAY;
    const min = timeline.startOfDay(day * DAY) + (timeline.hasTime ? hour * HOUR : 0);
    const max = min + Math.round((units * lengthOf(UNITS[unit])) / grain) * grain;
    return {
      timeline,
      unit,
      min,
      max,
      axis: createCalendarAxis(timeline, [min, max], UNITS[unit], 7),
    };
  });

function stopsOf(axis) {
  const stops = [axis.min];
  while (stops.at(-1) < axis.max && stops.length < 1000) stops.push(axis.step(stops.at(-1), 1));
  return stops;
}

describe('in any zone, calendar and unit', () => {
  test('stops strictly increase up to the maximum, and a step back returns', () => {
    fc.assert(
      fc.property(setups, ({ axis, max }) => {
        const stops = stopsOf(axis);
        expect(stops.at(-1)).toBe(max);
        expect(stops.slice(1).every((stop, index) => stop > stops[index])).toBe(true);
        expect(stops.slice(1).map((stop) => axis.step(stop, -1))).toEqual(stops.slice(0, -1));
      }),
    );
  });

  test('date → position → date returns', () => {
    fc.assert(
      fc.property(setups, ({ axis, timeline, min }) => {
        const model = timeline.at(min);
        const stops = stopsOf(axis);
        const returned = stops.map((stop) =>
          snap(axis, axis.toValue(axis.toPosition(timeline.toTime(timeline.like(model, stop))))),
        );
        expect(returned).toEqual(stops);
      }),
    );
  });

  test('ticks keep their distance, lie on boundaries, and their labels never collide', () => {
    fc.assert(
      fc.property(
        setups,
        fc.integer({ min: 120, max: 1400 }),
        ({ timeline, unit, min, max }, length) => {
          const { ticks, headings } = createRuler({
            timeline,
            unit,
            length,
            locale: 'en-US',
            window: [min, max],
            measure: () => 48,
            name: () => 'x',
          });
          expect(ticks.length).toBeLessThan(length / 3);
          for (const { time } of ticks) {
            expect(time >= min && time <= max).toBe(true);
            // About one unit takes finer ticks.
            if (max - min < lengthOf(UNITS[unit]) * 1.5) continue;
            if (lengthOf(UNITS[unit]) >= DAY) expect(time).toBe(timeline.startOfDay(time));
            else expect(timeline.at(time)[unit === 'second' ? 'millisecond' : 'second']).toBe(0);
          }
          for (const row of [ticks, headings]) {
            const starts = row
              .filter((tick) => tick.label)
              .map(({ time }) => (Math.max(time - min, 0) / (max - min)) * length);
            starts.forEach((x, index) =>
              expect((starts[index + 1] ?? length) - x).toBeGreaterThanOrEqual(47.999),
            );
          }
        },
      ),
    );
  });
});

test('a ruler has even labels, one kind of tick, and a heading for every part of it', () => {
  const calendars = ['gregory', 'persian', 'hebrew', 'islamic-umalqura'];
  fc.assert(
    fc.property(
      fc.constantFrom(...calendars),
      fc.integer({ min: 0, max: 2e12 }),
      // From ten seconds to a century.
      fc.double({ min: 4, max: 12.5, noNaN: true }),
      fc.integer({ min: 280, max: 1400 }),
      (calendar, start, power, length) => {
        const timeline = new Timeline('time', createCalendar(calendar));
        const end = start + Math.round(10 ** power);
        const { ticks, headings } = createRuler({
          timeline,
          length,
          unit: 'second',
          locale: 'en-US',
          window: [start, end],
          measure: (label) => (label.endsWith('full') ? 90 : 28),
          name: (_, unit, wording) => `${unit} ${wording}`,
        });
        const labelled = ticks.filter((tick) => tick.label);
        const gaps = labelled.slice(1).map(({ time }, index) => time - labelled[index].time);
        expect(labelled.length).toBeGreaterThan(0);
        expect(new Set(labelled.map(({ label }) => label)).size).toBe(1);
        // A thirteenth month lengthens a quarter, or stands alone.
        if (calendar !== 'hebrew') expect(Math.max(...gaps)).toBeLessThan(Math.min(...gaps) * 1.15);
        const [unit] = labelled[0].label.split(' ');
        for (const { time, weight } of ticks) {
          if (unit === 'month') expect(timeline.at(time).day).toBe(1);
          if (unit === 'week' && weight === 'major') expect(new Date(time).getUTCDay()).toBe(0);
        }
        if (unit === 'year') return;
        expect(headings[0].time).toBeLessThanOrEqual(start);
        expect(headings.slice(1, -1).every(({ label }) => label)).toBe(true);
        expect(headings.filter(({ label }) => label?.endsWith('full'))).toHaveLength(1);
      },
    ),
    { numRuns: 200 },
  );
});

describe('daily stops are the start of each local day', () => {
  const days = (from, count) => {
    const start = parseZonedDateTime(from);
    const timeline = timelineOf(start.timeZone);
    const min = timeline.toTime(start);
    const axis = createCalendarAxis(timeline, [min, min + 9 * DAY], UNITS.day, 7);
    return stopsOf(axis)
      .slice(0, count)
      .map((time) => fromAbsolute(time, start.timeZone).toString().slice(8, 16));
  };

  test('where midnight is skipped', () => {
    expect(days('2018-11-03T00:00[America/Sao_Paulo]', 3)).toEqual([
      '03T00:00',
      '04T01:00',
      '05T00:00',
    ]);
    expect(days('2018-11-04T01:00[America/Sao_Paulo]', 2)).toEqual(['04T01:00', '05T00:00']);
  });

  test('where a whole day is skipped', () => {
    expect(days('2011-12-29T00:00[Pacific/Apia]', 3)).toEqual(['29T00:00', '31T00:00', '01T00:00']);
  });
});

test.each([
  ['2025-03-09T00:00[America/New_York]', [0, 6, 12, 18, 0]],
  ['2025-11-02T00:00[America/New_York]', [0, 6, 12, 18, 0]],
  ['2025-10-05T00:00[Australia/Lord_Howe]', [0, 6, 12, 18, 0]],
])('six-hour ticks from %s go by the wall clock', (from, hours) => {
  const start = parseZonedDateTime(from);
  const timeline = timelineOf(start.timeZone);
  const window = [start, start.add({ days: 1 })].map((date) => timeline.toTime(date));
  const { ticks } = createRuler({
    timeline,
    window,
    unit: 'hour',
    length: 600,
    locale: 'en',
    measure: () => 40,
    name: () => 'x',
  });
  expect(
    ticks.filter((tick) => tick.weight !== 'minor').map(({ time }) => timeline.at(time).hour),
  ).toEqual(hours);
});

test('a skipping axis never lands on a skipped stop', () => {
  const axis = createCalendarAxis(timelineOf('date'), [0, 40 * DAY], UNITS.day, 7);
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.nat(40), { maxLength: 30 }),
      fc.nat(40),
      fc.constantFrom(-7, -1, 1, 7),
      (skipped, day, count) => {
        const open = skipping(axis, (time) => skipped.includes(time / DAY));
        const from = snap(open, day * DAY);
        const to = open.step(from, count);
        expect(skipped).not.toContain(from / DAY);
        expect(skipped).not.toContain(to / DAY);
        expect((to - from) * count).toBeGreaterThanOrEqual(0);
      },
    ),
  );
});

test('a fitted range keeps its bounds and durations, and a valid one is left alone', () => {
  const timeline = timelineOf('date');
  const first = timeline.toTime(parseDate('2024-01-01'));
  const day = fc.integer({ min: -30, max: 400 }).map((count) => first + count * DAY);
  const rules = {
    timeline,
    bounds: [first, first + 365 * DAY],
    minDuration: { days: 2 },
    maxDuration: { months: 1 },
  };
  fc.assert(
    fc.property(day, day, fc.constantFrom('start', 'end'), (start, end, kept) => {
      const range = fitRange([start, end], kept, rules);
      expect(range[0] >= rules.bounds[0] && range[1] <= rules.bounds[1]).toBe(true);
      expect(durationPenalty(timeline, rules, range)).toBe(0);
      expect(fitRange(range, kept, rules)).toEqual(range);
    }),
  );
});

test('a fitted range stops short of an unavailable day, from either end', () => {
  const timeline = timelineOf('date');
  const availability = new Availability(timeline, UNITS.day, (time) => time === 10 * DAY);
  const rules = { timeline, availability, bounds: [0, 30 * DAY] };
  expect(fitRange([2 * DAY, 20 * DAY], 'start', rules)).toEqual([2 * DAY, 9 * DAY]);
  expect(fitRange([2 * DAY, 20 * DAY], 'end', rules)).toEqual([11 * DAY, 20 * DAY]);
});

test.each([
  ['America/New_York', '2025-03-08'],
  ['America/New_York', '2025-11-01'],
  ['America/Sao_Paulo', '2018-11-03'],
  ['America/Sao_Paulo', '2019-02-15'],
  ['America/Havana', '2024-11-02'],
  ['Australia/Lord_Howe', '2025-04-05'],
  ['Pacific/Apia', '2011-12-29'],
])('times on the wall are read in %s around the change after %s', (zone, day) => {
  const timeline = timelineOf(zone);
  const times = Array.from({ length: 3 * 48 }, (_, index) =>
    parseDateTime(`${day}T00:00:01.002`).add({ minutes: index * 30 }),
  );
  expect(times.map((time) => timeline.toTime(time))).toEqual(
    times.map((time) => time.toDate(zone).getTime()),
  );
});
