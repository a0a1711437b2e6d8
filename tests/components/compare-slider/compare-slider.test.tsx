import { Button, CompareSlider, CompareSliderHandle, Slider, Text } from 'detent-ui';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, emulate, frame, keys, mouse, sleep, touch } from '../../support/input';
import { photograph } from '../../support/pixels';
import { box, formEntries, isVisible, part, parts, render } from '../../support/render';
import { at, inputs, listen, press, spoken } from '../../support/slider';

const picture = (shape, width = 160, height = 90) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shape}</svg>`)}`;
const filled = (fill, ...size) => (
  <img alt="" src={picture(`<rect width="100%" height="100%" fill="${fill}"/>`, ...size)} />
);
const [RED, BLUE, WHITE] = ['255,0,0', '0,0,255', '255,255,255'];

const root = () => part('compare-slider');
const handle = () => part('compare-slider-handle');
const point = (x, y = 20) => ({
  x: box(root()).left + (box(root()).width * x) / 100,
  y: box(root()).top + (box(root()).height * y) / 100,
});
const dividerAt = () =>
  ((centreOf(part('compare-slider-divider')).x - point(0).x) / box(root()).width) * 100;

function mount(props?, outer?) {
  const heard = listen();
  const { container, unmount } = render(
    <form {...outer}>
      <CompareSlider before={filled('red')} after={filled('blue')} {...heard.on} {...props} />
    </form>,
    { width: 400 },
  );
  return { ...heard, container, unmount };
}

async function row(...percents) {
  const pixel = await photograph(root());
  return percents.map((x) => pixel(x, 20));
}

describe('clipping', () => {
  test.each([
    ['left to right', {}, [RED, BLUE, BLUE, BLUE]],
    ['under dir="rtl"', { dir: 'rtl' }, [BLUE, BLUE, BLUE, RED]],
    ['under direction: rtl', { style: { direction: 'rtl' } }, [BLUE, BLUE, BLUE, RED]],
  ])('gives before its share %s', async (_, outer, expected) => {
    mount({ defaultValue: 30 }, outer);
    expect(await row(28, 32, 68, 72)).toEqual(expected);
    const resting = dividerAt();
    await mouse.down(handle());
    expect([await row(28, 32, 68, 72), dividerAt()]).toEqual([expected, resting]);
  });

  test('puts before on top when vertical, and follows drag and keys', async () => {
    const { changes } = mount({ orientation: 'vertical' });
    await mouse.drag(handle(), point(50, 80));
    await press(0, '{ArrowDown}');
    const pixel = await photograph(root());
    expect([pixel(20, 78), pixel(20, 84)]).toEqual([RED, BLUE]);
    expect(changes()).toEqual([80, 81]);
  });

  test.each([
    [0, BLUE],
    [100, RED],
  ])(
    'is right at %i when mounted hidden and resized, with the handle in reach',
    async (defaultValue, colour) => {
      const { container, changes } = mount({ defaultValue }, { hidden: true });
      container.firstChild.hidden = false;
      container.style.width = '600px';
      expect(await row(2, 50, 98)).toEqual([colour, colour, colour]);
      expect(box(handle()).left).toBeGreaterThan(box(root()).left);
      expect(box(handle()).right).toBeLessThan(box(root()).right);
      const resting = centreOf(handle()).x;
      await mouse.down(handle());
      expect(centreOf(handle()).x).toBeCloseTo(resting, 1);
      await mouse.move(centreOf(handle(), defaultValue ? -60 : 60));
      expect(changes()).toEqual([defaultValue ? 90 : 10]);
    },
  );

  test('shows only its own layer on each side of transparent images', async () => {
    const { unmount } = mount({ before: filled('none') });
    expect(await row(25, 75)).toEqual([WHITE, BLUE]);
    unmount();
    mount({ after: filled('none') });
    expect(await row(25, 75)).toEqual([RED, WHITE]);
  });

  test('takes the labels with it', async () => {
    mount({ value: 0, beforeLabel: 'Before', afterLabel: 'After' });
    const pixel = await photograph(root());
    expect(pixel(4, 10)).toBe(BLUE);
    expect(pixel(96, 10)).not.toBe(BLUE);
    expect(spoken()).toEqual(['Before 0%, After 100%']);
  });
});

test('one frame holds images of two shapes, or one that fails, and never shifts', async () => {
  const { changes } = mount({
    aspectRatio: 2,
    before: filled('red', 400, 300),
    after: <img alt="Lost" loading="lazy" src="data:," />,
  });
  const sizes = () =>
    [root(), ...root().querySelectorAll('img')].map(
      (element) => `${box(element).width}×${box(element).height}`,
    );
  expect(sizes()[0]).toBe('400×200');
  await mouse.drag(point(10), point(70));
  expect(sizes()).toEqual(['400×200', '400×200', '400×200']);
  expect(changes()).toEqual([10, 70]);
});

test('a drag does not render the content, select its text or drag its images', async () => {
  const Content = vi.fn(() => <p>Some words to select</p>);
  const { ends } = mount({ before: <Content />, name: 'at' });
  Content.mockClear();
  await mouse.drag(point(2, 10), point(45, 10));
  await mouse.drag(point(90), point(80), point(70));
  expect(Content).not.toHaveBeenCalled();
  expect(getSelection().toString()).toBe('');
  expect([ends(), formEntries()]).toEqual([[45, 70], [['at', '70']]]);
});

test('with dragTarget="handle" the content is its own, and interactive', async () => {
  const onPress = vi.fn();
  const before = (
    <>
      <Button onPress={onPress}>Buy</Button>
      <Text slot="mine">Text</Text>
    </>
  );
  const { changes } = mount({ dragTarget: 'handle', color: 'pink', before });
  await mouse.click(part('button'));
  await mouse.drag(point(50, 10), point(60, 10));
  expect(onPress).toHaveBeenCalledOnce();
  expect(part('button')).toHaveClass('detent-color-accent');
  expect(changes()).toEqual([60]);
});

test('a slider inside a layer owns its drag', async () => {
  const { changes } = mount({ defaultValue: 90, before: <Slider label="Inner" /> });
  await mouse.drag(at(10), at(40));
  expect([inputs()[0].valueAsNumber, changes()]).toEqual([40, []]);
});

test.each(['horizontal', 'vertical'])(
  'a swipe up scrolls the page, unless it is on the %s handle',
  async (orientation) => {
    const { ends } = mount({ orientation }, { style: { height: 3000 } });
    await touch.drag(handle(), centreOf(handle(), 40, -45));
    expect([scrollY, ends()]).toEqual([0, [orientation === 'vertical' ? 30 : 60]]);
    await touch.drag(point(20, 90), point(20, 5));
    expect(scrollY).toBeGreaterThan(50);
    expect(ends()).toHaveLength(1);
  },
);

test('followsPointer moves with a hover, and ends as it leaves', async () => {
  const { changes, ends } = mount({ followsPointer: true });
  for (const x of [20, 35, 120]) await mouse.move(point(x));
  expect([changes(), ends()]).toEqual([[20, 35], [35]]);
});

describe('hint', () => {
  test('sways once on coming into view, without changing the value', async () => {
    const { changes } = mount({ hint: true }, { style: { paddingBlock: 1500 } });
    await sleep(300);
    expect(dividerAt()).toBe(50);
    root().scrollIntoView({ block: 'center' });
    await expect.poll(dividerAt).toBeGreaterThan(55);
    await expect.poll(dividerAt, { timeout: 2000 }).toBeLessThan(45);
    await expect.poll(dividerAt, { timeout: 2000 }).toBe(50);
    expect([changes(), inputs()[0].value]).toEqual([[], '50']);
  });

  test('stops at the first input', async () => {
    mount({ hint: true });
    await expect.poll(dividerAt).toBeGreaterThan(52);
    await press(0, '{Home}');
    await sleep(100);
    expect(dividerAt()).toBe(0);
  });

  test('honours reduced motion', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    mount({ hint: true });
    await sleep(400);
    await frame();
    expect([dividerAt(), parts('compare-slider-item').length]).toEqual([50, 2]);
  });
});

test.each(['ltr', 'rtl'])(
  'with an automatic ratio in %s, the taller layer sets the height, and each takes presses on its side',
  (dir) => {
    const layer = (id, height) => <div id={id} style={{ height }} />;
    render(
      <CompareSlider
        dir={dir}
        aspectRatio="auto"
        defaultValue={30}
        before={layer('old', 90)}
        after={layer('new', 140)}
        beforeLabel="Old"
        afterLabel="New"
      />,
    );
    const frame = box(part('compare-slider'));
    expect(frame.height).toBe(140);
    for (const item of parts('compare-slider-item')) {
      for (const side of ['left', 'right', 'top', 'bottom'])
        expect(box(item)[side]).toBeCloseTo(frame[side], 1);
    }
    const hit = (share) =>
      document.elementFromPoint(
        frame.left + frame.width * (dir === 'rtl' ? 1 - share : share),
        frame.top + 20,
      ).id;
    expect([0.05, 0.2, 0.4, 0.95].map(hit)).toEqual(['old', 'old', 'new', 'new']);
  },
);

test.each([NaN, 0, Infinity, '0 / 0'])(
  'a ratio of %s, from sizes that are late, is 16:9',
  (ratio) => {
    mount({ aspectRatio: ratio });
    expect(box(root()).height).toBe(225);
  },
);

test('numbers are captions, and are said', () => {
  mount({ beforeLabel: 0, afterLabel: 2024 });
  expect(parts('compare-slider-label').map((label) => label.textContent)).toEqual(['0', '2024']);
  expect(inputs()[0].ariaValueText).toBe('0 50%, 2024 50%');
});

describe('an error', () => {
  const validate = (value) => (value > 50 ? 'Too far.' : null);
  const composed = (
    <>
      <CompareSliderHandle />
      <Text slot="errorMessage" />
    </>
  );

  test.each([
    ['from validate', {}, 'Too far.'],
    ['from errorMessage', { errorMessage: 'Go back.' }, 'Go back.'],
    ['among children', { children: composed }, 'Too far.'],
  ])('%s shows in the frame and describes the input, while it lasts', async (_, props, text) => {
    mount({ validate, ...props });
    inputs()[0].focus();
    await keys('{ArrowRight}');
    await expect.element(inputs()[0]).toHaveAccessibleDescription(text);
    expect(part('text')).toBeVisible();
    expect(box(part('text')).bottom).toBeLessThan(box(root()).bottom);
    await keys('{ArrowLeft}');
    await expect.poll(() => parts('text').filter(isVisible)).toEqual([]);
  });
});
