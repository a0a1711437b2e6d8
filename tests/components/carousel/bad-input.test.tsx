import { Carousel } from 'detent-ui';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, mouse } from '../../support/input';
import { part, render } from '../../support/render';
import { button, cards, comesTo, mount, settle, shown, track } from './support';

test('one slide has no drag and no live controls', async () => {
  const onPlayingChange = vi.fn();
  await mount({ slides: cards('A'), autoplay: true, isLooping: true, onPlayingChange });
  await mouse.down(track());
  await mouse.move(centreOf(track(), -100));
  expect([shown(), part('carousel').dataset.dragging]).toEqual(['A', undefined]);
  await mouse.up();
  await mouse.click(button('Pause'));
  expect(onPlayingChange).not.toHaveBeenCalled();
  expect(document.querySelectorAll('button:not([aria-disabled])')).toHaveLength(0);
  expect(getComputedStyle(part('carousel-strip')).touchAction).toBe('auto');
});

describe('bad input', () => {
  const names =
    'index defaultIndex playInterval orientation isLooping autoplay isPlaying defaultPlaying slides size color';
  test.each(names.split(' '))('%s never throws and emits nothing', async (name) => {
    for (const value of [null, NaN, '', 'x', -1, 0, Infinity, {}, [{ id: 1 }, null]]) {
      const onIndexChange = vi.fn();
      const { unmount } = render(
        <Carousel
          aria-label="Cards"
          slides={cards('ABC')}
          autoplay
          onIndexChange={onIndexChange}
          {...{ [name]: value }}
        />,
      );
      await settle();
      expect([Boolean(track()), onIndexChange.mock.calls]).toEqual([true, []]);
      unmount();
    }
    for (const message of takeConsole()) expect(message).toContain(name);
  });

  test('a numeric string is a number, and an index that goes returns to the default', async () => {
    const { update } = await mount({ index: '3', defaultIndex: '1' });
    await comesTo('D');
    await mouse.click(button('Next'));
    await update({ index: undefined });
    await comesTo('B');
  });
});
