import * as D from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { centreOf, emulate, fingers, keys, mouse, SHIFT, touch } from '../../support/input';
import { photograph } from '../../support/pixels';
import { formEntries, isVisible, part, parts, render } from '../../support/render';
import { inputs, listen, nudge, output, press, spoken, thumbs, values } from '../../support/slider';

/** The point of the screen at an angle from the top, on the ring or at a share of its radius. */
function at(degrees, share = 1) {
  const track = part('dial-track');
  const [radius, radians] = [(share * track.clientWidth) / 2, (degrees * Math.PI) / 180];
  return centreOf(track, radius * Math.sin(radians), -radius * Math.cos(radians));
}
const along = (...angles) => angles.map((degrees) => at(degrees));
const hours = (...list) => list.map((hour) => at(hour * 15));

function mount(props?, outer?) {
  const heard = listen();
  render(
    <form {...outer}>
      <D.Dial label="Level" size="lg" {...heard.on} {...props} />
    </form>,
    { width: 300 },
  );
  return heard;
}
const compass = { isLooping: true, maxValue: 360 };
const clock = { isLooping: true, maxValue: 24, defaultValue: [23, 7] };

describe('a ring with ends', () => {
  test.each([
    [{}, 0, 50],
    [{}, -81, 20],
    [{ startAngle: 0, endAngle: 180 }, 45, 25],
    [{ startAngle: 270, endAngle: 90 }, 45, 75],
    [{ startAngle: NaN, endAngle: 'wide' }, 81, 80],
    [{ isInverted: true }, -81, 80],
    [{ scale: 'log', minValue: 1 }, 0, 10],
  ])('with %j, a press at %d° gives %d and brings the thumb', async (props, angle, expected) => {
    const { ends } = mount(props);
    await mouse.click(at(angle));
    expect(ends()).toEqual([expected]);
    const [thumb, point] = [centreOf(thumbs()[0]), at(angle)];
    expect(Math.hypot(thumb.x - point.x, thumb.y - point.y)).toBeLessThan(1.5);
  });

  test.each(Object.entries({ mouse, touch }))('a %s never leaps the gap', async (_, pointer) => {
    const { changes, ends } = mount({ defaultValue: 80 });
    await pointer.down(thumbs()[0]);
    for (const point of along(130, 175, 220, 260)) await pointer.move(point);
    expect([values(), Math.min(...changes()) >= 80]).toEqual([[100], true]);
    for (const point of along(190, 130, 81)) await pointer.move(point);
    await pointer.up();
    expect(ends()).toEqual([80]);
  });

  test('a press in the gap or in the centre goes nowhere', async () => {
    const { ends } = mount({ defaultValue: 50 });
    for (const point of [at(170), at(190), at(90, 0.2)]) await mouse.click(point);
    expect(ends()).toEqual([]);
  });

  test('a field in the centre takes its own presses', async () => {
    const children = (
      <D.DialTrack>
        <D.DialThumb />
        <D.NumberField slot="0" style={{ width: 64 }}>
          <D.Input />
        </D.NumberField>
      </D.DialTrack>
    );
    const { ends } = mount({ defaultValue: 20, resetValue: 0, 'aria-label': 'Level', children });
    await mouse.doubleClick(part('input'));
    part('input').select();
    await keys('64{Tab}');
    expect(ends()).toEqual([64]);
  });

  test('does not mirror in right-to-left', async () => {
    mount({}, { dir: 'rtl' });
    await mouse.click(at(81));
    await keys('{ArrowRight}{ArrowUp}');
    expect(values()).toEqual([82]);
    expect(centreOf(thumbs()[0]).x).toBeGreaterThan(at(0).x);
  });

  test('turns with an ancestor', async () => {
    mount({}, { style: { rotate: '90deg', width: 220 } });
    await mouse.click(at(90));
    expect(values()).toEqual([50]);
  });

  test('Shift makes a drag fine, and Escape takes it back', async () => {
    mount({ defaultValue: 50 });
    await mouse.down(thumbs()[0]);
    await mouse.move(at(81), SHIFT);
    expect(values()).toEqual([53]);
    await keys('{Escape}');
    expect(values()).toEqual([50]);
  });

  test('drag="vertical" goes by distance, and turns back at once from an end', async () => {
    const { changes } = mount({ drag: 'vertical', defaultValue: 20 });
    const track = part('dial-track');
    await mouse.click(at(90));
    await mouse.drag(...[0, 40, 80, 60].map((down) => centreOf(track, down, down)));
    expect(changes()).toEqual([0, 10]);
  });

  test('is empty until it is answered', async () => {
    mount({ defaultValue: null, name: 'level' });
    expect([output(), formEntries(), isVisible(part('dial-fill'))]).toEqual([
      'Not set',
      [['level', '']],
      false,
    ]);
    await mouse.click(at(0));
    expect(formEntries()).toEqual([['level', '50']]);
  });
});

describe('a loop', () => {
  test.each([
    [{}, 359, '{ArrowUp}', 0],
    [{}, 0, '{ArrowDown}', 359],
    [{}, 350, '{PageUp}', 26],
    [{}, 10, '{PageDown}', 334],
    [{ pageStep: 90 }, 300, '{PageUp}', 30],
    [{}, 10, '{End}', 359],
    [{}, 350, '{Home}', 0],
    [{ step: 0.1 }, 0, '{ArrowDown}', 359.9],
    [{ step: 50 }, 350, '{ArrowUp}', 0],
    [{ step: 50 }, 0, '{ArrowDown}', 350],
    [{ minValue: 0, steps: [45, 135, 315] }, 315, '{ArrowUp}', 45],
    [{ minValue: -180, maxValue: 180 }, 179, '{ArrowUp}', -180],
    [{ minValue: 0.1, maxValue: 0.8, step: 0.1 }, 0.1, '{ArrowDown}', 0.7],
  ])('with %j, from %d %s gives %d', async (props, defaultValue, key, expected) => {
    const { ends } = mount({ ...compass, ...props, defaultValue });
    await press(0, key);
    expect(ends()).toEqual([expected]);
  });

  test.each([1, 50])(
    'a touch screen reader steps across the top by %d, both ways',
    async (step) => {
      const last = step === 1 ? 359 : 350;
      const { changes } = mount({ ...compass, step, defaultValue: last });
      await nudge(inputs()[0]);
      await nudge(inputs()[0], -1);
      expect(changes()).toEqual([0, last]);
    },
  );

  test.each([
    [360, 0],
    [370, 10],
    [-90, 270],
    [NaN, 0],
  ])('shows %d as %d, and says nothing', (value, expected) => {
    const { changes } = mount({ ...compass, value });
    expect([values(), changes()]).toEqual([[expected], []]);
  });

  test('a drag goes round and round', async () => {
    const { changes } = mount({ ...compass, step: 10, defaultValue: 300 });
    await mouse.drag(...along(300, 0, 120, 240, 350, 30));
    expect(changes()).toEqual([0, 120, 240, 350, 30]);
  });

  test('a mark at the top attracts from both sides, and is drawn once', async () => {
    mount({ ...compass, marks: [0, 180], snapToMarks: true, defaultValue: 90 });
    await mouse.click(at(355, 0.9));
    expect(values()).toEqual([0]);
    mount({ ...compass, marks: [0, 360] });
    expect(parts('dial-mark')).toHaveLength(3);
  });

  test('a stepper has no end', async () => {
    mount({
      ...compass,
      defaultValue: 359,
      children: [<D.DialThumb key="t" />, <D.Button key="b" slot="increment" />],
    });
    await mouse.click(part('button'));
    expect(values()).toEqual([0]);
  });
});

describe('an arc across the top', () => {
  test('keeps its order, its names and its fill', async () => {
    mount({ ...clock, marks: [3, 12], startName: 'from', endName: 'to', color: 'red' });
    expect([spoken(), formEntries().join()]).toEqual([['23', '7'], 'from,23,to,7']);
    expect(inputs()[0]).toHaveAccessibleName('Start Level');
    expect(parts('dial-mark').map((mark) => 'filled' in mark.dataset)).toEqual([true, false]);
    const pixel = await photograph(part('dial-track'));
    const isRed = (hour) => {
      const { left, top, width } = part('dial-track').getBoundingClientRect();
      const { x, y } = at(hour * 15);
      const [red, green] = pixel(((x - left) / width) * 100, ((y - top) / width) * 100).split(',');
      return red - green > 100;
    };
    expect([0, 1, 5, 9, 15, 21].map(isRed)).toEqual([true, true, true, false, false, false]);
  });

  test.each([
    ['the start crosses the top', {}, [23, 1], [1, 7]],
    ['the end crosses it', { defaultValue: [20, 2] }, [2, 22], [20, 22]],
    ['the start stops at the end', {}, [23, 4, 9], [7, 7]],
    ['the end stops short of the start', {}, [7, 14, 20, 1], [23, 22]],
    ['a distance is kept', { minDistance: 2 }, [7, 2, 22], [23, 1]],
    ['a length is kept', { maxDistance: 10 }, [23, 18], [21, 7]],
    ['one pushes the other', { collision: 'push', minDistance: 2 }, [7, 2, 22], [20, 22]],
    ['one passes the other', { collision: 'swap' }, [23, 4, 9], [9, 7]],
    ['a stack opens backwards', { defaultValue: [0, 0] }, [0, 22], [22, 0]],
    ['a stack opens forwards', { defaultValue: [23, 23] }, [23, 1], [23, 1]],
    ['the whole arc turns', { allowsRangeDrag: true }, [3, 22, 17], [13, 21]],
    ['a press brings the nearer end', { defaultValue: [1, 16] }, [22], [22, 16]],
  ])('%s', async (_, props, path, expected) => {
    const { ends } = mount({ ...clock, ...props });
    await mouse.drag(...hours(...path));
    expect(ends()).toEqual([expected]);
  });

  test('turns whole by keyboard, and resets', async () => {
    const { ends } = mount({ ...clock, allowsRangeDrag: true, resetValue: [22, 6] });
    await press(2, '{ArrowUp}{ArrowDown}{Backspace}');
    expect(ends()).toEqual([
      [0, 8],
      [23, 7],
      [22, 6],
    ]);
  });

  test('takes two fingers as one gesture', async () => {
    const { ends } = mount(clock);
    await fingers('touchStart', { 0: at(345) });
    await fingers('touchStart', { 0: at(345), 1: at(105) });
    await fingers('touchMove', { 0: at(15), 1: at(150) });
    await fingers('touchEnd', {});
    expect(ends()).toEqual([[1, 10]]);
  });
});

test('forced colours tell the fill from the ring', async () => {
  await emulate({ 'forced-colors': 'active' });
  mount({ defaultValue: 50, variant: 'gradient' });
  const [ring, fill] = parts('dial-band').map((band) => getComputedStyle(band).stroke);
  expect(ring).toBe('rgb(0, 0, 0)');
  expect(fill).not.toBe(ring);
  expect(getComputedStyle(part('dial-track')).borderColor).toBe('rgb(255, 255, 255)');
});

test('mark labels that would overlap are hidden, and the ends stay', async () => {
  const marks = Array.from({ length: 51 }, (_, index) => ({ value: index * 2, label: index * 2 }));
  mount({ marks });
  const shown = () =>
    parts('dial-mark-label')
      .filter(isVisible)
      .map((label) => +label.textContent);
  await expect.poll(() => shown().length).toBeLessThan(26);
  expect(shown().length).toBeGreaterThan(8);
  expect([shown()[0], shown().at(-1)]).toEqual([0, 100]);
});

test('a long error leaves the ring where it was', async () => {
  render(
    <D.Dial label="Gain" validate={(gain) => gain > 0 && 'That is too loud for your plan.'} />,
  );
  const before = at(0);
  await press(0, '{End}');
  expect(part('text')).toBeVisible();
  expect(at(0)).toEqual(before);
});

describe('drag="vertical"', () => {
  const above = ({ x, y }, pixels) => ({ x, y: y - pixels });

  test('a click gives focus, and one on a mark sets its value', async () => {
    const marks = [{ value: 70, label: 'Hot' }];
    const { ends } = mount({ drag: 'vertical', defaultValue: 10, marks });
    await mouse.click(at(0, 0));
    await keys('{ArrowUp}');
    await mouse.click(part('dial-mark-label'));
    expect(ends()).toEqual([11, 70]);
  });

  test.each([
    [{ defaultValue: [30, 70], disabledThumbs: [0] }, [30, 80]],
    [{ defaultValue: [0, 0] }, [0, 10]],
  ])('with %j takes a thumb that can move', async (props, expected) => {
    const { ends } = mount({ drag: 'vertical', ...props });
    await mouse.drag(at(0, 0), above(at(0, 0), 20));
    expect(ends()).toEqual([expected]);
  });

  test('a second finger takes the other thumb from where it is', async () => {
    const { ends } = mount({ drag: 'vertical', defaultValue: [30, 70] });
    const [first, second] = [above(at(0, 0), 20), at(180, 0.6)];
    await fingers('touchStart', { 0: at(0, 0) });
    await fingers('touchMove', { 0: first });
    await fingers('touchStart', { 0: first, 1: second });
    await fingers('touchMove', { 0: first, 1: above(second, 20) });
    await fingers('touchEnd', {});
    expect(ends()).toEqual([[40, 80]]);
  });
});

test('where the ends of a ring meet, a thumb can be taken by its far side', async () => {
  const { ends } = mount({ startAngle: 0, endAngle: 360, defaultValue: [10, 100] });
  await mouse.drag(...along(2, -16, -34));
  expect(ends()).toEqual([[10, 90]]);
});

test.each([
  [[358, 2], ['358–2']],
  [[88, 92], ['88–92']],
  [
    [0, 180],
    ['0', '180'],
  ],
])('bubbles at %j join if they touch', async (value, expected) => {
  mount({ ...compass, value, tooltip: 'always' });
  const texts = () => parts('slider-tooltip[data-open]').map((bubble) => bubble.textContent);
  await expect.poll(texts).toEqual(expected);
});
