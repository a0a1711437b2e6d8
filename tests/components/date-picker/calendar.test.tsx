import { DateRangePicker, DateRangeSlider, RangeCalendar } from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { between, listenToDates, range } from '../../support/dates';
import { keys, mouse, touch } from '../../support/input';
import { part, parts, render } from '../../support/render';

const button = (name) => page.getByRole('button', { name }).first().element();
const months = () => parts('calendar-heading').map((heading) => heading.textContent);
const june = range('2025-06-10', '2025-06-19');
const outside = { x: 900, y: 600 };

async function open() {
  await mouse.click(button(/^Calendar/));
  await expect.poll(() => part('popover').getAnimations()).toEqual([]);
}

describe.each(Object.entries({ RangeCalendar, DateRangePicker, DateRangeSlider }))(
  '%s',
  (name, Control) => {
    test.each([
      ['a click outside', () => mouse.click(outside)],
      ['a tap outside', () => touch.click(outside)],
      ['Tab', () => keys('{Tab}{Tab}{Escape}')],
      ['Escape', () => keys('{Escape}')],
      ['a loss of focus', async () => document.activeElement.blur()],
    ])('drops a half-chosen range on %s', async (_, leave) => {
      const { on, changes } = listenToDates();
      const year = between('2025-01-01', '2025-12-31');
      render(<Control aria-label="Trip" {...year} defaultValue={june} onChange={on.onChange} />);
      if (name !== 'RangeCalendar') await open();
      await mouse.click(button(/June 24/));
      await mouse.move(button(/June 27/));
      await leave();
      await expect
        .poll(() => document.querySelector('[data-selection-start]')?.textContent)
        .not.toBe('24');
      expect(changes()).toEqual([]);
    });
  },
);

describe('a calendar', () => {
  const calendar = (value, months = 1) => (
    <RangeCalendar aria-label="Trip" value={value} visibleDuration={{ months }} />
  );

  test('turns to a range that is set while it is open, and keeps the focus', async () => {
    const { rerender } = render(<DateRangePicker label="Trip" value={june} />);
    await open();
    rerender(<DateRangePicker label="Trip" value={range('2025-09-03', '2025-09-08')} />);
    expect(months()).toEqual(['September 2025']);
    await expect.poll(() => document.activeElement.textContent).toBe('3');
  });

  test('shows both months of an earlier range', () => {
    const { rerender } = render(calendar(june, 2));
    rerender(calendar(range('2025-01-20', '2025-02-08'), 2));
    expect(months()).toEqual(['January 2025', 'February 2025']);
  });

  test('stays where the user pages, chooses and has chosen', async () => {
    const { rerender } = render(calendar(june));
    await mouse.click(button('Next'));
    rerender(calendar({ ...june }));
    await mouse.click(button(/July 24/));
    rerender(calendar(range('2025-01-01', '2025-01-02')));
    await mouse.click(button('Next'));
    await mouse.click(button(/August 12/));
    rerender(calendar(range('2025-07-24', '2025-08-12')));
    expect(months()).toEqual(['August 2025']);
  });
});
