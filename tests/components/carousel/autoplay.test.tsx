import { Button } from 'detent-ui';
import { Activity, useState } from 'react';
import { createPortal } from 'react-dom';
import { Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { keys, mouse, sleep } from '../../support/input';
import { button, cards, mount, settle, track } from './support';

describe('hover', () => {
  const playing = { autoplay: true, playInterval: 80 };

  test('holds autoplay through renders with an inline ref', async () => {
    const { update, changes } = await mount({ ...playing, ref: () => {} });
    await mouse.move(track());
    await settle();
    const count = changes().length;
    await update({ ref: () => {}, slides: cards('ABCDEF') });
    await sleep(300);
    expect(changes()).toHaveLength(count);
    await mouse.move({ x: 5, y: 5 });
  });

  test('does not stick after Activity hides it', async () => {
    const { update, changes } = await mount(playing, (carousel, mode) => (
      <Activity mode={mode}>{carousel}</Activity>
    ));
    await mouse.move(track());
    await update({}, 'hidden');
    await mouse.move({ x: 5, y: 5 });
    await update({}, 'visible');
    const count = changes().length;
    await expect.poll(() => changes().length, { timeout: 4000 }).toBeGreaterThan(count + 1);
  });
});

describe('an overlay from a slide', () => {
  function Portal({ isNamed }) {
    const [isOpen, setOpen] = useState(false);
    const aria = isNamed && { 'aria-expanded': isOpen, 'aria-controls': 'overlay' };
    const overlay = <input id="overlay" autoFocus={!isNamed} onKeyDown={() => setOpen(false)} />;
    return (
      <>
        <button {...aria} onClick={() => setOpen(true)}>
          Open
        </button>
        {isOpen && createPortal(overlay, document.body)}
      </>
    );
  }
  const overlays = {
    "React Aria's": (
      <DialogTrigger key="a">
        <Button>Open</Button>
        <Popover>
          <Dialog id="overlay" aria-label="More" />
        </Popover>
      </DialogTrigger>
    ),
    'a portal with the focus': <Portal key="a" isNamed={false} />,
    'a portal without the focus': <Portal key="a" isNamed />,
  };

  test.each(Object.entries(overlays))('holds it until it closes: %s', async (_, slide) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { changes } = await mount({ slides: [slide, 'B'], autoplay: true });
    const opener = button('Open');
    async function leaveAndWait() {
      await mouse.move({ x: 5, y: 600 });
      opener.blur();
      await settle();
      vi.advanceTimersByTime(5000);
    }
    await mouse.click(opener);
    await leaveAndWait();
    expect(changes()).toEqual([]);
    document.getElementById('overlay').focus();
    await keys('{Escape}');
    await settle();
    await leaveAndWait();
    expect(changes()).toEqual([1]);
  });
});
