import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { keys, mouse } from '../../support/input';
import { button, mount, said, track } from './support';

describe('speech', () => {
  test('a move says what arrived, and leaves the position to a focused dot', async () => {
    await mount({
      slides: [
        'One',
        <img key="2" alt="A lake" src="data:," />,
        <div key="3">
          <h3>Sale</h3>
          <p>
            T<b>oday</b>
          </p>
          <p hidden>No</p>
        </div>,
      ],
    });
    expect(page.getByRole('group', { name: 'Slides', exact: true }).element()).toBe(track());
    await mouse.click(button('Next'));
    await expect.poll(said).toBe('A lake, 2 of 3');
    button('2 of 3').focus();
    await keys('{ArrowRight}');
    await expect.poll(said).toBe('Sale Today');
  });

  test('play and pause say what they did, and rotation says nothing', async () => {
    const { changes } = await mount({ autoplay: true, defaultPlaying: false, playInterval: 200 });
    await mouse.click(button('Play'));
    await expect.poll(() => changes().length, { timeout: 4000 }).toBeGreaterThan(1);
    expect(said()).toBe('Playing');
    await mouse.click(button('Pause'));
    await expect.poll(said).toBe('Paused');
  });
});
