import * as D from 'detent-ui';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { date } from '../support/dates';
import { controls, others } from '../support/gallery';
import { frame, keys, mouse } from '../support/input';
import { parts, render } from '../support/render';
import { at, press, spoken, thumbs, values } from '../support/slider';

/* Times are too noisy to test, and these counts are what they follow from. */

function fibersOf(container) {
  const key = Object.keys(container).find((name) => name.startsWith('__reactContainer'));
  const all = [];
  const walk = (fiber) => {
    for (let child = fiber.child; child; child = child.sibling) {
      all.push(child);
      walk(child);
    }
  };
  walk(container[key].stateNode.current);
  return all;
}

const isComponent = ({ type }) => typeof type === 'function' || !!type?.render;

/** React sets this flag on the fiber of a component that it has called. Its DevTools read it too. */
const PERFORMED_WORK = 1;

/** The components that render in an action that commits once. */
async function renderedBy(container, action) {
  const before = new Set(fibersOf(container));
  await action();
  return fibersOf(container)
    .filter((fiber) => isComponent(fiber) && !before.has(fiber) && fiber.flags & PERFORMED_WORK)
    .map(({ type }) => type.displayName ?? (type.render ?? type).name);
}

function Panel({ count, children }) {
  const [all, setAll] = useState(Array(count).fill(50));
  return all.map((value, index) =>
    children({ key: index, value, onChange: (next) => setAll(all.with(index, next)) }),
  );
}

async function dragStep(count, slider) {
  const { container } = render(<Panel count={count}>{slider}</Panel>, { strict: false });
  await mouse.down(thumbs()[0]);
  await mouse.move(at(60));
  const rendered = await renderedBy(container, () => mouse.move(at(70)));
  expect(values()[0]).toBe(70);
  return rendered;
}

const prebuilt = ({ key, ...props }) => (
  <D.Slider key={key} label="Level" formatOptions={{ style: 'decimal' }} {...props} />
);
const composed = ({ key, ...props }) => (
  <D.Slider key={key} aria-label="Level" {...props}>
    <D.SliderTrack style={{ opacity: 1 }}>
      <D.SliderThumb />
    </D.SliderTrack>
  </D.Slider>
);

test('a prebuilt slider has 9 elements and 33 fibers', async () => {
  const { container } = render(<D.Slider label="Level" />, { strict: false });
  await frame();
  expect([container.querySelectorAll('*').length, fibersOf(container).length]).toEqual([9, 33]);
});

test('a drag step renders only what shows the value', async () => {
  expect(await dragStep(1, prebuilt)).toEqual([
    'Panel',
    'Slider',
    'Slider',
    'SliderOutput',
    'SliderFill',
    'SliderThumb',
    'Thumb',
  ]);
});

test.each(Object.entries({ prebuilt, composed }))(
  'in a panel, each other %s slider only compares its props',
  async (_, slider) => {
    const rendered = await dragStep(10, slider);
    const count = (name) => rendered.filter((each) => each === name).length;
    expect([count('Slider'), count('SliderThumb')]).toEqual([10 + 1, 1]);
  },
);

test.each(Object.entries({ ...controls, NumberScrubber: others.NumberScrubber }))(
  'a %s with new handlers does not render, and calls the newest',
  async (name, Control) => {
    const className = vi.fn(() => 'counted');
    const ui = (onChange) => (
      <Control
        className={className}
        onChange={onChange}
        {...(name.startsWith('Date') && { minValue: date('2025-01-01') })}
      />
    );
    const [old, newest] = [vi.fn(), vi.fn()];
    const { rerender, container } = render(ui(old));
    await frame().then(frame);
    className.mockClear();
    rerender(ui(newest));
    expect(className).not.toHaveBeenCalled();
    container.querySelector('[type=range], .detent-input').focus();
    await keys('{ArrowUp}');
    expect([old.mock.calls.length, newest.mock.calls.length]).toEqual([0, 1]);
  },
);

test("data that is changed in place, and an app's own component, still render", () => {
  const value = [20, 80];
  let words = 'Old';
  const Words = () => words;
  const ui = () => (
    <>
      <D.RangeSlider aria-label="Span" value={value} />
      <D.Slider aria-label="Level">
        <Words />
      </D.Slider>
    </>
  );
  const { rerender, container } = render(ui());
  [value[0], words] = [30, 'New'];
  rerender(ui());
  expect([values(), container.lastChild.textContent]).toEqual([[30, 80], 'New']);
});

test('of 100,000 marks a thousand are drawn, and every one is a stop that is spoken', async () => {
  const marks = Array.from({ length: 100_000 }, (_, index) => ({
    value: index + 0.5,
    label: index === 1 ? 'Second' : undefined,
  }));
  render(<D.Slider aria-label="Level" maxValue={100_000} step={10} marks={marks} />, {
    strict: false,
  });
  expect(parts('slider-mark')).toHaveLength(1001);
  await press(0, '{ArrowUp}{ArrowUp}');
  expect(spoken()).toEqual(['1.5, Second']);
});

test('ten times the marks are read ten times as often, and no more', () => {
  function readsFor(count) {
    const marks = Array.from({ length: count }, (_, value) => ({ value, label: <b>{value}</b> }));
    const spies = ['find', 'filter'].map((method) => vi.spyOn(Array.prototype, method));
    render(<D.Slider aria-label="Level" maxValue={count} marks={marks} />).unmount();
    const lists = spies.flatMap((spy) => spy.mock.contexts);
    for (const spy of spies) spy.mockRestore();
    return lists.reduce((sum, list) => sum + list.length, 0);
  }
  expect(readsFor(200)).toBeLessThanOrEqual(11 * readsFor(20));
});
