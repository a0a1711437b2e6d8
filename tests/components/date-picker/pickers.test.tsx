import {
  DateFieldContext,
  DateRangePicker,
  DateRangeSlider,
  DateRangeSliderPresetsContext,
  MergeProvider,
} from 'detent-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { between, hundredDays, listenToDates, range, tickLabels } from '../../support/dates';
import { frame, keys, mouse, sleep } from '../../support/input';
import { background, formEntries, part, parts, render } from '../../support/render';
import { at, press, spoken, thumbs } from '../../support/slider';

const fields = () =>
  parts('date-input').map((input) => input.textContent.replace(/[\u2066\u2069]/g, ''));
const segment = (index) => page.getByRole('spinbutton').elements()[index];
const day = (name) => page.getByRole('button', { name }).element();

async function open() {
  await mouse.click(page.getByRole('button', { name: /^Calendar/ }).element());
  await sleep(200);
}

describe('DateRangePicker', () => {
  const defaultValue = range('2025-06-10', '2025-06-19');

  test('takes a range from its calendar and its fields, and submits it', async () => {
    render(
      <form>
        <DateRangePicker
          label="Trip"
          startName="from"
          endName="to"
          visibleMonths={2}
          defaultValue={defaultValue}
        />
      </form>,
    );
    await open();
    expect(page.getByRole('grid').elements()).toHaveLength(2);
    await mouse.click(day(/June 24/));
    await mouse.click(day(/July 8/));
    await expect.poll(() => part('popover')).toBeNull();
    await mouse.click(segment(4));
    await keys('21');
    expect(formEntries()).toEqual([
      ['from', '2025-06-24'],
      ['to', '2025-07-21'],
    ]);
  });

  test('shows one message for an invalid range', () => {
    render(
      <DateRangePicker
        label="Trip"
        validationBehavior="aria"
        defaultValue={range('2025-06-19', '2025-06-10')}
      />,
    );
    expect(parts('text').map((text) => text.textContent)).toEqual([
      'Start date must be before end date.',
    ]);
  });

  test('lets a provider above it reach its fields', () => {
    render(
      <MergeProvider values={[[DateFieldContext, { slots: { end: { className: 'mine' } } }]]}>
        <DateRangePicker label="Trip" />
      </MergeProvider>,
    );
    expect(parts('date-field').map((field) => field.matches('.mine'))).toEqual([false, true]);
  });

  test('opens in the mode, accent and direction of where it is', async () => {
    render(
      <div className="dark" dir="rtl" style={{ '--detent-accent': 'rgb(0, 128, 128)' }}>
        <DateRangePicker label="Trip" defaultValue={defaultValue} />
      </div>,
    );
    await open();
    expect(part('popover').closest('.dark')).toBeNull();
    expect(background(part('popover'))[0]).toBeLessThan(40);
    expect(getComputedStyle(part('popover')).direction).toBe('rtl');
    expect(getComputedStyle(day(/June 10, 2025 selected/), '::before').backgroundColor).toBe(
      'rgb(0, 128, 128)',
    );
  });

  test('opens inside a modal dialog, where it can be pressed', async () => {
    const { on, changes } = listenToDates();
    render(
      <dialog style={{ marginTop: 0 }}>
        <DateRangePicker label="Trip" defaultValue={defaultValue} onChange={on.onChange} />
      </dialog>,
    );
    document.querySelector('dialog').showModal();
    await open();
    await mouse.click(day(/June 24/));
    await mouse.click(day(/June 26/));
    expect(changes()).toEqual(['2025-06-24 2025-06-26']);
  });
});

describe('DateRangeSlider', () => {
  const presets = [
    { label: 'A week', ...range('2025-03-03', '2025-03-09') },
    { label: 'March', ...range('2025-03-01', '2025-03-31') },
  ];
  function mount(props?, options?) {
    const heard = listenToDates();
    const windows = listenToDates();
    const { container } = render(
      <form>
        <DateRangeSlider
          label="Stay"
          startName="from"
          endName="to"
          {...hundredDays}
          presets={presets}
          defaultValue={range('2025-01-11', '2025-01-21')}
          onVisibleRangeChange={windows.on.onChange}
          {...heard.on}
          {...props}
        />
      </form>,
      options,
    );
    return { ...heard, container, windows: windows.changes };
  }
  const preset = (name) => page.getByRole('radio', { name }).element();
  const limited = { minDuration: { days: 2 }, maxDuration: { days: 14 } };

  test('shares one value between track, fields, calendar and form', async () => {
    const { ends } = mount();
    await mouse.drag(at(15), at(25));
    expect(fields()).toEqual(['1/21/2025', '1/31/2025']);
    await open();
    await mouse.click(day(/January 6/));
    await mouse.click(day(/January 9/));
    expect(ends()).toEqual(['2025-01-21 2025-01-31', '2025-01-06 2025-01-09']);
    expect(formEntries()).toEqual([
      ['from', '2025-01-06'],
      ['to', '2025-01-09'],
    ]);
    document.querySelector('form').reset();
    await frame();
    expect(fields()).toEqual(['1/11/2025', '1/21/2025']);
  });

  test('a preset selects its range exactly and brings the window to it', async () => {
    const { ends, windows } = mount({
      unit: 'day',
      step: { days: 5 },
      defaultVisibleRange: range('2025-01-01', '2025-01-31'),
    });
    await mouse.click(preset('A week'));
    expect(ends()).toEqual(['2025-03-03 2025-03-09']);
    expect(windows()).toEqual(['2025-02-24 2025-03-16']);
    expect(preset('A week')).toBeChecked();
    await press(0, '{ArrowLeft}');
    expect(preset('A week')).not.toBeChecked();
  });

  test('a date typed outside the window brings the window to it', async () => {
    mount({ defaultVisibleRange: range('2025-01-01', '2025-01-31') });
    await mouse.click(segment(3));
    await keys('3');
    expect(spoken()[1]).toBe('Mar 21, 2025');
    expect(thumbs().map((thumb) => thumb.hasAttribute('data-outside'))).toEqual([true, false]);
  });

  test('a controlled window stays until the parent moves it', async () => {
    const { windows } = mount({ visibleRange: range('2025-01-01', '2025-01-31') });
    const before = tickLabels();
    await mouse.click(preset('March'));
    expect(windows()[0]).toBe('2025-02-10 2025-04-11');
    expect(tickLabels()).toEqual(before);
  });

  test('a year can be typed through dates that are out of bounds', async () => {
    const { changes } = mount(between('2020-01-01', '2030-01-01'));
    await mouse.click(segment(5));
    await keys('2027');
    expect(changes()).toEqual(['2025-01-11 2027-01-21']);
  });

  test('durations hold for presets, typing and the calendar', async () => {
    const { changes } = mount(limited);
    await mouse.click(preset('March'));
    await mouse.click(segment(0));
    await keys('2');
    expect(changes()).toHaveLength(1);
    await keys('{Enter}');
    await open();
    await mouse.click(day(/February 3/));
    expect(day(/February 18/)).toHaveAttribute('aria-disabled');
    await mouse.click(day(/February 4/));
    expect(changes()).toEqual([
      '2025-03-01 2025-03-15',
      '2025-02-01 2025-02-15',
      '2025-02-03 2025-02-05',
    ]);
  });

  test('a cleared or unavailable date comes back on blur', async () => {
    const { changes } = mount({ isDateUnavailable: ({ day }) => day === 5 });
    await mouse.click(segment(1));
    await keys('5');
    await mouse.click({ x: 5, y: 5 });
    expect([fields(), changes()]).toEqual([['1/11/2025', '1/21/2025'], []]);
  });

  test('a half-typed date survives a render', async () => {
    const ui = () => (
      <DateRangeSlider label="Stay" {...hundredDays} isDateUnavailable={() => false} />
    );
    const { rerender } = render(ui());
    await mouse.click(segment(0));
    await keys('{Backspace}');
    rerender(ui());
    await frame();
    expect(fields()[0]).toBe('mm/1/2025');
  });

  test('without a value it starts valid, and a preset that cannot be met changes nothing', async () => {
    const { changes } = mount({
      ...limited,
      defaultValue: undefined,
      isDateUnavailable: ({ day }) => day === 4,
    });
    expect(fields()).toEqual(['1/1/2025', '1/3/2025']);
    await mouse.click(preset('A week'));
    expect(changes()).toEqual([]);
  });

  test('unavailable hours leave the days of the calendar open', async () => {
    mount({
      ...between('2025-01-01T09:00', '2025-01-20T17:00'),
      defaultValue: range('2025-01-02T10:00', '2025-01-02T12:00'),
      unit: 'hour',
      isDateUnavailable: ({ hour }) => hour < 9,
    });
    await open();
    expect(day(/January 6/)).not.toHaveAttribute('aria-disabled');
  });

  test('a region is replaced through its context', () => {
    const renderMine = vi.fn((props) => <div {...props}>Mine</div>);
    render(
      <MergeProvider values={[[DateRangeSliderPresetsContext, { render: renderMine }]]}>
        <DateRangeSlider label="Stay" {...hundredDays} presets={presets} />
      </MergeProvider>,
    );
    expect(part('date-range-slider-presets')).toHaveTextContent(/^Mine$/);
  });

  test('fits a phone', async () => {
    const { container } = mount({}, { width: 288 });
    await frame();
    expect(container.scrollWidth).toBe(288);
  });
});

test.each([
  [360, 2, ['June 2025']],
  [360, 3, ['June 2025']],
  [700, 2, ['June 2025', 'July 2025']],
])(
  'at %i px a popover shows those of %i months that fit side by side',
  async (width, months, shown) => {
    await page.viewport(width, 600);
    onTestFinished(() => page.viewport(1000, 700));
    render(
      <DateRangePicker
        label="Trip"
        visibleMonths={months}
        defaultValue={range('2025-06-10', '2025-06-19')}
      />,
      { width: 280 },
    );
    await open();
    expect(parts('calendar-heading').map((heading) => heading.textContent)).toEqual(shown);
    expect(part('popover').scrollHeight).toBe(part('popover').clientHeight);
    expect(document.activeElement).toHaveTextContent('10');
  },
);
