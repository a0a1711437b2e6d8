import { NumberScrubber } from 'detent-ui';
import { createRef } from 'react';
import { I18nProvider } from 'react-aria-components';
import { expect, test } from 'vitest';
import { centreOf, frame, keys, mouse, SHIFT, touch } from '../../support/input';
import { box, formEntries, part, render } from '../../support/render';
import { listen } from '../../support/slider';

const input = () => part('input');
const label = (dx = 0, dy = 0) => centreOf(part('label'), dx, dy);
const form = () => document.querySelector('form');

function mount(props?, wrap = (ui) => ui) {
  const heard = listen();
  const formChanges = [];
  render(
    <form
      style={{ padding: '200px 100px 2000px' }}
      onChange={() => formChanges.push(formEntries()[0][1])}
    >
      {wrap(
        <NumberScrubber label="Width" name="width" defaultValue={100} {...heard.on} {...props} />,
      )}
    </form>,
  );
  return { ...heard, formChanges };
}

test.each(Object.entries({ mouse, touch }))(
  'a %s drags by distance, and gives no focus',
  async (_, pointer) => {
    const { ends, changes, formChanges } = mount();
    await pointer.drag(label(), label(40));
    await pointer.drag(input(), centreOf(input(), -20));
    expect([ends(), input().value]).toEqual([[120, 110], '110']);
    expect(formChanges).toEqual(changes().map(String));
    expect(input()).not.toHaveFocus();
  },
);

test('with no bounds it goes below zero, and at a bound it turns back at once', async () => {
  const { ends } = mount({ defaultValue: 0, maxValue: 1, step: 0.1, pixelsPerStep: 4 });
  await mouse.drag(label(), label(-120));
  await mouse.drag(label(), label(300), label(288));
  expect(ends()).toEqual([-3, 0.7]);
});

test('Shift is fine, Escape cancels, and a double click on the label resets', async () => {
  const { ends } = mount({ resetValue: 7 });
  await mouse.down(label());
  await mouse.move(label(100), SHIFT);
  expect(input().value).toBe('105');
  await keys('{Escape}');
  await mouse.up();
  expect(input()).not.toHaveFocus();
  await mouse.doubleClick(label());
  expect(ends()).toEqual([100, 7]);
});

test.each([
  ['the label', mouse, label],
  ['the field', mouse, input],
  ['the field, with a finger', touch, input],
])('a click on %s types', async (_, pointer, target) => {
  const { ends, formChanges } = mount();
  await pointer.click(target());
  await keys('12.5{Tab}');
  expect([ends(), formChanges]).toEqual([[12.5], ['12.5']]);
});

test('with focus a drag in the field selects text, and a held arrow is one gesture', async () => {
  const { ends } = mount({ step: 5 });
  await mouse.click(input());
  await mouse.drag(input(), centreOf(input(), 20));
  await keys('{ArrowUp>3/}{Shift>}{ArrowDown}{/Shift}');
  input().select();
  await keys('22{ArrowUp}');
  expect(ends()).toEqual([115, 65, 25]);
});

test('a finger that moves vertically scrolls', async () => {
  const { changes } = mount();
  await touch.drag(label(), label(2, -150));
  expect(scrollY).toBeGreaterThan(50);
  expect(changes()).toEqual([]);
  expect(input()).not.toHaveFocus();
});

test.each([
  ['de-DE', 20, '60\u00a0%'],
  ['he-IL', -20, '60%'],
])('in %s it follows the format and the direction', async (locale, distance, text) => {
  mount({ defaultValue: 0.5, formatOptions: { style: 'percent' } }, (ui) => (
    <I18nProvider locale={locale}>{ui}</I18nProvider>
  ));
  await mouse.drag(label(), label(distance));
  expect([input().value, formEntries()]).toEqual([text, [['width', '0.6']]]);
});

test('it is empty, required, validated and reset as a slider is', async () => {
  const inputRef = createRef();
  const validate = (value) => value > 5 && 'Too wide';
  mount({ defaultValue: null, isRequired: true, validate, inputRef });
  expect([input().value, input().placeholder, formEntries()]).toEqual([
    '',
    'Not set',
    [['width', '']],
  ]);
  expect(form().matches(':invalid')).toBe(true);
  await mouse.drag(label(), label(20));
  expect(inputRef.current).toHaveAccessibleDescription('Too wide');
  await mouse.drag(label(), label(-10));
  expect(form().matches(':invalid')).toBe(false);
  form().reset();
  await frame();
  expect(part('number-scrubber')).toHaveAttribute('data-empty');
  expect(input()).toHaveAccessibleName('Width');
});

test.each([{ isDisabled: true }, { isReadOnly: true }])('%o holds it', async (props) => {
  const { changes } = mount(props);
  await mouse.drag(label(), label(40));
  await keys('{ArrowUp}');
  expect([changes(), input().value]).toEqual([[], '100']);
});

test('a long label ends in an ellipsis, and leaves the number whole', () => {
  mount({ label: 'Background opacity', defaultValue: 1, formatOptions: { style: 'percent' } });
  expect(input().scrollWidth).toBe(input().clientWidth);
  expect(part('label')).toHaveStyle({ display: 'block', textOverflow: 'ellipsis' });
  expect(box(part('label')).height).toBe(box(input()).height);
});

test('NaN is empty, as in a NumberField', () => {
  mount({ value: NaN });
  expect([input().value, formEntries()]).toEqual(['', [['width', '']]]);
});

test('so is a default of NaN', () => {
  mount({ defaultValue: NaN });
  expect(input().value).toBe('');
});

test('without a step, a maximum between whole numbers can be reached and kept', async () => {
  const { ends } = mount({ defaultValue: 9, minValue: 0, maxValue: 10.5 });
  await mouse.drag(label(), label(20));
  input().focus();
  await keys('{ArrowUp}{ArrowDown}{Home}{End}');
  expect(ends()).toEqual([10.5, 10, 0, 10.5]);
});

test('a drag goes on from what has been typed', async () => {
  const { ends } = mount();
  await mouse.click(input());
  await keys('50');
  await mouse.drag(label(), label(20));
  expect(ends()).toEqual([50, 60]);
});

test.each([
  [{ step: 5 }, 130],
  [{ minValue: 50 }, 110],
])('%j in the middle of a drag makes no jump', async (props, expected) => {
  const ui = (more?) => <NumberScrubber label="Width" defaultValue={100} {...more} />;
  const { rerender } = render(ui());
  await mouse.down(label());
  await mouse.move(label(10));
  rerender(ui(props));
  await mouse.move(label(20));
  expect(+input().value).toBe(expected);
});

test.each([{ minValue: 10, maxValue: 0 }, { value: 'wide' }])('warns of %j', (props) => {
  mount(props);
  expect(takeConsole()).toEqual([expect.stringContaining('NumberScrubber')]);
});

test('a typed -0 is 0', async () => {
  const { ends } = mount();
  await mouse.click(input());
  await keys('-0{Tab}');
  expect(ends()).toEqual([0]);
});
