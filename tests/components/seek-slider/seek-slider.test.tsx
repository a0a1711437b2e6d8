import { SeekSlider } from 'detent-ui';
import { expect, test } from 'vitest';
import { centreOf, keys, mouse, sleep } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, inputs, listen, nudge, press, spoken, thumbs } from '../../support/slider';

const chapters = [
  { start: 100, label: 'Song' },
  { start: 0, label: 'Intro' },
];
const drawnAt = () => Math.round((centreOf(thumbs()[0]).x - at(0).x) / 2);

function mount(props?) {
  const { on, ends } = listen();
  const ui = (more?) => (
    <SeekSlider
      value={20}
      maxValue={200}
      {...{ chapters }}
      onChangeEnd={on.onChangeEnd}
      {...props}
      {...more}
    />
  );
  const { rerender } = render(ui());
  return { ends, update: (more) => rerender(ui(more)) };
}

test.each([{}, { onChange() {} }])(
  'the thumb follows the pointer, and holds until playback arrives, %o',
  async (props) => {
    const { ends, update } = mount(props);
    await mouse.down(at(70));
    update({ value: 21 });
    expect(drawnAt()).toBe(140);
    await mouse.up();
    update({ value: 22 });
    expect([drawnAt(), ends()]).toEqual([140, [140]]);
    update({ value: 140.3 });
    await sleep(20);
    update({ value: 150 });
    expect(drawnAt()).toBe(150);
  },
);

test('it gives up on a seek that never arrives', async () => {
  mount();
  await mouse.click(at(70));
  expect(drawnAt()).toBe(140);
  await expect.poll(drawnAt, { timeout: 6000 }).toBe(20);
});

test('arrows and a screen reader move 5 s and add up, and End reaches the very end', async () => {
  const { ends } = mount({ value: 20.37, maxValue: 200.04 });
  await press(0, '{ArrowRight}{ArrowRight}');
  await nudge(inputs()[0]);
  await keys('{End}');
  expect(ends()).toEqual([25.37, 30.37, 35.37, 200.04]);
});

test('it speaks a duration and a chapter, and not while playback ticks under focus', async () => {
  const { update } = mount({ value: 65 });
  expect(inputs()[0]).toHaveAccessibleName('Seek');
  await keys('{Tab}');
  update({ value: 98 });
  expect([spoken(), inputs()[0].value, drawnAt()]).toEqual([
    ['1 minute, 5 seconds of 3 minutes, 20 seconds, Intro'],
    '65',
    98,
  ]);
  await keys('{ArrowRight}');
  expect(spoken()).toEqual(['1 minute, 43 seconds of 3 minutes, 20 seconds, Song']);
  update({ value: 103.2 });
  await sleep(20);
  update({ value: 120 });
  inputs()[0].blur();
  await expect.poll(spoken).toEqual(['2 minutes of 3 minutes, 20 seconds, Song']);
});

test('buffered ranges, chapters and the preview are where their times are', async () => {
  const buffered = {
    length: 2,
    start: (index) => [20, 150][index],
    end: (index) => [60, 180][index],
  };
  mount({ buffered, renderThumbnail: (time) => <i>{time}</i> });
  const span = (element) =>
    [box(element).left, box(element).right].map((x) => Math.round((x - at(0).x) / 2));
  expect(parts('slider-fill', part('seek-slider-buffer')).map(span)).toEqual([
    [20, 60],
    [150, 180],
  ]);
  expect(span(parts('seek-slider-chapter')[1])[0]).toBe(100);
  expect(parts('seek-slider-chapter').map((each) => each.hasAttribute('data-current'))).toEqual([
    true,
    false,
  ]);
  await mouse.move(at(60));
  expect([...part('seek-slider-preview').children].map((each) => each.textContent)).toEqual([
    '120',
    'Song',
    '2:00',
  ]);
});

test.each([NaN, Infinity, undefined, -1])('a duration of %s is inert', async (maxValue) => {
  const { ends } = mount({
    maxValue,
    buffered: [[0, 5], null],
    chapters: [null, { start: 'x' }, ...chapters],
  });
  await mouse.click(at(50));
  await press(0, '{End}{ArrowRight}');
  expect(ends()).toEqual([]);
  expect(document.body.innerHTML).not.toMatch(/NaN|Infinity/);
});

test('under focus it says other media, and where a refused seek has left it', async () => {
  const { rerender } = render(<SeekSlider value={170} maxValue={180} />);
  inputs()[0].focus();
  await sleep(0);
  rerender(<SeekSlider value={0} maxValue={30} />);
  expect(spoken()).toEqual(['0 seconds of 30 seconds']);
  await keys('{ArrowRight}');
  expect(spoken()).toEqual(['5 seconds of 30 seconds']);
  await expect.poll(spoken, { timeout: 6000 }).toEqual(['0 seconds of 30 seconds']);
});

test('buffered ranges of the wrong shape are left out', () => {
  render(<SeekSlider maxValue={30} buffered={{ length: 1, start: () => 0 }} />);
  expect(part('seek-slider-buffer')).toBeEmptyDOMElement();
});

test('media that has followed the drag and played on is not held', async () => {
  const { update } = mount({ onChange() {} });
  await mouse.down(at(50));
  update({ value: 100.25 });
  await mouse.up();
  update({ value: 110 });
  expect(drawnAt()).toBe(110);
});

test("a screen reader's long stride starts from where playback has got to", async () => {
  const { ends, update } = mount();
  await keys('{Tab}');
  update({ value: 150 });
  await nudge(inputs()[0], 100);
  expect(ends()).toEqual([160]);
});
