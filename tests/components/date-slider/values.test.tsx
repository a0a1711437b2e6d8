import { CalendarDate, PersianCalendar } from '@internationalized/date';
import { DateSlider } from 'detent-ui';
import { createRef } from 'react';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import {
  between,
  browseFrom,
  date,
  hundredDays,
  listenToDates,
  range,
  tickLabels,
  tickPercents,
} from '../../support/dates';
import { frame, keys, mouse } from '../../support/input';
import { formEntries, render, renderError } from '../../support/render';
import { at, inputs, nudge, output, press, spoken, thumbs } from '../../support/slider';

function mount(props, locale = 'en-US', options?) {
  const heard = listenToDates();
  const ui = (more?) => (
    <I18nProvider locale={locale}>
      <form>
        <DateSlider label="When" name="when" {...heard.on} {...props} {...more} />
      </form>
    </I18nProvider>
  );
  const { rerender } = render(ui(), options);
  return { ...heard, update: (more) => rerender(ui(more)) };
}

test('monthly stops count from the start and never drift', async () => {
  const { changes } = mount({ ...between('2024-01-31', '2024-12-15'), unit: 'month' });
  await press(0, '{ArrowRight}{ArrowRight}{End}{ArrowLeft}');
  expect(changes()).toEqual(['2024-02-29', '2024-03-31', '2024-12-15', '2024-11-30']);
});

describe.each(['Pacific/Tongatapu', 'America/Los_Angeles'])('in a browser in %s', (zone) => {
  test('a CalendarDate is the same day in label, callback and form', async () => {
    await browseFrom(zone);
    const { changes } = mount({
      ...between('2024-12-01', '2025-02-01'),
      defaultValue: date('2024-12-31'),
    });
    await press(0, '{ArrowRight}');
    expect([output(), ...spoken()]).toEqual(['Jan 1, 2025', 'Jan 1, 2025']);
    expect(changes()).toEqual(['2025-01-01']);
    expect(formEntries()).toEqual([['when', '2025-01-01']]);
  });

  test('a CalendarDateTime knows no clock change', async () => {
    await browseFrom(zone);
    const { changes } = mount({ ...between('2025-03-09T01:00', '2025-03-10T00:00'), unit: 'hour' });
    await press(0, '{ArrowRight}');
    expect(changes()).toEqual(['2025-03-09T02:00:00']);
    expect(output()).toBe('Mar 9, 2025, 2:00 AM');
  });

  test.each([
    ['2025-03-09', ['1:00 AM EST', '3:00 AM EDT', '4:00 AM EDT']],
    ['2025-11-02', ['1:00 AM EDT', '1:00 AM EST', '2:00 AM EST']],
  ])('hours over %s in New York are %j', async (day, expected) => {
    await browseFrom(zone);
    mount({
      ...between(`${day}T00:00[America/New_York]`, `${day}T12:00[America/New_York]`),
      unit: 'hour',
    });
    for (const text of expected) {
      await press(0, '{ArrowRight}');
      expect(spoken()[0].split(', ').at(-1)).toBe(text);
    }
  });

  test('days across a clock change start at local midnight', async () => {
    await browseFrom(zone);
    const { changes } = mount(
      between('2025-03-08T00:00[America/New_York]', '2025-04-01T00:00[America/New_York]'),
    );
    await press(0, '{ArrowRight}{ArrowRight}');
    expect(changes()).toEqual([
      '2025-03-09T00:00:00-05:00[America/New_York]',
      '2025-03-10T00:00:00-04:00[America/New_York]',
    ]);
  });
});

test('a range across a clock change names both zones', () => {
  const start = date('2025-11-02T01:00-04:00[America/New_York]');
  mount({
    minValue: start,
    maxValue: start.add({ hours: 9 }),
    unit: 'hour',
    defaultValue: { start, end: start.add({ hours: 1 }) },
  });
  expect(output()).toMatch(/1:00 AM EDT – .*1:00 AM EST/);
});

test.each([
  ['th-TH', '2025-01-01', '2025-02-01', /2568/],
  ['fa-IR', '2025-03-21', '2025-04-21', /اردیبهشت ۱۴۰۴|۱۴۰۴ اردیبهشت/],
  ['he-IL-u-ca-hebrew', '2025-09-23', '2025-10-23', /חשוון/],
])(
  '%s counts months in its own calendar and emits the given one',
  async (locale, first, second, text) => {
    const minValue = date(first);
    const { on } = mount(
      { minValue, maxValue: minValue.add({ days: 100 }), unit: 'month' },
      locale,
    );
    expect(tickPercents('minor')[0]).toBe(date(second).compare(minValue));
    await press(0, '{ArrowUp}');
    expect(on.onChange).toHaveBeenCalledExactlyOnceWith(date(second));
    expect(output()).toMatch(text);
  },
);

test('a Persian value comes back Persian in an English page', async () => {
  const minValue = new CalendarDate(new PersianCalendar(), 1404, 1, 1);
  const { on } = mount({ minValue, maxValue: minValue.add({ years: 1 }) });
  await press(0, '{ArrowRight}');
  expect(on.onChange).toHaveBeenCalledExactlyOnceWith(minValue.add({ days: 1 }));
  expect(formEntries()).toEqual([['when', '2025-03-22']]);
});

test.each([
  ['en-US', 4],
  ['de-DE', 5],
])('weeks in %s start %i days after a Wednesday', (locale, days) => {
  mount(hundredDays, locale, { width: 818 });
  expect(tickPercents('medium').slice(0, 2)).toEqual([days, days + 7]);
  expect(tickPercents('major')).toEqual([0, 31, 59, 90]);
});

test('with more days than pixels, keys and a screen reader reach every day', async () => {
  const { changes, ends } = mount({
    ...between('2000-01-01', '2030-01-01'),
    defaultValue: date('2020-02-28'),
  });
  await press(0, '{ArrowRight}');
  await nudge(inputs()[0]);
  await nudge(inputs()[0], -1);
  expect(changes()).toEqual(['2020-02-29', '2020-03-01', '2020-02-29']);
  expect(ends()).toEqual(changes());
  expect(tickLabels()).toEqual(['2000', '2005', '2010', '2015', '2020', '2025']);
});

test('a value between stops stays as it is when the unit changes', async () => {
  const { changes, update } = mount({
    ...hundredDays,
    defaultValue: date('2025-02-14'),
    unit: 'day',
  });
  update({ unit: 'month' });
  await frame();
  expect([output(), changes(), formEntries()]).toEqual([
    'Feb 14, 2025',
    [],
    [['when', '2025-02-14']],
  ]);
  await press(0, '{ArrowRight}');
  expect(output()).toBe('Mar 2025');
});

test('step is a duration, or a function of date, unit and thumb', async () => {
  const { changes, update } = mount({
    ...hundredDays,
    defaultValue: range('2025-01-01', '2025-03-01'),
    step: { days: 7 },
  });
  await mouse.drag(thumbs()[0], at(15));
  const step = vi.fn((_date, _unit, thumb) => (thumb === 'end' ? { months: 1 } : { days: 2 }));
  update({ step, pageStep: { days: 20 } });
  await press(0, '{ArrowRight}{PageUp}');
  await press(1, '{ArrowRight}');
  expect(step).toHaveBeenLastCalledWith(date('2025-03-01'), 'day', 'end');
  expect(changes()).toEqual([
    '2025-01-15 2025-03-01',
    '2025-01-17 2025-03-01',
    '2025-02-06 2025-03-01',
    '2025-02-06 2025-04-01',
  ]);
});

describe('a range stops at the last valid stop', () => {
  const start = {
    ...hundredDays,
    defaultValue: range('2025-01-21', '2025-01-26'),
    allowsRangeDrag: true,
  };
  const isDateUnavailable = ({ month, day }) => month === 2 && day >= 10 && day <= 12;

  test('at its longest and its shortest', async () => {
    const { ends } = mount({ ...start, minDuration: { days: 2 }, maxDuration: { weeks: 2 } });
    await mouse.drag(thumbs()[1], at(90));
    await press(0, '{End}');
    await press(0, '{Home}');
    expect(ends()).toEqual([
      '2025-01-21 2025-02-04',
      '2025-02-02 2025-02-04',
      '2025-01-21 2025-02-04',
    ]);
  });

  test('before unavailable dates, by a thumb or by its span', async () => {
    const { ends } = mount({ ...start, isDateUnavailable });
    await mouse.drag(thumbs()[1], at(90));
    await mouse.drag(at(30), at(10));
    await mouse.drag(at(10), at(35));
    expect(ends()).toEqual([
      '2025-01-21 2025-02-09',
      '2025-01-01 2025-01-20',
      '2025-01-21 2025-02-09',
    ]);
  });

  test('while a point passes over them', async () => {
    const { changes } = mount({
      ...hundredDays,
      defaultValue: date('2025-02-09'),
      isDateUnavailable,
    });
    await press(0, '{ArrowRight}{ArrowLeft}');
    await mouse.drag(thumbs()[0], at(42));
    expect(changes()).toEqual(['2025-02-13', '2025-02-09', '2025-02-13']);
  });

  test('and a given range that holds one is invalid', () => {
    mount({ ...hundredDays, defaultValue: range('2025-02-01', '2025-02-20'), isDateUnavailable });
    expect(inputs()[0].validationMessage).toBe('These dates are not available.');
  });
});

test('a playhead takes presses between the ends, stays inside, and is pushed by them', async () => {
  const defaultValue = {
    start: date('2025-01-11'),
    point: date('2025-01-31'),
    end: date('2025-02-20'),
  };
  const { ends } = mount({ ...hundredDays, defaultValue });
  await mouse.click(at(18));
  await press(1, '{End}');
  await mouse.drag(at(80), at(25));
  expect(ends()).toEqual([
    '2025-01-11 2025-01-19 2025-02-20',
    '2025-01-11 2025-02-20 2025-02-20',
    '2025-01-11 2025-01-26 2025-01-26',
  ]);
  expect(inputs().map((input) => input.ariaLabel)).toEqual(['Start', 'Position', 'End']);
});

test('a range is submitted in ISO 8601, and resets', async () => {
  mount({
    ...hundredDays,
    defaultValue: range('2025-01-21', '2025-01-26'),
    startName: 'from',
    endName: 'to',
  });
  await press(1, '{End}');
  expect(formEntries()).toEqual([
    ['from', '2025-01-21'],
    ['to', '2025-04-11'],
  ]);
  document.querySelector('form').reset();
  await frame();
  expect(formEntries()).toEqual([
    ['from', '2025-01-21'],
    ['to', '2025-01-26'],
  ]);
});

test('dates out of bounds or out of order are repaired without a callback', () => {
  const { changes } = mount({
    ...hundredDays,
    value: { start: date('2030-01-01'), point: date('2020-01-01'), end: date('2025-02-01') },
  });
  expect(spoken()).toEqual(['Feb 1, 2025', 'Feb 1, 2025', 'Apr 11, 2025']);
  expect(changes()).toEqual([]);
});

test('controlRef sets, steps and focuses a named thumb', async () => {
  const controlRef = createRef();
  const { ends } = mount({
    ...hundredDays,
    controlRef,
    unit: 'month',
    defaultValue: range('2025-01-01', '2025-03-01'),
  });
  controlRef.current.setValue(date('2025-01-17'), 'start');
  controlRef.current.step(1, 'end');
  controlRef.current.focus('end');
  await keys('{End}');
  expect(ends()).toEqual([
    '2025-01-17 2025-03-01',
    '2025-01-17 2025-04-01',
    '2025-01-17 2025-04-11',
  ]);
  expect(() => controlRef.current.focus('point')).toThrow('no thumb "point". Use start or end');
});

test.each([
  [{ value: new Date() }, /DateSlider: value must be a date .* not a Date/],
  [{ value: { start: new Date() } }, /value\.start must be a date .* not a Date/],
  [{ maxValue: new Date() }, /maxValue must be a date .* not a Date/],
])('a mistake in the code is named: %#', (props, message) => {
  expect(renderError(<DateSlider label="When" {...hundredDays} {...props} />)).toMatch(message);
});

test('setValue on an unavailable date goes to the nearest one, and with none a key does nothing', async () => {
  const controlRef = createRef();
  const isDateUnavailable = (day) => day.compare(date('2025-01-04')) % 7 < 2 && day.day > 3;
  const { changes, update } = mount({ ...hundredDays, controlRef, isDateUnavailable });
  controlRef.current.setValue(date('2025-03-22'));
  update({ isDateUnavailable: () => true });
  await press(0, '{ArrowLeft}');
  expect(changes()).toEqual(['2025-03-21']);
});

test('formatOptions that name no field add to the usual ones', () => {
  const { update } = mount({
    ...between('2025-03-21T15:00', '2025-09-01T00:00'),
    unit: 'hour',
    formatOptions: { hourCycle: 'h23' },
  });
  expect(output()).toBe('Mar 21, 2025, 15:00');
  update({ formatOptions: { calendar: 'persian' } });
  expect(output()).toMatch(/^Farvardin 1, 1404.* 3:00 PM/);
  expect(tickLabels()).toContain('Tir');
});
