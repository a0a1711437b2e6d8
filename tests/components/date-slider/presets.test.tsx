import {
  DateRangeSlider,
  Label,
  SliderOutput,
  DateRangePicker,
  SliderTrack,
  StringsContext,
  useDateRangePresets,
} from 'detent-ui';
import { useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { between, date, hundredDays, listenToDates, range } from '../../support/dates';
import { mouse } from '../../support/input';
import { at, spoken, thumbs } from '../../support/slider';
import { Availability } from '../../../src/model/calendar/constraints';
import { box, part, parts, render } from '../../support/render';

const labels = () => parts('choice').map((choice) => choice.textContent);
const chosen = () => page.getByRole('radio', { checked: true }).element().textContent;

function Report({ today, ...props }) {
  return <DateRangeSlider aria-label="Period" presets={useDateRangePresets(today)} {...props} />;
}

function mount(props, locale = 'en-US') {
  const heard = listenToDates();
  render(
    <I18nProvider locale={locale}>
      <Report {...between('2020-01-01', '2030-01-01')} {...heard.on} {...props} />
    </I18nProvider>,
    { width: 900 },
  );
  return heard;
}

async function pressAll() {
  for (const choice of parts('choice')) await mouse.click(choice);
}

test('ready-made presets count from the given day', async () => {
  const { ends } = mount({ today: date('2024-03-31') });
  await pressAll();
  expect(labels().join()).toBe('Last 7 days,Last 30 days,This month,Last month,This year');
  expect(ends()).toEqual([
    '2024-03-25 2024-03-31',
    '2024-03-02 2024-03-31',
    '2024-03-01 2024-03-31',
    '2024-02-01 2024-02-29',
    '2024-01-01 2024-12-31',
  ]);
});

test('they are clipped to the bounds, and one that is wholly outside is disabled', async () => {
  const { ends } = mount({ today: date('2025-01-20'), ...between('2025-01-01', '2025-01-20') });
  await pressAll();
  expect(ends()).toEqual(['2025-01-14 2025-01-20', '2025-01-01 2025-01-20']);
  expect(parts('choice').map((choice) => choice.disabled)).toEqual([0, 0, 0, 1, 0].map(Boolean));
  expect(chosen()).toBe('This year');
});

test('with times, they take whole days in the zone', async () => {
  const zoned = (text) => `${text}[America/New_York]`;
  const { ends } = mount({
    ...between(zoned('2025-01-01T00:00'), zoned('2026-01-01T00:00')),
    today: date(zoned('2025-03-12T15:30')),
  });
  await mouse.click(parts('choice')[0]);
  expect(ends()).toEqual([
    `${zoned('2025-03-06T00:00:00-05:00')} ${zoned('2025-03-12T23:59:59-04:00')}`,
  ]);
});

test('they follow the language and the calendar of the locale', async () => {
  const { ends } = mount({ today: date('2025-04-01') }, 'de-DE-u-ca-persian');
  await page.getByRole('radio', { name: 'Dieser Monat' }).click();
  expect(ends()).toEqual(['2025-03-21 2025-04-20']);
});

test('they wait for their day, and their names can be replaced', () => {
  const report = (today) => (
    <StringsContext.Provider value={{ last7Days: 'Week' }}>
      <Report today={today} {...hundredDays} />
    </StringsContext.Provider>
  );
  const { rerender } = render(report(null));
  expect(labels()).toEqual([]);
  rerender(report(date('2025-03-01')));
  expect(labels()[0]).toBe('Week');
});

test.each([false, true])('a preset may move only the window, read-only: %s', async (isReadOnly) => {
  const onVisibleRangeChange = vi.fn();
  const { changes } = mount({
    ...hundredDays,
    isReadOnly,
    onVisibleRangeChange,
    maxDuration: { days: 3 },
    presets: [
      { label: 'Spring', ...range('2025-03-01', '2025-05-31'), isWindowOnly: true },
      { label: 'All', isWindowOnly: true },
    ],
  });
  expect(chosen()).toBe('All');
  await mouse.click(parts('choice')[0]);
  expect(onVisibleRangeChange).toHaveBeenCalledExactlyOnceWith(range('2025-03-01', '2025-04-11'));
  expect([chosen(), changes()]).toEqual(['Spring', []]);
});

const weeks = (count) =>
  Array.from({ length: count }, (_, index) => {
    const start = date('2024-01-01').add({ weeks: index });
    return { label: `${index}`, start, end: start.add({ days: 6 }) };
  });

test('each preset is fitted once, and not in a drag, though the list is written inline', async () => {
  const scans = vi.spyOn(Availability.prototype, 'cellsIn');
  onTestFinished(() => scans.mockRestore());
  const isWeek = ([[start, end]]) => end - start === 6 * 86_400_000;
  const fits = () => scans.mock.calls.splice(0).filter(isWeek).length;
  const isDateUnavailable = () => false;
  function Weeks({ count }) {
    const [value, onChange] = useState(range('2024-01-01', '2024-12-31'));
    const props = { value, onChange, isDateUnavailable, ...between('2024-01-01', '2025-12-31') };
    return <DateRangeSlider aria-label="Period" {...props} presets={weeks(count)} />;
  }
  const few = render(<Weeks count={5} />, { strict: false });
  expect(fits()).toBe(5);
  few.unmount();
  render(<Weeks count={50} />, { strict: false });
  expect(fits()).toBe(50);
  await mouse.drag(thumbs()[0], at(10), at(20));
  expect([spoken()[0], fits()]).toEqual(['May 26, 2024', 0]);
});

test('the first hundred presets are shown', () => {
  render(<DateRangeSlider aria-label="Period" {...hundredDays} presets={weeks(5000)} />);
  expect(labels()).toHaveLength(100);
  expect(takeConsole()).toEqual([expect.stringContaining('only the first 100 presets')]);
});

test.each([false, true])('a composed output stays beside its label, with fields: %s', (has) => {
  render(
    <DateRangeSlider {...hundredDays}>
      <Label>Period</Label>
      <SliderOutput />
      {has && <DateRangePicker />}
      <SliderTrack />
    </DateRangeSlider>,
    { width: 800 },
  );
  const output = part('slider-output');
  expect(box(output).top).toBeLessThan(box(part('label')).bottom);
  expect(box(output).right).toBe(box(part('date-range-slider')).right);
});
