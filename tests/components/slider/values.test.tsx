import {
  RangeSlider,
  Slider,
  SliderFill,
  SliderThumb,
  SliderTooltip,
  SliderTrack,
} from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { centreOf, frame, mouse, sleep } from '../../support/input';
import { formEntries, render, renderError } from '../../support/render';
import { at, listen, output, press, thumbs, values } from '../../support/slider';

test.each([
  [{ value: [150, 200] }, [100, 100]],
  [{ value: [70, 20] }, [20, 70]],
  [{ value: NaN, minValue: 5 }, [5]],
  [{ value: [null, Infinity] }, [0, 100]],
  [{ value: [3, 50], step: 10 }, [0, 50]],
  [{ value: 5, limits: [20, 80] }, [20]],
  [{ value: 5, maxValue: NaN }, [0]],
  [{ value: 7, steps: [1, 5, 10] }, [5]],
  [{ value: 7, steps: [] }, [0]],
  [{ value: [] }, []],
])('%o shows as %j and emits nothing', async (props, expected) => {
  const { on, changes } = listen();
  render(<Slider label="Value" {...props} {...on} />);
  await frame();
  expect([values(), changes()]).toEqual([expected, []]);
});

test('a value follows a bound that drops below it', () => {
  const slider = (maxValue) => (
    <form>
      <Slider label="Volume" name="volume" defaultValue={80} maxValue={maxValue} />
    </form>
  );
  render(slider(100)).rerender(slider(50));
  expect([output(), formEntries()]).toEqual(['50', [['volume', '50']]]);
  expect(centreOf(thumbs()[0]).x).toBeCloseTo(at(100).x, 0);
});

test('equal bounds are inert, and the slider recovers when they widen', async () => {
  const { on, changes } = listen();
  const slider = (maxValue) => (
    <Slider label="Page" defaultValue={5} minValue={5} maxValue={maxValue} marks {...on} />
  );
  const { rerender } = render(slider(5));
  await mouse.drag(thumbs()[0], at(80));
  await press(0, '{End}{ArrowRight}');
  expect(changes()).toEqual([]);
  expect(centreOf(thumbs()[0]).x).toBeCloseTo(at(0).x, 0);
  rerender(slider(15));
  await mouse.click(at(50));
  expect(changes()).toEqual([10]);
});

test('a scalar stays a scalar and a list a list', async () => {
  const { on, changes } = listen();
  render(
    <>
      <Slider label="None" {...on} />
      <Slider label="List" defaultValue={[5]} {...on} />
      <RangeSlider label="Range" {...on} />
    </>,
  );
  for (const index of [0, 1, 2]) await press(index, '{ArrowRight}');
  expect(changes()).toEqual([1, [6], [1, 100]]);
});

test.each([
  [/RangeSlider: value has 101 thumbs/, <RangeSlider value={Array(101).fill(0)} />],
  [/SliderThumb: it must be inside a slider/, <SliderThumb />],
  [/SliderFill: it must be inside a slider/, <SliderFill />],
  [/SliderTrack: it must be inside a slider/, <SliderTrack />],
  [
    /SliderTooltip: it must be inside a thumb/,
    <Slider>
      <SliderTooltip />
    </Slider>,
  ],
  [
    /Invalid slot "middle". Valid slot names are "start" and "end"/,
    <RangeSlider>
      <SliderThumb slot="middle" />
    </RangeSlider>,
  ],
])('a mistake in the code throws %s', (message, ui) => {
  expect(renderError(ui)).toMatch(message);
});

describe('debounce', () => {
  test('the thumb follows at once, and release delivers the last value', async () => {
    const { on, changes, ends } = listen();
    render(<Slider label="Volume" value={10} debounce={60_000} {...on} />);
    await mouse.down(at(40));
    await mouse.move(at(60));
    expect([values(), changes()]).toEqual([[60], []]);
    await mouse.up();
    expect([values(), changes(), ends()]).toEqual([[10], [60], [60]]);
  });

  test('a pause delivers it during the drag, once', async () => {
    const { on, changes, ends } = listen();
    render(<Slider label="Volume" defaultValue={10} debounce={30} {...on} />);
    await mouse.down(at(40));
    await expect.poll(changes).toEqual([40]);
    await mouse.up();
    expect([changes(), ends()]).toEqual([[40], [40]]);
  });

  test('nothing is delivered after unmounting', async () => {
    const { on, changes } = listen();
    const { unmount } = render(<Slider label="Volume" value={10} debounce={400} {...on} />);
    await mouse.down(at(40));
    unmount();
    await sleep(500);
    expect(changes()).toEqual([]);
  });
});

describe('the wheel', () => {
  const page = (props) => (
    <div style={{ height: 3000 }}>
      <Slider label="Volume" defaultValue={50} allowsWheel {...props} />
    </div>
  );

  test('steps a focused slider, in one gesture, and keeps the page still', async () => {
    const { on, ends } = listen();
    render(page({ wheelSensitivity: 2, ...on }));
    await mouse.click(thumbs()[0]);
    await mouse.wheel(0, 120);
    await expect.poll(ends).toEqual([48]);
    expect(scrollY).toBe(0);
  });

  test('adds up the small movements of a trackpad', async () => {
    render(page());
    await mouse.click(thumbs()[0]);
    for (let count = 0; count < 5; count++) await mouse.wheel(10, 0);
    await expect.poll(values).toEqual([51]);
  });

  test('scrolls the page while the slider has no focus', async () => {
    render(page());
    await mouse.move(thumbs()[0]);
    await mouse.wheel(0, 40);
    await expect.poll(() => scrollY).toBe(40);
    expect(values()).toEqual([50]);
  });
});
