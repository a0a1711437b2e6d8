import { expect, onTestFinished, test, vi } from 'vitest';
import { centreOf, keys, mouse } from '../../support/input';
import { box } from '../../support/render';
import { comesTo, mount, offsetOf, slideOf, track } from './support';

test('a mouse drag selects no text', async () => {
  await mount({ slides: ['word '.repeat(60), 'B'] }, (carousel) => (
    <>
      {carousel}
      <p>{'after '.repeat(60)}</p>
    </>
  ));
  await mouse.drag(
    ...[
      [150, 0],
      [143, 0],
      [100, 0],
      [0, 130],
      [-150, 130],
    ].map((by) => centreOf(track(), ...by)),
  );
  await comesTo('B');
  expect(`${getSelection()}`).toBe('');
});

test('a short flick goes on, and a short drag or Escape goes back', async () => {
  const { changes } = await mount();
  const path = [60, 40, 20, 0].map((x) => centreOf(track(), x));
  await mouse.fling(path, { restsFor: 300 });
  await comesTo('A');
  await mouse.down(centreOf(track(), 150));
  await mouse.move(centreOf(track(), -150));
  await keys('{Escape}');
  await mouse.up();
  await comesTo('A');
  await mouse.fling(path);
  await comesTo('B');
  expect(changes()).toEqual([1]);
});

test('a drag goes round a loop', async () => {
  await mount({ isLooping: true });
  await mouse.down(centreOf(track(), -150));
  await mouse.move(centreOf(track(), 150));
  expect(offsetOf(slideOf('E'))).toBe(300 - 16 - box(track()).width);
  await mouse.up();
  await comesTo('E');
});

test('unmounting in mid-drag leaves no listener on the window', async () => {
  const { update } = await mount({}, (carousel, isGone) => !isGone && carousel);
  const spies = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  await mouse.down(centreOf(track(), 150));
  await mouse.move(track());
  await update({}, true);
  const [added, removed] = spies.map((spy) => spy.mock.calls);
  const isLeft = ([type, listener]: unknown[]) =>
    !removed.some((call) => call[0] === type && call[1] === listener);
  expect(added.length).toBeGreaterThan(0);
  expect(added.filter(isLeft)).toEqual([]);
});
