import * as Detent from 'detent-ui';
import {
  MergeProvider,
  RangeSlider,
  Slider,
  SliderFill,
  SliderFillContext,
  SliderPreview,
  SliderSegmentContext,
  SliderSegments,
  SliderThumb,
  SliderTrack,
  useSlider,
} from 'detent-ui';
import * as Aria from 'react-aria-components';
import { describe, expect, test } from 'vitest';
import { centreOf, frame, keys, mouse, touch } from '../../support/input';
import { box, isVisible, part, parts, render } from '../../support/render';
import { at, inputs, listen, output, press, thumbs, values } from '../../support/slider';

const visibleTexts = (name) =>
  parts(name)
    .filter(isVisible)
    .map((element) => element.textContent);

function expectSpan(element, from, to) {
  expect(box(element).left).toBeCloseTo(at(from).x, 0);
  expect(box(element).right).toBeCloseTo(at(to).x, 0);
}

function expectInside(inner, outer) {
  const [a, b] = [box(inner), box(outer)];
  const overhang = Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom);
  expect(overhang).toBeLessThan(0.6);
}

test('a fill grows from an offset, or covers a span of its own', () => {
  render(
    <Slider aria-label="Pan" defaultValue={20}>
      <SliderTrack>
        <SliderFill offset={50} />
        <SliderFill start={60} end={90} />
      </SliderTrack>
    </Slider>,
  );
  expectSpan(parts('slider-fill')[0], 20, 50);
  expectSpan(parts('slider-fill')[1], 60, 90);
});

describe.each([
  ['ltr', 'horizontal', 'left', 'right', 'x'],
  ['rtl', 'horizontal', 'right', 'left', 'x'],
  ['ltr', 'vertical', 'bottom', 'top', 'y'],
  ['rtl', 'vertical', 'bottom', 'top', 'y'],
])('a fill, %s and %s', (direction, orientation, start, end, axis) => {
  test('ends under a thumb, or at the very end of the track', () => {
    const ui = (value) => (
      <div style={{ direction }}>
        <RangeSlider aria-label="Price" {...{ value, orientation }} />
      </div>
    );
    const { rerender } = render(null);
    for (const value of [
      [20, 70],
      [0, 70],
      [20, 100],
      [0, 100],
      [40, 40],
    ]) {
      rerender(ui(value));
      const [fill, track] = [box(part('slider-fill')), box(part('slider-track'))];
      const [low, high] = thumbs().map((thumb) => centreOf(thumb)[axis]);
      expect(fill[start]).toBeCloseTo(value[0] === 0 ? track[start] : low, 0);
      expect(fill[end]).toBeCloseTo(value[1] === 100 ? track[end] : high, 0);
      for (const side of axis === 'x' ? ['top', 'bottom'] : ['left', 'right']) {
        expect(fill[side]).toBe(track[side]);
      }
    }
  });
});

test("a user's border, padding and margin leave a fill between its ends", () => {
  render(
    <Slider aria-label="Level" defaultValue={50}>
      <SliderTrack style={{ height: 20 }}>
        <SliderFill
          offset={20}
          style={{ border: '2px solid', paddingInline: 12, marginBlock: 1 }}
        />
      </SliderTrack>
    </Slider>,
  );
  expectSpan(part('slider-fill'), 20, 50);
  expect(box(part('slider-fill')).height).toBe(18);
});

test('hover ends though the element was replaced under the pointer', async () => {
  const hovers = [];
  const ui = (key) => (
    <Slider aria-label="Level">
      <SliderTrack
        onHoverChange={(isHovered) => hovers.push(isHovered)}
        render={(props) => <div key={key} {...props} />}
      />
    </Slider>
  );
  const { rerender } = render(ui('first'));
  await mouse.move(at(50));
  rerender(ui('second'));
  await mouse.move(at(55));
  await mouse.move({ x: 5, y: 5 });
  expect(hovers).toEqual([true, false]);
});

describe.each(['ltr', 'rtl'])('in a clipping container, %s', (dir) => {
  test.each(['horizontal', 'vertical'])(
    'a %s slider shows thumbs, bubbles and labels whole',
    async (orientation) => {
      const marks = [
        { value: 0, label: 'Free' },
        { value: 100, label: 'Dear' },
      ];
      const { container } = render(
        <div
          dir={dir}
          style={{
            overflow: 'hidden',
            width: orientation === 'vertical' ? 'fit-content' : undefined,
          }}
        >
          <RangeSlider
            aria-label="Price"
            orientation={orientation}
            tooltip="always"
            marks={marks}
            formatValue={(n) => `€${n}`}
          >
            <SliderTrack>
              <Detent.SliderMarks />
              <SliderThumb slot="start" />
              <SliderThumb slot="end" />
            </SliderTrack>
          </RangeSlider>
        </div>,
      );
      await frame();
      const shown = ['slider-thumb', 'slider-tooltip', 'slider-mark-label'].flatMap((name) =>
        parts(name),
      );
      expect(shown.filter(isVisible)).toHaveLength(6);
      for (const element of shown) expectInside(element, container.firstChild);
      expect(container.firstChild.scrollWidth).toBe(container.firstChild.clientWidth);
      parts('slider-mark').forEach((mark, index) => {
        expect(centreOf(mark).x).toBeCloseTo(centreOf(thumbs()[index]).x, 0);
        expect(centreOf(mark).y).toBeCloseTo(centreOf(thumbs()[index]).y, 0);
      });
    },
  );
});

describe('marks', () => {
  test.each(Object.entries({ mouse, touch }))(
    'a %s on the edge of a label sets its exact value',
    async (_, pointer) => {
      const { on, ends } = listen();
      render(
        <Slider
          label="Gain"
          defaultValue={50}
          step={0.01}
          marks={[{ value: 10, label: 'A long label' }]}
          {...on}
        />,
      );
      const label = part('slider-mark-label');
      await pointer.click({ x: box(label).right - 2, y: centreOf(label).y });
      expect(ends()).toEqual([10]);
    },
  );

  test('those inside the fill say so, from its offset too', () => {
    const slider = <Slider label="Pan" value={30} marks={[0, 25, 50, 75]} />;
    const filled = () => parts('slider-mark').map((mark) => +mark.hasAttribute('data-filled'));
    const { rerender } = render(slider);
    expect(filled()).toEqual([1, 1, 0, 0]);
    rerender(
      <MergeProvider values={[[SliderFillContext, { offset: 50 }]]}>{slider}</MergeProvider>,
    );
    expect(filled()).toEqual([0, 0, 1, 0]);
  });

  test('labels never overlap, at any width', async () => {
    const marks = Array.from({ length: 21 }, (_, index) => ({
      value: index * 5,
      label: `${index * 5} km`,
    }));
    const { container } = render(<Slider label="Distance" marks={marks} />);
    const counts = [];
    for (const width of [850, 400, 150]) {
      container.style.width = `${width}px`;
      await frame();
      const shown = parts('slider-mark-label').filter(isVisible).map(box);
      shown
        .slice(1)
        .forEach((label, index) => expect(label.left).toBeGreaterThan(shown[index].right));
      counts.push(shown.length);
    }
    expect(counts[0]).toBeGreaterThan(counts[1]);
    expect(counts[1]).toBeGreaterThan(counts[2]);
    expect(counts[2]).toBeGreaterThan(1);
  });

  test('a billion steps draw no more marks than a hundred', () => {
    const { rerender } = render(<Slider label="Bytes" marks />);
    expect(parts('slider-mark')).toHaveLength(21);
    rerender(<Slider label="Bytes" maxValue={1e9} marks />);
    expect(parts('slider-mark')).toHaveLength(21);
  });

  test('snapToMarks attracts the pointer but not the keys', async () => {
    render(<Slider label="Zoom" marks={[50]} snapToMarks />);
    await mouse.drag(thumbs()[0], at(48));
    expect(values()).toEqual([50]);
    await keys('{ArrowLeft}');
    expect(values()).toEqual([49]);
    await mouse.drag(thumbs()[0], at(40));
    expect(values()).toEqual([40]);
  });
});

describe('bubbles', () => {
  const bubbles = () => visibleTexts('slider-tooltip');

  test('auto shows one on hover, in a drag and on keyboard focus', async () => {
    render(<RangeSlider label="Price" defaultValue={[20, 80]} tooltip="auto" />);
    expect(bubbles()).toEqual([]);
    await mouse.move(thumbs()[1]);
    expect(bubbles()).toEqual(['80']);
    await mouse.down();
    await mouse.move(at(70, 60));
    expect(bubbles()).toEqual(['70']);
    await mouse.up();
    await mouse.move(at(0, 90));
    expect(bubbles()).toEqual([]);
    await keys('{Shift>}{Tab}{/Shift}');
    expect(bubbles()).toEqual(['20']);
  });

  test.each(['ltr', 'rtl'])(
    'close ones join over their middle, and part again, %s',
    async (dir) => {
      render(<RangeSlider label="Price" dir={dir} defaultValue={[49, 51]} tooltip="always" />);
      expect(bubbles()).toEqual(['49–51']);
      expect(centreOf(part('slider-tooltip')).x).toBeCloseTo(at(50).x, 0);
      await press(1, '{ArrowUp}');
      expect(bubbles()).toEqual(['49–52']);
      await keys('{End}');
      expect(bubbles()).toEqual(['49', '100']);
    },
  );

  test('they join when the track narrows', async () => {
    const { container } = render(
      <RangeSlider label="Price" defaultValue={[40, 55]} tooltip="always" />,
    );
    expect(bubbles()).toEqual(['40', '55']);
    container.style.width = '120px';
    await expect.poll(bubbles).toEqual(['40–55']);
  });
});

test('a preview shows the value under the pointer, inside the track', async () => {
  const { on, changes } = listen();
  render(
    <Slider aria-label="Time" scale="log" minValue={1} maxValue={10_000} {...on}>
      <SliderTrack>
        <SliderPreview>
          {({ value }) => <div style={{ width: 120 }}>Frame {value}</div>}
        </SliderPreview>
      </SliderTrack>
    </Slider>,
  );
  await mouse.move(at(50));
  expect(visibleTexts('slider-preview')).toEqual(['Frame 100']);
  await mouse.move(at(100));
  expect(box(part('slider-preview')).right).toBeCloseTo(box(part('slider-track')).right, 0);
  await mouse.move(at(50, 80));
  expect([visibleTexts('slider-preview'), changes()]).toEqual([[], []]);
});

test('segments lie between the thumbs, and each can be styled', () => {
  render(
    <MergeProvider
      values={[[SliderSegmentContext, { className: ({ startValue }) => `from-${startValue}` }]]}
    >
      <RangeSlider aria-label="Zones" defaultValue={[20, 50, 90]}>
        <SliderTrack>
          <SliderSegments />
        </SliderTrack>
      </RangeSlider>
    </MergeProvider>,
  );
  expect(parts('slider-segment')).toHaveLength(4);
  expectSpan(document.querySelector('.from-20'), 20, 50);
  expectSpan(document.querySelector('.from-50'), 50, 90);
});

test('a drag re-renders only the parts that show the value', async () => {
  const rendered = new Set();
  // Each render reads the style. A style function would subscribe the part to the state.
  const watch = (id) => ({
    style: {
      get color() {
        return void rendered.add(id);
      },
    },
  });
  render(
    <Slider defaultValue={30}>
      <Detent.Label {...watch('label')}>Volume</Detent.Label>
      <Detent.SliderOutput {...watch('output')} />
      <Detent.Text slot="description" {...watch('text')} />
      <Detent.Button slot="increment" {...watch('button')} />
      <SliderTrack {...watch('track')}>
        <SliderThumb {...watch('thumb')} />
      </SliderTrack>
    </Slider>,
  );
  await mouse.down(thumbs()[0]);
  expect(rendered.size).toBe(6);
  rendered.clear();
  await mouse.move(at(60));
  expect([...rendered].sort()).toEqual(['output', 'thumb']);
});

describe('as a superset of React Aria', () => {
  test.each(Object.entries({ Aria, Detent }))('the same code runs on %s', async (_, Kit) => {
    const { on, ends } = listen();
    render(
      <Kit.Slider defaultValue={[30, 60]} {...on}>
        <Aria.Label>Range</Aria.Label>
        <Aria.SliderOutput>
          {({ state }) => state.values.map((_, i) => state.getThumbValueLabel(i)).join('/')}
        </Aria.SliderOutput>
        <Kit.SliderTrack>
          {({ state }) =>
            state.values.map((_, i) => (
              <Kit.SliderThumb
                key={i}
                index={i}
                name={`t${i}`}
                aria-label={`Thumb ${i}`}
                className={({ isFocused }) => (isFocused ? 'on' : '')}
                data-at={state.getThumbPercent(i)}
              />
            ))
          }
        </Kit.SliderTrack>
      </Kit.Slider>,
    );
    await press(1, '{ArrowRight}');
    expect([output(), ends()]).toEqual(['30/61', [[30, 61]]]);
    expect(inputs()[1]).toHaveAccessibleName('Thumb 1 Range');
    expect(inputs()[1]).toHaveAttribute('name', 't1');
    expect({ ...document.querySelector('.on').dataset }).toMatchObject({
      at: '0.61',
      focused: 'true',
      rac: '',
    });
  });

  test("the state's methods go through the same rules", async () => {
    const { on, changes, ends } = listen();
    let state;
    render(
      <RangeSlider aria-label="Range" defaultValue={[30, 60]} minDistance={5} {...on}>
        {(values) => void (state = values.state)}
      </RangeSlider>,
    );
    state.setThumbDragging(0, true);
    state.setThumbPercent(0, 0.9);
    state.decrementThumb(0, state.pageSize);
    state.setThumbDragging(0, false);
    state.incrementThumb(1);
    expect(changes()).toEqual([
      [55, 60],
      [45, 60],
      [45, 61],
    ]);
    expect(ends()).toEqual([
      [45, 60],
      [45, 61],
    ]);
  });
});

test('useSlider drives SVG, scaled by its viewBox, with no stylesheet', async () => {
  let slider;
  function Drawn({ onRender }) {
    const result = useSlider({ 'aria-label': 'Drawn', defaultValue: [20, 60], marks: [10, 40] });
    onRender(result);
    return (
      <div {...result.groupProps}>
        <svg viewBox="0 0 100 10" width={400}>
          <rect {...result.trackProps} width={100} height={10} />
          {result.thumbs.map((thumb) => (
            <circle
              key={thumb.index}
              {...thumb.thumbProps}
              cx={thumb.position * 100}
              cy={5}
              r={3}
            />
          ))}
        </svg>
        {result.thumbs.map((thumb) => (
          <input key={thumb.index} {...thumb.inputProps} />
        ))}
      </div>
    );
  }
  render(<Drawn onRender={(result) => (slider = result)} />);
  const circle = document.querySelector('circle');
  await mouse.drag(circle, centreOf(circle, 40));
  await keys('{ArrowRight}');
  expect(slider.state.values).toEqual([31, 60]);
  expect(slider.segments.map(({ start, end }) => [start, end])).toEqual([
    [0, 0.31],
    [0.31, 0.6],
    [0.6, 1],
  ]);
  expect(slider.ticks.map(({ position, isFilled }) => [position, isFilled])).toEqual([
    [0.1, false],
    [0.4, true],
  ]);
});
