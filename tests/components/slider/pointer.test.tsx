import { RangeSlider, Slider } from 'detent-ui';
import { useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, frame, keys, mouse, pen, touch } from '../../support/input';
import { box, part, render } from '../../support/render';
import { at, inputs, listen, output, press, thumbs, values } from '../../support/slider';

describe.each(Object.entries({ mouse, pen, touch }))('with a %s', (_, pointer) => {
  test('dragging the thumb changes the value and ends once', async () => {
    const { on, changes, ends } = listen();
    render(<Slider label="Volume" defaultValue={30} {...on} />);
    await pointer.drag(thumbs()[0], at(50), at(70));
    expect(changes().at(-1)).toBe(70);
    expect(new Set(changes()).size).toBe(changes().length);
    expect(ends()).toEqual([70]);
    expect(output()).toBe('70');
    expect(inputs()[0]).toHaveFocus();
  });

  test('pressing the track brings the nearest thumb', async () => {
    const { on, ends } = listen();
    render(<RangeSlider label="Price" defaultValue={[20, 80]} {...on} />);
    await pointer.click(at(60, 8));
    await pointer.drag(at(5), at(30));
    expect(ends()).toEqual([
      [20, 60],
      [30, 60],
    ]);
  });
});

test.each([
  [[100, 100], 70, [70, 100]],
  [[0, 0], 30, [0, 30]],
  [[50, 50], 30, [30, 50]],
  [[50, 50], 70, [50, 70]],
])('from %j, the first movement towards %i picks the thumb', async (from, to, expected) => {
  render(<RangeSlider label="Price" defaultValue={from} />);
  await mouse.drag(at(from[0]), at(to));
  expect(values()).toEqual(expected);
  expect(inputs()[expected.indexOf(to)]).toHaveFocus();
});

test('stacked thumbs at a limit stay undecided while pulled the wrong way', async () => {
  render(<RangeSlider label="Price" defaultValue={[80, 80]} limits={[0, 80]} />);
  await mouse.drag(at(80), at(90), at(60));
  expect(values()).toEqual([60, 80]);
});

test('a thumb grabbed by its rim does not jump', async () => {
  render(<Slider label="Volume" defaultValue={500} maxValue={1000} step={0.5} />);
  await mouse.drag(centreOf(thumbs()[0], 8), centreOf(thumbs()[0], 9));
  expect(values()).toEqual([502.5]);
});

describe('a drag ends once, and later movement does nothing', () => {
  test.each([
    ['over an iframe', () => centreOf(document.querySelector('iframe'))],
    ['outside the window', () => ({ x: at(50).x, y: -40 })],
  ])('after a release %s', async (_, target) => {
    const { on, ends } = listen();
    render(
      <>
        <Slider label="Volume" defaultValue={30} {...on} />
        <iframe title="Other" style={{ width: '100%', border: 0 }} />
      </>,
    );
    await mouse.drag(thumbs()[0], at(40), target());
    await mouse.move(at(90));
    expect([values(), ends()]).toEqual([[50], [50]]);
    expect(thumbs()[0]).not.toHaveAttribute('data-dragging');
  });

  test('after pointercancel', async () => {
    const { on, ends } = listen();
    render(<Slider label="Volume" defaultValue={30} {...on} />);
    await touch.down(thumbs()[0]);
    await touch.move(at(60));
    await touch.cancel();
    await mouse.move(at(90));
    expect([values(), ends()]).toEqual([[60], [60]]);
  });

  test('after Escape, which brings the value back and goes no further', async () => {
    const { on, changes, ends } = listen();
    const onKeyDown = vi.fn();
    render(<Slider label="Volume" defaultValue={30} onKeyDown={onKeyDown} {...on} />);
    await mouse.down(at(60));
    await keys('{Escape}');
    await mouse.move(at(90));
    await mouse.up();
    expect([values(), changes(), ends()]).toEqual([[30], [60, 30], [30]]);
    expect(onKeyDown).not.toHaveBeenCalled();
  });
});

test('nothing fires after unmounting in mid-drag', async () => {
  const { on, changes, ends } = listen();
  const { unmount } = render(<Slider label="Volume" defaultValue={30} {...on} />);
  const target = at(90);
  await mouse.down(at(60));
  unmount();
  await mouse.move(target);
  await mouse.up();
  expect([changes(), ends()]).toEqual([[60], []]);
});

test('pressing a thumb without moving it, or with another button, calls nothing', async () => {
  const { on, changes, ends } = listen();
  render(<Slider label="Volume" defaultValue={30} {...on} />);
  await mouse.click(thumbs()[0]);
  await mouse.click(at(80), { button: 'middle' });
  expect([changes(), ends()]).toEqual([[], []]);
});

test('a vertical swipe on a horizontal track scrolls the page and leaves the value', async () => {
  const { on, changes } = listen();
  render(
    <div style={{ padding: '300px 0 2000px' }}>
      <Slider label="Volume" defaultValue={30} {...on} />
    </div>,
  );
  await touch.drag(at(70), at(71, -200));
  expect(scrollY).toBeGreaterThan(50);
  expect(changes()).toEqual([]);
});

describe('geometry and keys agree', () => {
  const rtl = (slider) => <div dir="rtl">{slider}</div>;
  const hebrew = (slider) => <I18nProvider locale="he-IL">{slider}</I18nProvider>;
  const scaled = (slider) => <div style={{ scale: 0.5 }}>{slider}</div>;
  const plain = (slider) => slider;

  test.each([
    ['left to right', plain, {}, false],
    ['under dir="rtl" in English', rtl, {}, true],
    ['in a right-to-left locale', hebrew, {}, true],
    ['in that locale with dir="ltr"', hebrew, { dir: 'ltr' }, false],
    ['inverted', plain, { isInverted: true }, true],
    ['inverted and right to left', rtl, { isInverted: true }, false],
    ['vertical', plain, { orientation: 'vertical' }, false],
    ['vertical and right to left', rtl, { orientation: 'vertical' }, false],
    ['vertical and inverted', plain, { orientation: 'vertical', isInverted: true }, true],
    ['under a scaled ancestor', scaled, {}, false],
  ])('%s', async (_, wrap, props, isFlipped) => {
    render(wrap(<Slider label="Volume" defaultValue={20} step={5} {...props} />));
    const point = (value) => at(isFlipped ? 100 - value : value);
    const axis = props.orientation ? 'y' : 'x';
    const [low, high] = props.orientation ? ['top', 'bottom'] : ['left', 'right'];
    expect(centreOf(thumbs()[0])[axis]).toBeCloseTo(point(20)[axis], 0);

    await mouse.drag(thumbs()[0], point(75));
    expect(values()).toEqual([75]);
    const fill = box(part('slider-fill'));
    const covers = (value) => fill[low] <= point(value)[axis] && point(value)[axis] <= fill[high];
    expect([0, 74, 76].map(covers)).toEqual([true, true, false]);

    await press(0, props.orientation ? '{ArrowUp}' : '{ArrowRight}');
    expect(values()).toEqual([isFlipped ? 70 : 80]);
  });
});

describe('a controlled value is the truth', () => {
  test('when the parent refuses a change', async () => {
    const { on, changes } = listen();
    render(<Slider label="Volume" value={30} {...on} />);
    await mouse.drag(thumbs()[0], at(60), at(60.2));
    await press(0, '{ArrowRight}{ArrowRight}');
    expect([values(), changes()]).toEqual([[30], [60, 31, 31]]);
  });

  test('when the parent sets a range of its own', async () => {
    const { on, changes } = listen();
    const { rerender } = render(<RangeSlider label="Price" value={[10, 90]} {...on} />);
    rerender(<RangeSlider label="Price" value={[20, 60]} {...on} />);
    await mouse.drag(thumbs()[0], at(35));
    expect(changes()).toEqual([[35, 60]]);
  });

  test('when the parent answers late, even across a swap', async () => {
    const pending = [];
    function Late() {
      const [value, setValue] = useState([20, 40]);
      const onChange = (next) => pending.push(() => setValue(next));
      return <RangeSlider label="Price" collision="swap" value={value} onChange={onChange} />;
    }
    render(<Late />);
    await mouse.drag(thumbs()[0], at(60), at(70));
    pending.forEach((answer) => answer());
    await frame();
    expect(values()).toEqual([40, 70]);
  });
});

test.each([
  ['disabled', (on) => <Slider label="Volume" defaultValue={30} isDisabled {...on} />],
  ['read-only', (on) => <Slider label="Volume" defaultValue={30} isReadOnly {...on} />],
  [
    'in a disabled fieldset',
    (on) => (
      <fieldset disabled>
        <Slider label="Volume" defaultValue={30} {...on} />
      </fieldset>
    ),
  ],
])('a slider that is %s ignores the pointer', async (_, slider) => {
  const { on, changes } = listen();
  render(slider(on));
  await mouse.drag(thumbs()[0], at(70));
  await mouse.click(at(90));
  expect([values(), changes()]).toEqual([[30], []]);
});
