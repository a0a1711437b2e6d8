import { CalendarDate } from '@internationalized/date';
import * as D from 'detent-ui';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, keys, mouse, sleep, touch } from '../../support/input';
import { box, part, parts } from '../../support/render';
import { button, cards, listenToLiveRegions, mountRegion, rest, titles } from '../../support/toast';
import { MODALS } from './modals';

vi.setConfig({ testTimeout: 30_000 });

const WORDS = 'Some words that fill the line of a toast';
const day = (days) => new CalendarDate(2025, 1, 1).add({ days });
const active = () => document.activeElement;
const isHidden = (element) => !!element.closest('[aria-hidden=true], [inert]');

function isOnTop(element) {
  const { x, y } = centreOf(element);
  return element.contains(document.elementFromPoint(x, y));
}

describe.each(Object.entries(MODALS))('with %s', (_, Modal) => {
  function mount(children?) {
    const onClose = vi.fn();
    const ui = (isOpen) => (
      <Modal isOpen={isOpen} onClose={onClose}>
        <div style={{ width: 380, padding: 20 }}>
          <input aria-label="Name" />
          {children}
        </div>
      </Modal>
    );
    const { toast, update } = mountRegion({ maxVisible: 9 }, ui(false));
    async function setOpen(isOpen) {
      update(ui(isOpen));
      await sleep(100);
      for (const animation of document.getAnimations()) animation.finish();
      await rest();
    }
    return { toast, onClose, setOpen };
  }

  test.each(['before', 'after'])(
    'a toast raised %s it opens works, and leaves it open',
    async (when) => {
      const { toast, onClose, setOpen } = mount();
      const onAction = vi.fn();
      if (when === 'after') await setOpen(true);
      for (const title of ['Last', 'Escape', 'Region', 'Mouse', 'Finger'])
        toast(title, { timeout: 0 });
      toast(WORDS, { action: { label: 'Undo', onAction } });
      await rest();
      if (when === 'before') await setOpen(true);
      await sleep(200);
      expect(isHidden(cards()[0])).toBe(false);
      expect(box(cards()[0]).bottom).toBeCloseTo(676, 0);

      const words = cards()[0].querySelector('[slot=title]');
      await mouse.click(words);
      await touch.click(words);
      await mouse.click(button('Undo'));
      await rest();
      await touch.drag(cards()[0], centreOf(cards()[0], 0, 65));
      await rest();
      await mouse.drag(cards()[0], centreOf(cards()[0], 20), centreOf(cards()[0], 120));
      await mouse.move({ x: 5, y: 5 });
      expect([titles(), onAction.mock.calls.length]).toEqual([['Region', 'Escape', 'Last'], 1]);

      const field = document.querySelector('input');
      await mouse.click(field);
      await keys('{F6}');
      await sleep(100);
      expect(part('toast-region')).toContainElement(active());
      await keys('{Escape}');
      await rest();
      expect(cards()[0]).toHaveFocus();
      await keys('{Tab}');
      expect(button('Close')).toHaveFocus();
      await keys('{Escape}');
      expect([titles(), onClose.mock.calls]).toEqual([['Last'], []]);

      await mouse.click(field);
      await keys('{Escape}');
      expect(onClose).toHaveBeenCalledOnce();
      await setOpen(false);
      await expect.poll(() => isOnTop(cards()[0]) && !isHidden(cards()[0])).toBe(true);
      await expect.poll(() => cards()[0].closest('[role=dialog]')).toBeNull();
    },
  );

  test('each toast is said once, and focus comes back from the last', async () => {
    const { toast, onClose, setOpen } = mount();
    await setOpen(true);
    const heard = listenToLiveRegions();
    toast('Saved');
    await sleep(400);
    toast.error('Failed');
    await rest();
    await sleep(200);
    expect(heard()).toEqual(['polite: Saved', 'alert: Failed']);
    const field = document.querySelector('input');
    await mouse.click(field);
    await keys('{F6}{Escape}');
    await keys('{Escape}');
    await expect.poll(() => parts('toast')).toEqual([]);
    expect([active(), onClose.mock.calls]).toEqual([field, []]);
  });

  test('Escape cancels a drag, and only the next one closes the dialog', async () => {
    const onChangeEnd = vi.fn();
    const { onClose, setOpen } = mount(
      <>
        <D.Slider label="Level" defaultValue={30} onChangeEnd={onChangeEnd} />
        <D.NumberScrubber label="Width" defaultValue={3} onChangeEnd={onChangeEnd} />
      </>,
    );
    await setOpen(true);
    // A slider takes focus as it is dragged, and a scrubber does not.
    for (const handle of [part('input'), part('slider-thumb')]) {
      await mouse.down(handle);
      await mouse.move(centreOf(handle, 40));
      await keys('{Escape}');
      await mouse.up();
    }
    expect([onChangeEnd.mock.calls, onClose.mock.calls]).toEqual([[[3], [30]], []]);
    await keys('{Escape}');
    await expect.poll(() => onClose).toHaveBeenCalled();
  });

  test('a calendar, a tooltip, a slider and a declared toast work inside', async () => {
    const [onDates, onLevel] = [vi.fn(), vi.fn()];
    const { onClose, setOpen } = mount(
      <>
        <D.Slider label="Level" onChangeEnd={onLevel} />
        <D.DateRangePicker label="Stay" placeholderValue={day(0)} onChange={onDates} />
        <D.TooltipTrigger delay={0}>
          <D.Button>Help</D.Button>
          <D.Tooltip>Explains</D.Tooltip>
        </D.TooltipTrigger>
        <D.ToastTrigger>
          <D.Button>Save</D.Button>
          <D.Toast title={WORDS} />
        </D.ToastTrigger>
      </>,
    );
    await setOpen(true);
    await mouse.drag(part('slider-thumb'), part('slider-track'));
    expect(onLevel.mock.calls).toEqual([[50]]);

    const cell = (text) =>
      [...part('popover').querySelectorAll('td > *')].find((each) => each.textContent === text);
    await mouse.click(part('button', part('date-range-picker')));
    await rest();
    expect([isOnTop(part('popover')), isHidden(part('popover'))]).toEqual([true, false]);
    await mouse.click(cell('14'));
    await mouse.click(cell('16'));
    expect(onDates.mock.calls).toEqual([[{ start: day(13), end: day(15) }]]);
    await expect.poll(() => part('popover')).toBeNull();

    await mouse.click(part('button', part('date-range-picker')));
    await rest();
    const stops = [active()];
    for (let count = 0; count < 3; count++) await keys('{Tab}').then(() => stops.push(active()));
    expect(stops.map((stop) => stop.slot)).toEqual(['', 'previous', 'next', '']);
    await keys('{Escape}');
    await expect.poll(() => part('popover')).toBeNull();
    expect(onClose.mock.calls).toEqual([]);
    await expect.poll(active).toBe(part('button', part('date-range-picker')));

    await keys('{Tab}');
    await rest();
    expect(part('tooltip')).toBeVisible();
    await keys('{Escape}');
    await expect.poll(() => part('tooltip')).toBeNull();

    await mouse.click(button('Save'));
    await rest();
    await mouse.click(cards()[0].querySelector('[slot=title]'));
    await keys('{Escape}');
    expect([titles(), onClose.mock.calls]).toEqual([[], []]);
    await expect.poll(() => document.querySelector('[role=dialog] .detent-layer')).toBeNull();
  });
});
