import { CalendarDate } from '@internationalized/date';
import * as D from 'detent-ui';
import { Dialog, DialogTrigger } from 'react-aria-components';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { centreOf, frame, keys, mouse, sleep, touch } from '../support/input';
import { box, part, parts, render } from '../support/render';
import { listen } from '../support/slider';
import { mountRegion, rest } from '../support/toast';

const day = (days) => new CalendarDate(2025, 1, 1).add({ days });
const styles = () => [...document.querySelectorAll('style')].map((style) => style.cloneNode(true));

function add(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

function isOnTop(element) {
  if (!element) return false;
  const { x, y } = centreOf(element);
  return element.contains(element.getRootNode().elementFromPoint(x, y));
}

describe('in a frame, through a portal', () => {
  function renderInFrame(ui) {
    const element = add('iframe');
    element.style.cssText = 'position: fixed; inset: 100px; width: 700px; height: 550px; border: 0';
    const page = element.contentDocument;
    page.head.append(...styles());
    render(createPortal(ui, page.body));
    return { page, centre: (name) => centreOf(part(name, page), 100, 100) };
  }

  test('a thumb drags', async () => {
    const { on, ends } = listen();
    const { centre } = renderInFrame(<D.Slider aria-label="Level" {...on} />);
    await mouse.drag(centre('slider-thumb'), centre('slider-track'));
    expect(ends()).toEqual([50]);
  });

  test('a calendar opens beside its button', async () => {
    const { page, centre } = renderInFrame(
      <D.DateRangeSlider label="Stay" minValue={day(0)} maxValue={day(60)} />,
    );
    await mouse.click(centre('button'));
    await expect.poll(() => isOnTop(part('popover', page))).toBe(true);
    expect(
      Math.abs(box(part('popover', page)).top - box(part('button', page)).bottom),
    ).toBeLessThan(30);
  });
});

describe('a popover is on top', () => {
  // A modal one makes the rest inert, and a hit test sees through what is inert.
  const menu = (
    <DialogTrigger>
      <D.Button>Open</D.Button>
      <D.Popover isNonModal>
        <Dialog aria-label="Menu">Inside</Dialog>
      </D.Popover>
    </DialogTrigger>
  );
  async function expectOnTop() {
    await mouse.click(part('button'));
    await expect.poll(() => isOnTop(part('popover'))).toBe(true);
  }

  test('of the native popover that it comes from', async () => {
    render(
      <div popover="auto" style={{ width: 400, height: 300 }}>
        {menu}
      </div>,
    );
    document.querySelector('[popover=auto]').showPopover();
    await expectOnTop();
  });

  test('of the dialog that its trigger is slotted into', async () => {
    const host = add('div');
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog style="height: 300px"><slot name="body"></slot></dialog>';
    render(menu, { parent: host }).container.slot = 'body';
    root.querySelector('dialog').showModal();
    await expectOnTop();
  });
});

describe('a toast', () => {
  test('stays over a native popover that opens later', async () => {
    const { toast } = mountRegion(
      {},
      <div popover="auto" style={{ width: '100%', height: '100%' }} />,
    );
    toast('Saved', { timeout: 0 });
    await rest();
    document.querySelector('[popover=auto]').showPopover();
    await expect.poll(() => isOnTop(part('toast'))).toBe(true);
  });

  test('can be pressed over a fullscreen element, and after it', async () => {
    onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
    const { toast } = mountRegion(
      {},
      <p onClick={(event) => event.currentTarget.requestFullscreen()}>Film</p>,
    );
    await mouse.click(document.querySelector('p'));
    await expect.poll(() => document.fullscreenElement).toBe(document.querySelector('p'));
    toast('Saved', { timeout: 0 });
    await expect.poll(() => isOnTop(part('toast'))).toBe(true);
    await document.exitFullscreen();
    await expect.poll(() => part('toast').closest('p')).toBeNull();
    await expect.poll(() => isOnTop(part('toast'))).toBe(true);
  });

  test('pauses for a pointer that comes from within its shadow root', async () => {
    const root = add('div').attachShadow({ mode: 'open' });
    root.append(...styles());
    const toast = D.createToastQueue();
    render(
      <div style={{ position: 'fixed', inset: 0 }}>
        <D.ToastRegion queue={toast} />
      </div>,
      { parent: root },
    );
    await mouse.move({ x: 100, y: 100 });
    toast('Saved', { timeout: 1500 });
    await sleep(400);
    await mouse.move(part('toast', root));
    await sleep(1600);
    expect(parts('toast', root)).toHaveLength(1);
    await mouse.move({ x: 100, y: 100 });
    await expect.poll(() => parts('toast', root), { timeout: 5000 }).toEqual([]);
  });
});

test('Escape closes a tooltip first, and then the native dialog around it', async () => {
  render(
    <dialog>
      <D.TooltipTrigger delay={0}>
        <D.Button>Save</D.Button>
        <D.Tooltip>Saves</D.Tooltip>
      </D.TooltipTrigger>
    </dialog>,
  );
  const dialog = document.querySelector('dialog');
  dialog.showModal();
  await mouse.move(centreOf(part('button'), 60));
  await mouse.move(part('button'));
  await expect.poll(() => part('tooltip')).not.toBeNull();
  await keys('{Escape}');
  await expect.poll(() => part('tooltip')).toBeNull();
  expect(dialog.open).toBe(true);
  await keys('{Escape}');
  expect(dialog.open).toBe(false);
});

test('a finger drags a carousel while a tooltip is open in their dialog', async () => {
  const onChange = vi.fn();
  render(
    <dialog ref={(dialog) => dialog?.showModal()} style={{ width: 400 }}>
      <D.TooltipTrigger isOpen>
        <D.Button>Save</D.Button>
        <D.Tooltip>Saves all of it</D.Tooltip>
      </D.TooltipTrigger>
      <D.Carousel aria-label="News" slides={['One', 'Two']} onIndexChange={onChange} />
    </dialog>,
  );
  await expect.poll(() => part('layer')?.matches(':popover-open')).toBe(true);
  await frame();
  const track = part('carousel-track');
  await touch.drag(centreOf(track, 170), centreOf(track, -170));
  await expect.poll(() => onChange).toHaveBeenCalledWith(1);
});
