import { isWeekend } from '@internationalized/date';
import {
  Button,
  DateRangeSlider,
  DateSlider,
  RangeCalendar,
  SliderThumb,
  SliderTrack,
  useDateRangePresets,
} from 'detent-ui';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { between, date, hundredDays, listenToDates, range, tickLabels } from '../../support/dates';
import { keys, mouse } from '../../support/input';
import { formEntries, part, render } from '../../support/render';
import { at, press, spoken, thumbs } from '../../support/slider';

const weekends = (day) => isWeekend(day, 'en-US');

test.each([
  ['[Europe/Berlin]', '00:00:00', '2024-03-31T00:00:00+01:00[Europe/Berlin]'],
  ['[Europe/Berlin]', '23:59:59', '2024-03-31T23:59:59+02:00[Europe/Berlin]'],
  ['', '23:59:59', '2024-03-31T23:59:59'],
])('a whole month that is moved still ends on its last day: %s %s', async (zone, clock, end) => {
  const { on, changes } = listenToDates();
  render(
    <DateSlider
      aria-label="Month"
      unit="month"
      allowsRangeDrag
      {...between(`2024-01-01T00:00${zone}`, `2024-12-31T00:00${zone}`)}
      defaultValue={range(`2024-02-01T00:00${zone}`, `2024-02-29T${clock}${zone}`)}
      {...on}
    />,
  );
  await press(2, '{ArrowRight}');
  expect(changes()[0].split(' ')[1]).toBe(end);
});

describe('with no value, it starts on the first dates that are available', () => {
  test.each([
    [DateSlider, '2025-01-04', { name: 'day' }, ['2025-01-06']],
    [DateRangeSlider, '2025-01-04', {}, ['2025-01-06', '2025-01-10']],
    [DateRangeSlider, '2025-01-02', { minDuration: { days: 3 } }, ['2025-01-06', '2025-01-10']],
  ])('%#', (Control, min, props, expected) => {
    const names = Control === DateRangeSlider && { startName: 'from', endName: 'to' };
    render(
      <form>
        <Control
          aria-label="Stay"
          {...between(min, '2025-02-01')}
          isDateUnavailable={weekends}
          {...names}
          {...props}
        />
      </form>,
    );
    expect(formEntries().map(([, entry]) => entry)).toEqual(expected);
    expect(document.querySelector('form').checkValidity()).toBe(true);
  });

  test('and asks nothing of the years after them', () => {
    const isDateUnavailable = vi.fn(weekends);
    const props = { ...between('2025-01-01', '2035-01-01'), isDateUnavailable };
    render(<DateRangeSlider aria-label="Stay" {...props} />);
    expect(isDateUnavailable.mock.calls.filter(([day]) => day.year > 2025)).toEqual([]);
  });
});

test('a step of seconds is written with seconds, in the fields too', async () => {
  const bounds = between('2025-01-01T09:00', '2025-01-01T09:10');
  render(<DateRangeSlider aria-label="Clip" unit="minute" step={{ seconds: 30 }} {...bounds} />);
  await press(0, '{ArrowRight}');
  expect(spoken()[0]).toBe('Jan 1, 2025, 9:00:30 AM');
  expect(part('date-field').textContent).toContain('9:00:30');
});

describe('the scale', () => {
  const zoned = (zone, min, max) => between(`${min}[${zone}]`, `${max}[${zone}]`);

  test.each([
    [
      'within one day',
      { step: { minutes: 15 }, ...between('2025-01-01T09:00', '2025-01-01T17:00') },
      /3 PM\|Jan 1, 2025$/,
    ],
    [
      'within one month',
      { unit: 'month', ...between('2025-01-05', '2025-01-31') },
      /^5\|.*Jan 2025$/,
    ],
    [
      'where midnight is skipped',
      { unit: 'hour', ...zoned('America/Sao_Paulo', '2018-11-03T12:00', '2018-11-04T12:00') },
      /Nov 4/,
    ],
    [
      'where midnight comes twice',
      { unit: 'hour', ...zoned('America/Havana', '2024-11-02T23:00', '2024-11-03T02:00') },
      /12 AM\|12 AM.*Nov 2, 2024\|Nov 3$/,
    ],
    [
      'in the zone of formatOptions',
      {
        unit: 'hour',
        formatOptions: { timeZone: 'Asia/Tokyo' },
        ...zoned('UTC', '2025-01-01T12:00', '2025-01-01T20:00'),
      },
      /9.*PM.*Jan 2/,
    ],
  ])('says where it is %s', async (_, props, labels) => {
    render(<DateSlider aria-label="Time" {...props} />);
    await expect.poll(() => tickLabels().join('|')).toMatch(labels);
  });

  test('has the digits of formatOptions', () => {
    render(
      <I18nProvider locale="fa-IR">
        <DateSlider aria-label="Day" formatOptions={{ numberingSystem: 'latn' }} {...hundredDays} />
      </I18nProvider>,
      // Room for the last heading in any font.
      { width: 800 },
    );
    expect(tickLabels().join()).toContain('1404');
  });
});

describe('a scrolling timeline keeps its thumb in view', () => {
  const decade = {
    ...between('2015-01-01', '2025-01-01'),
    isScrollable: true,
    'aria-label': 'Day',
  };
  const outside = () => thumbs().map((thumb) => thumb.hasAttribute('data-outside'));

  test('after a form reset', async () => {
    render(
      <form>
        <DateSlider {...decade} defaultValue={date('2020-06-15')} />
      </form>,
    );
    await press(0, '{End}');
    document.querySelector('form').reset();
    await expect.poll(() => [...spoken(), ...outside()]).toEqual(['Jun 15, 2020', false]);
  });

  test('after Escape ends a drag that has scrolled', async () => {
    render(<DateSlider {...decade} defaultValue={date('2020-06-15')} />);
    await mouse.down(thumbs()[0]);
    await mouse.move(at(125));
    await expect.poll(() => tickLabels().join(), { timeout: 10_000 }).not.toContain('Jun');
    await keys('{Escape}');
    await expect.poll(() => [...spoken(), ...outside()]).toEqual(['Jun 15, 2020', false]);
  });

  test('after a press whose nearest stop is past the edge', async () => {
    render(<DateSlider {...decade} unitWidth={112} defaultValue={date('2020-06-15')} />);
    await mouse.click(at(99));
    await expect.poll(() => [...spoken(), ...outside()]).toEqual(['Jun 17, 2020', false]);
  });

  test('when a button moves a range that is longer than the track', async () => {
    render(
      <DateSlider {...decade} defaultValue={range('2020-06-15', '2020-09-20')}>
        <SliderTrack>
          <SliderThumb slot="start" />
          <SliderThumb slot="end" />
        </SliderTrack>
        <Button slot="next" />
      </DateSlider>,
    );
    await mouse.click(part('button'));
    await expect.poll(() => [spoken()[0], ...outside()]).toEqual(['Jun 16, 2020', false, true]);
  });
});

test('a range between stops keeps its times as it moves across a clock change', async () => {
  const { on, changes } = listenToDates();
  const zone = '[Europe/Berlin]';
  const bounds = between(`2024-03-01T09:41:07${zone}`, `2024-04-30T00:00${zone}`);
  const days = range(`2024-03-20T00:00${zone}`, `2024-03-30T12:00${zone}`);
  render(<DateRangeSlider aria-label="Days" {...bounds} defaultValue={days} {...on} />);
  await press(2, '{ArrowRight}');
  expect(changes()).toEqual([`2024-03-21T00:00:00+01:00${zone} 2024-03-31T12:00:00+02:00${zone}`]);
});

test('stops count from a minValue that comes late, however near the value', async () => {
  const { on, changes } = listenToDates();
  const props = { step: { seconds: 15 }, value: date('2025-01-01T10:00:20'), ...on };
  const { rerender } = render(<DateSlider aria-label="Time" {...props} />);
  const bounds = between('2025-01-01T10:00', '2025-01-01T10:05');
  rerender(<DateSlider aria-label="Time" {...props} {...bounds} />);
  await press(0, '{ArrowRight}');
  expect(changes()).toEqual(['2025-01-01T10:00:30']);
});

test('a defaultVisibleRange may come late', () => {
  const props = { 'aria-label': 'Days', ...between('2015-01-01', '2025-01-01') };
  const { rerender } = render(<DateRangeSlider {...props} />);
  rerender(<DateRangeSlider {...props} defaultVisibleRange={range('2020-01-01', '2020-02-01')} />);
  expect(tickLabels()).toEqual(['5', '12', '19', '26', 'Jan 2020']);
});

test('in a disabled fieldset the fields change nothing', async () => {
  const { on, changes } = listenToDates();
  render(
    <fieldset disabled>
      <DateRangeSlider aria-label="Days" {...hundredDays} {...on} />
    </fieldset>,
  );
  page.getByRole('spinbutton').elements()[1].focus();
  await keys('{ArrowUp}');
  expect([changes(), part('date-field').textContent]).toEqual([[], '1/1/2025']);
});

test('a bad calendar for presets is ignored', () => {
  const Month = ({ options }) => `${useDateRangePresets(date('2025-01-05'), options)[2].start} `;
  const { container } = render(
    [null, { calendar: 'x' }].map((options, key) => <Month key={key} options={options} />),
  );
  expect(container.textContent).toBe('2025-01-01 2025-01-01 ');
  expect(takeConsole()).toEqual([expect.stringContaining('calendar')]);
});

test.each([{ firstDayOfWeek: 'monday' }, { visibleDuration: { weeks: 'two' } }])(
  'a calendar ignores %j',
  (props) => {
    const { container } = render(<RangeCalendar aria-label="Stay" {...props} />);
    expect(container.querySelectorAll('th')).toHaveLength(7);
    expect(takeConsole()).toEqual([expect.stringContaining(Object.keys(props)[0])]);
  },
);
