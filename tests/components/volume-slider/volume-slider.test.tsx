import { SeekSlider, VolumeSlider } from 'detent-ui';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, frame, keys, mouse } from '../../support/input';
import { box, formEntries, part, render } from '../../support/render';
import { at, inputs, listen, press, spoken, thumbs } from '../../support/slider';
import { rest } from '../../support/toast';

function mount(props?) {
  const [heard, onMutedChange] = [listen(), vi.fn()];
  render(
    <form>
      <VolumeSlider
        name="volume"
        defaultValue={0.6}
        onMutedChange={onMutedChange}
        {...heard.on}
        {...props}
      />
    </form>,
  );
  return { ...heard, mutes: () => onMutedChange.mock.calls.flat() };
}
const button = () => page.getByRole('button').element();

test('the button mutes and unmutes, and leaves the value alone', async () => {
  const { changes, mutes } = mount();
  expect(inputs()[0]).toHaveAccessibleName('Volume');
  await mouse.click(button());
  expect([button().ariaLabel, spoken()]).toEqual(['Unmute', ['0%']]);
  await mouse.click(button());
  expect([button().ariaLabel, spoken(), changes(), mutes()]).toEqual([
    'Mute',
    ['60%'],
    [],
    [true, false],
  ]);
});

test('the speaker follows the level', async () => {
  mount();
  const icons = new Set();
  for (const percent of [90, 20, 0]) {
    await mouse.drag(thumbs()[0], at(percent));
    icons.add(button().innerHTML);
  }
  expect(icons.size).toBe(3);
});

test('after a drag to zero, the button restores the level from before the drag', async () => {
  const { ends } = mount();
  await mouse.drag(thumbs()[0], at(10), at(-20));
  await mouse.click(button());
  expect(ends()).toEqual([0, 0.6]);
});

test.each([
  ['the pointer', () => mouse.click(at(30)), 0.3],
  ['a key', () => press(0, '{ArrowRight}'), 0.61],
])('raising the level with %s unmutes, and a reset mutes again', async (_, raise, level) => {
  const { changes, mutes } = mount({ defaultMuted: true });
  await raise();
  expect([changes(), mutes(), formEntries()]).toEqual([[level], [false], [['volume', `${level}`]]]);
  document.querySelector('form').reset();
  await frame();
  expect([spoken(), changes(), mutes()]).toEqual([['0%'], [level, 0.6], [false, true]]);
});

test('a controlled mute is the truth', async () => {
  const { mutes } = mount({ isMuted: true });
  await mouse.click(button());
  expect([spoken(), mutes()]).toEqual([['0%'], [false]]);
});

test('the wheel moves 5% a notch', async () => {
  const { changes } = mount();
  await mouse.click(thumbs()[0]);
  await mouse.wheel(0, -100);
  expect(changes()).toEqual([0.65]);
});

test('a collapsible track opens for focus, for hover and through a drag', async () => {
  mount({ isCollapsible: true });
  const width = async () => (await rest(), box(part('slider-track')).width);
  expect(await width()).toBe(0);
  button().focus();
  await keys('{Tab}');
  expect(await width()).toBe(99);
  inputs()[0].blur();
  await mouse.move(button());
  expect(await width()).toBe(99);
  await mouse.down(thumbs()[0]);
  await mouse.move(centreOf(thumbs()[0], 10, 200));
  inputs()[0].blur();
  expect(await width()).toBe(99);
  await mouse.up();
  await mouse.move({ x: 5, y: 5 });
  expect(await width()).toBe(0);
});

test('Escape in a drag that unmuted brings back the mute and the level', async () => {
  const { changes, ends, mutes } = mount({ defaultMuted: true });
  await mouse.down(at(30));
  await keys('{Escape}');
  expect([changes().at(-1), ends(), mutes(), spoken()]).toEqual([
    0.6,
    [0.6],
    [false, true],
    ['0%'],
  ]);
});

test.each([false, true])(
  'stays in one line beside a seek bar, collapsible: %s',
  (isCollapsible) => {
    render(
      <div style={{ display: 'flex', alignItems: 'center' }}>
        <SeekSlider maxValue={60} />
        <VolumeSlider isCollapsible={isCollapsible} />
      </div>,
      { width: 300 },
    );
    const root = part('volume-slider');
    expect(box(root).height).toBe(box(button()).height);
    expect(box(part('slider-track', root)).right).toBeLessThanOrEqual(box(root.parentNode).right);
  },
);
