import { JapaneseCalendar, now, toCalendar } from '@internationalized/date';
import {
  Button,
  DateField,
  DateRangePicker,
  DateRangeSlider,
  DateSlider,
  DateSliderUnitPicker,
  RangeCalendar,
  SliderThumb,
  SliderTrack,
} from 'detent-ui';
import { useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { between, date, hundredDays, listenToDates, range, tickLabels } from '../../support/dates';
import { frame, keys, mouse, sleep } from '../../support/input';
import { formEntries, part, parts, render } from '../../support/render';
import { at, inputs, press, spoken } from '../../support/slider';

function mount(Control, props, locale = 'en-US') {
  const heard = listenToDates();
  const ui = (more?) => (
    <I18nProvider locale={locale}>
      <form>
        <Control aria-label="When" name="when" {...heard.on} {...props} {...more} />
      </form>
    </I18nProvider>
  );
  const { rerender } = render(ui());
  return { ...heard, update: (more?) => rerender(ui(more)) };
}
const submitted = () => formEntries().map(([, value]) => value);
const [FIRST, LAST, DAY] = ['2025-01-01', '2025-04-11', '2025-02-01'];

describe.each([
  ['DateSlider', DateSlider, [FIRST]],
  ['DateRangeSlider', DateRangeSlider, [FIRST, LAST]],
])('%s', (name, Control, open) => {
  test.each([
    [{ minValue: undefined, maxValue: undefined }, 0],
    [{ maxValue: null }, 0],
    [{ minValue: 12 }, 1],
    [between(LAST, FIRST), 1],
  ])('is disabled until its bounds are good: %#', async (bounds, warnings) => {
    const { update, changes } = mount(Control, { ...hundredDays, ...bounds });
    expect(part('slider').dataset.disabled).toBe('true');
    expect(document.body.textContent).not.toMatch(/1970|2000/);
    expect(submitted()).toEqual([]);
    expect(takeConsole()).toHaveLength(warnings);
    update(hundredDays);
    expect(submitted()).toEqual(open);
    expect(changes()).toEqual([]);
  });

  test('follows its bounds until the user chooses, and again after a reset', async () => {
    const { update } = mount(Control, between('2020-01-01', '2030-01-01'));
    update(hundredDays);
    await press(0, '{ArrowRight}');
    update(between('2024-01-01', LAST));
    expect(submitted()[0]).toBe('2025-01-02');
    document.querySelector('form').reset();
    await frame();
    expect(submitted()[0]).toBe('2024-01-01');
    update(between('2023-01-01', LAST));
    expect(submitted()[0]).toBe('2023-01-01');
  });

  test.each([undefined, null])('a value that goes back to %s is cleared', async (value) => {
    const { update } = mount(Control, hundredDays);
    await press(0, '{ArrowRight}');
    update({ value: open.length > 1 ? range(DAY, DAY) : date(DAY) });
    await press(0, '{ArrowLeft}');
    update({ value });
    expect(submitted()).toEqual(value === null ? open.map(() => '') : open);
  });

  test('null for any option means unset', async () => {
    const options = `unit defaultUnit step pageStep minDuration maxDuration presets
      isDateUnavailable formatOptions formatValue playInterval isPlaying unitWidth visibleRange
      defaultVisibleRange validate debounce tooltip size color controlRef id`.split(/\s+/);
    const nulls = Object.fromEntries(options.map((option) => [option, null]));
    const { changes } = mount(Control, { ...hundredDays, ...nulls });
    await press(0, '{ArrowRight}');
    expect(changes()[0]).toMatch(/^2025-01-02/);
  });

  test.each([
    [{ step: { days: 0 } }, 'step must be a duration'],
    [{ pageStep: 7 }, 'pageStep must be a duration'],
    [{ maxDuration: { days: NaN } }, 'maxDuration must be a duration'],
    [{ unit: 'fortnight' }, 'unit must be one of'],
    [{ unit: 'hour' }, 'a unit or step below a day needs a time'],
    [{ minDuration: { days: 900 }, maxDuration: { years: 1 } }, 'minDuration must not exceed'],
    [{ playInterval: -1 }, 'playInterval must be'],
    [{ formatOptions: { month: 'wide' } }, 'Intl.DateTimeFormat refuses formatOptions.month'],
    [{ defaultValue: 'soon' }, 'defaultValue must be a date'],
  ])('ignores a bad option, and warns once: %#', async (props, message) => {
    mount(Control, { ...hundredDays, ...props });
    await press(0, '{ArrowRight}');
    expect(spoken()[0]).toBe('Jan 2, 2025');
    expect(takeConsole()).toEqual([expect.stringContaining(`${name}: ${message}`)]);
  });

  test.each([
    [{ start: date(DAY), end: null }, [DAY, LAST], 0],
    [{ end: date(DAY) }, [FIRST, DAY], 0],
    [{ start: DAY, end: '' }, [DAY, LAST], 1],
    [[date(DAY), undefined], [DAY, LAST], 1],
  ])('reads a loose range: %#', (value, expected, warnings) => {
    const { update } = mount(Control, { ...hundredDays, value });
    expect(submitted()).toEqual(expected);
    expect(takeConsole()).toHaveLength(warnings);
    update({ value: undefined });
    expect(submitted()).toEqual([FIRST, LAST]);
  });
});

test('numeric strings are numbers, and units that are none are left out', async () => {
  const children = (
    <>
      <DateSliderUnitPicker units={['day', null, 'week']} />
      <SliderTrack>
        <SliderThumb />
      </SliderTrack>
    </>
  );
  mount(DateSlider, { ...hundredDays, step: { days: '7' }, unitWidth: '20', children });
  await press(0, '{ArrowRight}');
  expect(submitted()).toEqual(['2025-01-08']);
  expect(parts('choice')).toHaveLength(2);
});

test('presets and visibleRange may have gaps', async () => {
  const presets = [null, { label: 'Since', start: date(DAY) }, undefined];
  mount(DateRangeSlider, { ...hundredDays, presets, defaultVisibleRange: { start: date(DAY) } });
  expect(tickLabels().join()).not.toContain('Jan');
  await page.getByText('Since').click();
  expect(submitted()).toEqual([DAY, LAST]);
});

test('DateRangeSlider has one group of its name', () => {
  mount(DateRangeSlider, { ...hundredDays, 'aria-label': undefined, label: 'Stay' });
  expect(page.getByRole('group', { name: 'Stay' }).elements()).toEqual([part('slider')]);
  expect(page.getByRole('spinbutton', { name: 'Stay' }).elements()).toHaveLength(6);
});

describe.each([
  ['DateField', DateField, date(DAY)],
  ['DateRangePicker', DateRangePicker, range(DAY, LAST)],
  ['RangeCalendar', RangeCalendar, range(DAY, LAST)],
])('%s', (_, Control, value) => {
  test.each([
    { value: 7 },
    { value: [] },
    { value: { start: date(DAY), end: null } },
    { value: { end: DAY } },
    { defaultValue: 'soon', minValue: 'x', placeholderValue: 3, focusedValue: {} },
    { value, granularity: 'minute' },
    { value, visibleMonths: NaN, visibleDuration: { months: -1 } },
    { minValue: null, visibleDuration: null, granularity: null, isDateUnavailable: null },
  ])('survives bad data: %#', (props) => {
    const { changes } = mount(Control, props);
    expect(document.querySelector('[role=spinbutton], [role=grid]')).not.toBeNull();
    expect(changes()).toEqual([]);
    expect(takeConsole().filter((line) => line.startsWith('error'))).toEqual([]);
  });

  test('is disabled by reversed bounds', () => {
    mount(Control, between(LAST, FIRST));
    expect(document.querySelector('form > [data-disabled]')).not.toBeNull();
    expect(takeConsole()).toEqual([expect.stringContaining('minValue must not be after')]);
  });
});

test('a field whose value goes back to undefined returns to its default', async () => {
  const { update } = mount(DateField, { defaultValue: date(FIRST), value: date(DAY) });
  part('date-segment').focus();
  await keys('{ArrowUp}');
  update({ value: undefined });
  expect(submitted()).toEqual([FIRST]);
});

describe('bounds that follow the clock', () => {
  function mountLive({ unit = 'hour', ago, ...props }) {
    const before = (count) => now('UTC').subtract({ [`${unit}s`]: count });
    const [start, end] = ago.map(before);
    const seen = [end ? { start, end } : start];
    function Live() {
      const [value, setValue] = useState(seen[0]);
      const onChange = (next) => (seen.push(next), setValue(next));
      const bounds = { minValue: before(24), maxValue: now('UTC') };
      return <DateSlider label="When" {...{ unit, value, onChange }} {...bounds} {...props} />;
    }
    render(<Live />);
    const time = (value) => (value.start ?? value).toDate().getTime();
    return { seen, hours: () => seen.map((value) => (time(value) - time(seen[0])) / 3_600_000) };
  }

  test.each([
    [{ ago: [12] }, 'ArrowRight', 5],
    [{ ago: [24] }, 'ArrowRight', 5],
    [{ ago: [0] }, 'ArrowLeft', -5],
    [{ ago: [12, 2] }, 'ArrowLeft', -5],
    [{ ago: [12], unit: 'day' }, 'ArrowRight', 120],
    [{ ago: [12], unit: 'minute' }, 'ArrowLeft', -5 / 60],
  ])('five presses move five steps: %j %s', async (props, key, expected) => {
    const { hours } = mountLive(props);
    await sleep(5);
    await press(0, `{${key}}`.repeat(5));
    expect(hours().at(-1)).toBeCloseTo(expected, 2);
  });

  test('a button moves a whole range by whole steps', async () => {
    const { hours, seen } = mountLive({ ago: [12, 9], children: <Button slot="next" /> });
    for (let count = 0; count < 3; count++) await page.getByRole('button').click();
    expect(hours().at(-1)).toBeCloseTo(3, 2);
    expect(seen.at(-1).end.compare(seen.at(-1).start) / 3_600_000).toBeCloseTo(3, 2);
  });

  test('playback takes whole steps, and stops at the end', async () => {
    const { hours } = mountLive({ ago: [3], defaultPlaying: true, playInterval: 20 });
    await expect.poll(() => part('slider').dataset.playing).toBeUndefined();
    expect(hours().map(Math.round)).toEqual([0, 1, 2, 3]);
  });

  test('a drag within one stop changes nothing', async () => {
    const { seen } = mountLive({ ago: [20] });
    await mouse.down(at(50));
    for (const percent of [50.5, 49.5, 51]) await mouse.move(at(percent));
    await mouse.up();
    expect(seen).toHaveLength(2);
  });
});

describe('calendars', () => {
  test.each(Intl.supportedValuesOf('calendar'))('%s steps by its own months', async (calendar) => {
    const format = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC', day: 'numeric' });
    const dayOf = (day) => parseInt(format.format(day.toDate('UTC')));
    let minValue = date('2023-01-01');
    while (dayOf(minValue) !== 1) minValue = minValue.add({ days: 1 });
    const props = { minValue, maxValue: date('2027-01-01'), unit: 'month' };
    const { changes } = mount(DateSlider, props, `en-u-ca-${calendar}`);
    await press(0, '{ArrowRight}{ArrowRight}{ArrowRight}{PageUp}');
    expect(changes().map((day) => dayOf(date(day)))).toEqual([1, 1, 1, 1]);
    expect(date(changes()[2]).compare(minValue) / 30).toBeCloseTo(3, 0);
  });

  test('a Chinese year keeps its month past a leap month', async () => {
    const props = { ...between('2022-09-10', '2030-01-01'), unit: 'year' };
    const { changes } = mount(DateSlider, props, 'en-u-ca-chinese');
    await press(0, '{ArrowRight}{ArrowRight}');
    expect(changes()).toEqual(['2023-09-29', '2024-09-17']);
  });

  test.each([
    ['japanese', '1800-01-01', 'year', '1801-01-01'],
    ['japanese', '1989-01-01', 'month', '1989-02-01'],
    ['japanese', '2019-01-01', 'year', '2020-01-01'],
    ['persian', '0500-01-01', 'year', '0501-01-01'],
  ])('%s steps from %s by a %s', async (calendar, min, unit, next) => {
    mount(DateRangeSlider, { ...between(min, '2030-01-01'), unit }, `en-u-ca-${calendar}`);
    await press(0, '{ArrowRight}');
    expect(submitted()[0]).toBe(next);
  });

  test('a Japanese value can be moved to before Meiji', async () => {
    const defaultValue = toCalendar(date('1900-01-01'), new JapaneseCalendar());
    mount(DateSlider, { ...between('1800-01-01', '2000-01-01'), defaultValue });
    await press(0, '{Home}');
    expect(submitted()).toEqual(['1800-01-01']);
  });

  test('a field shows a Hijri date under en-u-ca-islamic', () => {
    mount(DateField, { value: date('2025-03-10') }, 'en-u-ca-islamic');
    expect(part('date-input').textContent).toMatch(/9.*10.*1446/);
  });

  test('years before AD 1 have their era', async () => {
    const bc = (year) => date('0001-01-01').subtract({ years: year });
    const props = { minValue: bc(120), maxValue: date('0120-01-01'), unit: 'year', value: bc(44) };
    const { update } = mount(DateSlider, props);
    expect(spoken()).toEqual(['44 BC']);
    expect(tickLabels()).toEqual(['100 BC', '50 BC', '1', '50', '100']);
    update({ formatOptions: { dateStyle: 'medium' } });
    expect(inputs()[0].ariaValueText).toBe('Jan 1, 44 BC');
  });
});
