import * as D from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { centreOf, fingers, frame, keys, mouse, SHIFT, touch } from '../support/input';
import { box, part, parts, render } from '../support/render';
import { at, inputs, listen, press, thumbs, values } from '../support/slider';

describe('allowsFineDrag', () => {
  test('Shift makes the pointer move a tenth as far, with no jump either way', async () => {
    render(<D.Slider aria-label="Gain" defaultValue={20} allowsFineDrag />);
    const path = [];
    await mouse.down(thumbs()[0]);
    for (const [to, params] of [[30], [30.1, SHIFT], [80, SHIFT], [80.1], [90]]) {
      await mouse.move(at(to), params);
      path.push(...values());
    }
    expect(path).toEqual([30, 30, 35, 35, 45]);
  });

  test('a fine drag turns back from an end at once', async () => {
    render(<D.Slider aria-label="Gain" defaultValue={90} allowsFineDrag />);
    await mouse.down(thumbs()[0]);
    await mouse.move(at(120));
    await mouse.move(at(119), SHIFT);
    await mouse.move(at(99), SHIFT);
    expect(values()).toEqual([98]);
  });

  test('it starts from a magnet, which does not take the thumb back', async () => {
    render(
      <D.Slider aria-label="Gain" defaultValue={20} marks={[50]} snapToMarks allowsFineDrag />,
    );
    await mouse.down(at(48));
    await mouse.move(at(48.1), SHIFT);
    expect(values()).toEqual([50]);
    await mouse.move(at(58), SHIFT);
    await mouse.move(at(58.1));
    expect(values()).toEqual([51]);
  });

  test('it slows a whole range too, and is off by default', async () => {
    const ui = (props) => <D.RangeSlider aria-label="Span" defaultValue={[20, 40]} {...props} />;
    const { rerender } = render(ui({ allowsRangeDrag: true, allowsFineDrag: true }));
    await mouse.down(at(30));
    await mouse.move(at(80), SHIFT);
    await mouse.up();
    expect(values()).toEqual([25, 45]);
    rerender(ui({}));
    await mouse.down(thumbs()[1]);
    await mouse.move(at(80), SHIFT);
    expect(values()).toEqual([25, 80]);
  });
});

describe('two fingers', () => {
  async function spread(props, from, ...path) {
    const heard = listen();
    const starts = [];
    render(
      <D.RangeSlider
        aria-label="Span"
        defaultValue={from}
        onChangeStart={(value) => starts.push(value)}
        {...heard.on}
        {...props}
      />,
    );
    await fingers('touchStart', { 0: at(from[0]) });
    await fingers('touchStart', { 0: at(from[0]), 1: at(from.at(-1)) });
    for (const [first, second] of path) await fingers('touchMove', { 0: at(first), 1: at(second) });
    return { ...heard, starts };
  }

  test('move two thumbs at once, in one gesture that the last to lift ends', async () => {
    const { starts, ends } = await spread({}, [40, 60], [30, 70], [10, 80]);
    expect(values()).toEqual([10, 80]);
    expect(thumbs().map((thumb) => thumb.hasAttribute('data-dragging'))).toEqual([true, true]);
    await fingers('touchEnd', { 0: at(10) });
    await fingers('touchMove', { 1: at(90) });
    expect(ends()).toEqual([]);
    await fingers('touchEnd', {});
    expect([starts, ends()]).toEqual([[[40, 60]], [[10, 90]]]);
  });

  test('keep their own thumbs across a swap', async () => {
    await spread({ collision: 'swap' }, [30, 60], [70, 60], [80, 20], [90, 10]);
    expect(values()).toEqual([10, 90]);
  });

  test('may start on the bare track', async () => {
    render(<D.RangeSlider aria-label="Span" />);
    await fingers('touchStart', { 0: at(20), 1: at(80) });
    for (const by of [5, 10, 15, 20])
      await fingers('touchMove', { 0: at(20 + by), 1: at(80 - by) });
    expect(values()).toEqual([40, 60]);
  });

  test('are both undone by Escape', async () => {
    const { ends } = await spread({}, [40, 60], [20, 80]);
    await keys('{Escape}');
    expect([values(), ends()]).toEqual([[40, 60], [[40, 60]]]);
  });

  test('leave a lone thumb to the first', async () => {
    render(<D.Slider aria-label="Level" defaultValue={30} />);
    await fingers('touchStart', { 0: at(30) });
    await fingers('touchStart', { 0: at(30), 1: at(80) });
    await fingers('touchMove', { 0: at(40), 1: at(80) });
    await fingers('touchEnd', { 0: at(40) });
    await fingers('touchEnd', {});
    expect(values()).toEqual([40]);
  });
});

describe.each([
  [{ rotate: '90deg' }, 'ArrowDown'],
  [{ transform: 'rotate(-90deg)' }, 'ArrowUp'],
  [{ rotate: '180deg' }, 'ArrowLeft'],
  [{ transform: 'rotate(30deg) scale(0.8)' }, 'ArrowRight'],
  [{ scale: '-1 1' }, 'ArrowLeft'],
  [{ rotate: 'y 180deg' }, 'ArrowLeft'],
  [{ transform: 'scaleX(-1)', direction: 'rtl' }, 'ArrowRight'],
  [{ transform: 'skewX(30deg)' }, 'ArrowRight'],
  [{ zoom: 1.5, width: 200, marginTop: 100 }, 'ArrowRight'],
])('under an ancestor with %o', (style, forwards) => {
  const turned = (ui) => <div style={{ marginTop: 300, ...style }}>{ui}</div>;

  test(`the pointer lands where the marks are drawn, and ${forwards} goes up`, async () => {
    render(
      turned(
        <D.Slider aria-label="Level" defaultValue={20}>
          <D.SliderTrack>
            <D.SliderMark value={45} style={{ pointerEvents: 'none' }} />
            <D.SliderMark value={75} style={{ pointerEvents: 'none' }} />
            <D.SliderThumb />
          </D.SliderTrack>
        </D.Slider>,
      ),
    );
    await mouse.drag(thumbs()[0], parts('slider-mark')[1]);
    expect(values()).toEqual([75]);
    await mouse.click(parts('slider-mark')[0]);
    await press(0, `{${forwards}}`);
    expect(values()).toEqual([46]);
  });

  test('a bubble stays over its thumb, and inside the track at an end', () => {
    const ui = (value) =>
      turned(
        <D.Slider aria-label="A" value={value} tooltip="always" formatValue={() => 'Wide text'} />,
      );
    const { rerender } = render(ui(50));
    const shift = () =>
      parseFloat(part('slider-tooltip').style.getPropertyValue('--detent--shift'));
    expect(shift()).toBeNaN();
    rerender(ui(0));
    const overhang = (part('slider-tooltip').offsetWidth - thumbs()[0].offsetWidth) / 2;
    expect(shift()).toBeCloseTo(style.direction ? -overhang : overhang, 0);
  });

  test('a comparison keeps its handle under the pointer', async () => {
    render(turned(<D.CompareSlider before="A" after="B" aspectRatio={4} defaultValue={70} />));
    const target = centreOf(inputs()[0]);
    await press(0, '{Home}');
    await mouse.click(target);
    expect(inputs()[0].valueAsNumber).toBeCloseTo(70, 0);
  });
});

test('useSlider tells whether it is hovered, and where', async () => {
  function Drawn() {
    const { groupProps, trackProps, isHovered, hover } = D.useSlider({
      'aria-label': 'A',
      step: 5,
    });
    return (
      <div {...groupProps}>
        <p {...trackProps}>{JSON.stringify([isHovered, hover])}</p>
      </div>
    );
  }
  render(<Drawn />);
  const track = document.querySelector('p');
  await mouse.move({ x: box(track).left + box(track).width * 0.26, y: centreOf(track).y });
  await frame();
  expect(JSON.parse(track.textContent)).toEqual([true, { value: 25, text: '25', position: 0.25 }]);
  await mouse.move({ x: 5, y: 5 });
  await frame();
  expect(JSON.parse(track.textContent)).toEqual([false, null]);
});

test('a finger drags along a bare track that an ancestor has stood on end', async () => {
  render(
    <div style={{ rotate: '90deg', width: 218, margin: '150px 0 2000px' }}>
      <D.Slider aria-label="Level" />
    </div>,
  );
  await touch.drag(part('slider-track'), centreOf(part('slider-track'), 0, -60));
  expect([values(), scrollY]).toEqual([[20], 0]);
});
