import { DateField, DateRangePicker, DateRangeSlider } from 'detent-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { between, date, range } from '../../support/dates';
import { keys, mouse } from '../../support/input';
import { parts, render } from '../../support/render';

const field = () => parts('date-input')[0].textContent.replace(/[\u2066\u2069]/g, '');
const segment = (index) => page.getByRole('spinbutton').elements()[index];
const stay = range('2025-01-11', '2029-06-21');

/** The parent answers only when told to, and the clock stands still. */
function mount(Control, initial, props = {}) {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const asked = [];
  const ui = (value) => (
    <Control
      label="When"
      {...between('2020-01-01', '2030-01-01')}
      {...props}
      value={value}
      onChange={(next) => void asked.push(next)}
    />
  );
  const { rerender } = render(ui(initial));
  const last = () => `${asked.at(-1).start ?? asked.at(-1)}`;
  return { last, answer: (index) => rerender(ui(asked.at(index))) };
}

describe.each([
  ['DateField', DateField, date('2025-01-11')],
  ['DateRangePicker', DateRangePicker, stay],
  ['DateRangeSlider', DateRangeSlider, stay],
])('%s under a slow parent', (_, Control, initial) => {
  test.each([
    [1, '{ArrowUp}{ArrowUp}{ArrowUp}{ArrowUp}', '2025-01-15'],
    [0, '{ArrowUp>4/}', '2025-05-11'],
    [2, '{ArrowUp}{ArrowDown}', '2025-01-11'],
    [0, '12252027', '2027-12-25'],
  ])('loses no key in segment %i: %s', async (index, text, expected) => {
    const { last } = mount(Control, initial);
    await mouse.click(segment(index));
    await keys(text);
    expect(last()).toBe(expected);
  });

  test('is not set back by an early answer, and goes back if the rest is refused', async () => {
    const { answer } = mount(Control, initial);
    await mouse.click(segment(1));
    await keys('{ArrowUp}{ArrowUp}');
    answer(0);
    expect(field()).toBe('1/13/2025');
    await expect.poll(field, { timeout: 5000 }).toBe('1/12/2025');
  });
});

test('a preset takes back another that is not yet answered', async () => {
  const presets = [
    { label: 'Stay', ...stay },
    { label: 'March', ...range('2025-03-01', '2025-03-31') },
  ];
  const { last } = mount(DateRangeSlider, stay, { presets });
  await mouse.click(parts('choice')[1]);
  await mouse.click(parts('choice')[0]);
  expect(last()).toBe('2025-01-11');
});
