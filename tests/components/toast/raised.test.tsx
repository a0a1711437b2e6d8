import {
  ButtonContext,
  createToastQueue,
  IconContext,
  MergeProvider,
  TextContext,
  Toast,
  ToastContext,
  ToastRegion,
} from 'detent-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, page } from 'vitest/browser';
import { centreOf, frame, keys, mouse, setHidden, sleep, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

const AWAY = { x: 5, y: 5 };

test('a toast raised before the region mounts shows once, for its full time', async () => {
  const [toast, onClose] = [createToastQueue(), vi.fn()];
  toast('Early', { timeout: 400, onClose });
  await sleep(450);
  mountRegion({}, null, toast);
  await sleep(100);
  expect([titles(), onClose.mock.calls]).toEqual([['Early'], []]);
  await expect.poll(() => onClose.mock.calls).toEqual([['timeout']]);
});

test('isOpen holds from raising a toast, through any wait, until it closes', () => {
  const toast = createToastQueue();
  const id = toast('Saved', { id: 7 });
  expect([toast.isOpen(id), toast.isOpen(7), toast.isOpen(null)]).toEqual([true, true, false]);
  toast.close(id);
  expect(toast.isOpen(id)).toBe(false);
});

test('beyond the limit a toast waits, and the one being read stays', async () => {
  const { toast } = mountRegion({ maxVisible: 1 });
  const first = toast('A');
  toast('B', { timeout: 300 });
  await sleep(400);
  expect(titles()).toEqual(['A']);
  toast.close(first);
  await expect.poll(titles).toEqual(['B']);
});

test('10,000 toasts put three in the page, and all of them close', async () => {
  const { toast } = mountRegion();
  let closed = 0;
  for (let count = 0; count < 10_000; count++) toast(`${count}`, { onClose: () => closed++ });
  await frame();
  expect(titles()).toEqual(['2', '1', '0']);
  toast.closeAll();
  await expect.poll(() => parts('toast')).toEqual([]);
  expect(closed).toBe(10_000);
});

describe('timers wait', () => {
  test('until hover, focus and a hidden tab have all gone, also for a toast added meanwhile', async () => {
    const { toast } = mountRegion();
    toast('Held', { timeout: 0 });
    await rest();
    await mouse.move(cards()[0]);
    await keys('{F6}');
    setHidden(true);
    toast('Brief', { timeout: 120, hasCountdown: true });
    for (const release of [
      () => mouse.move(AWAY),
      () => button('Page').focus(),
      () => setHidden(false),
    ]) {
      await sleep(250);
      expect(titles()).toEqual(['Brief', 'Held']);
      expect(box(part('toast-countdown')).width).toBeGreaterThan(300);
      await release();
    }
    await expect.poll(titles).toEqual(['Held']);
  });

  test.each(Object.entries({ touch, mouse }))(
    'but not for good after one of two is closed by %s',
    async (_, pointer) => {
      const { toast } = mountRegion();
      toast('Other', { timeout: 2000 });
      toast('Front');
      await rest();
      await pointer.click(button('Close'));
      await mouse.move(AWAY);
      expect(titles()).toEqual(['Other']);
      await expect.poll(titles, { timeout: 4000 }).toEqual([]);
    },
  );
});

test('a promise stays while pending, then shows its outcome on a fresh timer', async () => {
  const { toast } = mountRegion();
  const messages = {
    loading: { title: 'Saving', timeout: 50 },
    success: (n) => ({ title: `Saved ${n}`, timeout: 300 }),
    error: (error) => error,
  };
  const [good, bad] = [Promise.withResolvers(), Promise.withResolvers()];
  toast.promise(good.promise, messages);
  toast.promise(() => bad.promise, messages);
  await sleep(400);
  expect(titles()).toEqual(['Saving', 'Saving']);
  good.resolve(2);
  bad.reject(new Error('Offline'));
  await frame();
  expect(titles()).toEqual(['Offline', 'Saved 2']);
  expect(cards().map((card) => card.dataset.status)).toEqual(['error', 'success']);
  await expect.poll(titles).toEqual(['Offline']);
});

test('the same id updates a toast in place, also while it is leaving', async () => {
  const { toast } = mountRegion();
  toast('One', { id: 'x', description: 'Kept' });
  await rest();
  const [card] = cards();
  toast.update('x', { title: 'Two' });
  await expect.poll(() => card.textContent).toBe('TwoKept');
  toast.close('x');
  await frame();
  toast('Three', { id: 'x' });
  await rest();
  expect([parts('toast'), card.textContent]).toEqual([[card], 'Three']);
});

test.each([
  ['close', () => mouse.click(button('Close'))],
  ['action', () => mouse.click(button('Undo'))],
  ['swipe', () => touch.drag(cards()[0], centreOf(cards()[0], 120))],
  ['swipe', () => mouse.drag(cards()[0], centreOf(cards()[0], 0, 10), centreOf(cards()[0], 0, 70))],
  ['escape', () => keys('{F6}{Tab}{Escape}')],
  ['programmatic', (toast) => toast.closeAll()],
])('onClose gets %s once, and onExited follows', async (reason, close) => {
  const { toast } = mountRegion();
  const [onClose, onExited, onAction] = [vi.fn(), vi.fn(), vi.fn()];
  const id = toast({ title: 'Deleted', action: { label: 'Undo', onAction }, onClose, onExited });
  button('Page').focus();
  await rest();
  await close(toast);
  toast.close(id);
  await expect.poll(() => onExited.mock.calls).toHaveLength(1);
  expect(onClose.mock.calls).toEqual([[reason]]);
  expect(onAction).toHaveBeenCalledTimes(reason === 'action' ? 1 : 0);
});

test('a mouse on text selects it, and a short or inward swipe comes back', async () => {
  const { toast } = mountRegion();
  toast('Some words that are worth copying');
  await rest();
  const { left, top } = box(cards()[0].querySelector('[slot=title]'));
  await mouse.drag({ x: left + 2, y: top + 8 }, { x: left + 150, y: top + 8 });
  expect(getSelection().toString()).toContain('words');
  await touch.drag(cards()[0], centreOf(cards()[0], -150));
  await rest();
  expect(box(cards()[0].querySelector('[slot=title]')).left).toBe(left);
});

test.each([
  ['dismisses', {}, 0],
  ['dismisses when a busy page hears it late', { isHeardLate: true }, 0],
  ['comes back after a rest', { restsFor: 200 }, 1],
])('a short flick %s', async (_, timing, left) => {
  const { toast } = mountRegion();
  toast('A');
  await rest();
  await mouse.fling(
    [0, 20, 40].map((dy) => centreOf(cards()[0], 0, dy)),
    timing,
  );
  await rest();
  await expect.poll(cards).toHaveLength(left);
});

test('Escape hands focus to the next toast, and then back to the page', async () => {
  const { toast } = mountRegion();
  toast('A');
  toast('B');
  button('Page').focus();
  await rest();
  await keys('{F6}');
  expect(page.getByRole('region', { name: 'Notifications' }).element()).toHaveFocus();
  await keys('{Tab}{Escape}');
  expect(page.getByRole('alertdialog', { name: 'A' }).element()).toHaveFocus();
  await keys('{Escape}');
  expect(button('Page')).toHaveFocus();
  await expect.poll(() => page.getByRole('region').elements()).toEqual([]);
});

test('toasts of different heights stack neatly, fan out without overlap, and make room as one grows', async () => {
  const { toast } = mountRegion();
  toast('Tall', { description: 'Many words. '.repeat(12) });
  const id = toast('Short');
  await rest();
  const [front, behind] = cards();
  expect(box(front).top - box(behind).top).toBeCloseTo(10, 0);
  expect(
    document.elementFromPoint(box(front).left + 20, box(behind).top - 20).closest('.detent-layer'),
  ).toBeNull();
  await mouse.move(front);
  for (const description of [undefined, 'More words. '.repeat(9)]) {
    toast.update(id, { description });
    await rest();
    expect(box(front).top - box(behind).bottom).toBeCloseTo(12, -0.3);
  }
});

test.each([
  ['top start', 'ltr', { top: 24, left: 24 }],
  ['top', 'ltr', { top: 24, left: 318 }],
  ['bottom end', 'ltr', { bottom: 676, right: 976 }],
  ['bottom end', 'rtl', { bottom: 676, left: 24 }],
])(
  'a region at the %s, %s, ignores a clipping and transformed ancestor',
  async (placement, dir, edges) => {
    const toast = createToastQueue();
    render(
      <div dir={dir} style={{ overflow: 'hidden', scale: 0.5 }}>
        <ToastRegion queue={toast} placement={placement} />
      </div>,
    );
    toast('Here');
    await rest();
    expect(box(cards()[0]).toJSON()).toMatchObject(edges);
  },
);

test.each(['top start', 'bottom end'])(
  'at the %s, toasts keep out of the safe areas',
  async (placement) => {
    const reserve = (insets) => cdp().send('Emulation.setSafeAreaInsetsOverride', { insets });
    onTestFinished(() => reserve({}));
    await reserve({ top: 60, right: 70, bottom: 80, left: 90 });
    mountRegion({ placement }).toast('Saved');
    await rest();
    const { top, right, bottom, left } = box(cards()[0]);
    if (placement === 'top start') expect([top, left]).toEqual([60, 90]);
    else expect([innerHeight - bottom, innerWidth - right]).toEqual([80, 70]);
  },
);

test('an error is an alert outside the polite region, and the rest are in it', async () => {
  const { toast } = mountRegion();
  await frame();
  const polite = document.querySelector('[aria-live=polite]');
  toast.error('Failed');
  toast('Saved');
  await frame();
  const liveAround = (text) => page.getByText(text).element().closest('[role=alert], [aria-live]');
  expect(liveAround('Saved')).toBe(polite);
  expect(liveAround('Failed').role).toBe('alert');
  expect(liveAround('Failed').closest('[aria-live]').ariaLive).toBe('off');
});

test('a provider above the region reaches every slot, and a function renders its own', async () => {
  const toast = createToastQueue();
  const mine = { className: 'mine' };
  const values = [
    [TextContext, { slots: { title: mine, description: mine } }],
    [ButtonContext, { slots: { action: mine, close: mine } }],
    [IconContext, { slots: { icon: { ...mine, children: '★' } } }],
  ];
  const container = document.body.appendChild(document.createElement('aside'));
  onTestFinished(() => container.remove());
  render(
    <MergeProvider values={values}>
      <ToastRegion queue={toast} container={container}>
        {({ toast: { data } }) => data && <Toast>{data}</Toast>}
      </ToastRegion>
    </MergeProvider>,
  );
  toast.info('<b>Title</b>', { description: 'More', action: { label: 'Go' } });
  toast({ data: 'Custom' });
  await frame();
  expect([...container.querySelectorAll('.mine')].map((element) => element.slot)).toEqual([
    'icon',
    'icon',
    'title',
    'description',
    'action',
    'close',
  ]);
  expect(cards().map((card) => card.textContent)).toEqual(['★Custom', '★<b>Title</b>MoreGo']);
});

test("a provider's timeout and onClose reach raised toasts, under their own", async () => {
  const [toast, log] = [createToastQueue(), []];
  const shared = { timeout: 100, onClose: (reason) => log.push(`provider ${reason}`) };
  render(
    <MergeProvider values={[[ToastContext, shared]]}>
      <ToastRegion queue={toast} />
    </MergeProvider>,
  );
  toast('Stays', { timeout: 0 });
  toast('Goes', { onClose: () => log.push('own') });
  await expect.poll(() => log).toEqual(['provider timeout', 'own']);
  expect(titles()).toEqual(['Stays']);
});

test('a region goes on showing toasts after another on its queue unmounts', async () => {
  const { toast, update } = mountRegion({}, <ToastRegion aria-label="Leaving" />);
  await frame();
  update(null);
  toast('Still here');
  await expect.poll(titles).toEqual(['Still here']);
});
