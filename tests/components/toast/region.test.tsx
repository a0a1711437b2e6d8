import { Button, createToastQueue, Text, Toast, ToastRegion } from 'detent-ui';
import { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, frame, keys, mouse, sleep, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

test.each(['raised', 'declared'])(
  'a swipe or a press on a %s toast reaches no ancestor',
  async (kind) => {
    const [toast, spy] = [createToastQueue(), vi.fn()];
    render(
      <div onPointerDown={spy} onMouseDown={spy} onTouchStart={spy} onClick={spy}>
        <ToastRegion queue={toast} />
        {kind === 'declared' && <Toast queue={toast} title="Words" defaultOpen />}
      </div>,
    );
    if (kind === 'raised') toast('Words');
    await rest();
    await mouse.click(part('text'));
    await touch.drag(cards()[0], centreOf(cards()[0], 120));
    expect([titles(), spy.mock.calls]).toEqual([[], []]);
  },
);

test('a region that is remounted keeps the time that its toasts have left', async () => {
  const toast = createToastQueue();
  const ui = (key) => (
    <ToastRegion key={key} queue={toast}>
      {({ toast: { data } }) => data && <Toast timeout={900} />}
    </ToastRegion>
  );
  const { rerender } = render(ui(0));
  const onClose = vi.fn();
  toast('Plain', { timeout: 900, onClose });
  toast('Custom', { data: true, onClose });
  for (let key = 1; key < 12; key++) {
    await sleep(250);
    rerender(ui(key));
  }
  expect(onClose.mock.calls).toEqual([['timeout'], ['timeout']]);
});

test('of two regions on a queue the newer shows each toast, and then hands it back', async () => {
  const declared = <Toast key="toast" title="Declared" defaultOpen />;
  const { toast, update } = mountRegion({ 'aria-label': 'First' }, [declared]);
  toast('Raised');
  const where = () => cards().map((card) => card.closest('[role=region]').ariaLabel);
  await expect.poll(where).toEqual(['First', 'First']);
  update([declared, <ToastRegion key="region" aria-label="Second" />]);
  await expect.poll(where).toEqual(['Second', 'Second']);
  update([declared]);
  await expect.poll(where).toEqual(['First', 'First']);
});

test('a second region, in a dialog that is closed, hides no toast', async () => {
  const { toast, update } = mountRegion();
  await frame();
  update(
    <dialog>
      <ToastRegion />
    </dialog>,
  );
  toast('Saved');
  await rest();
  expect(cards().map((card) => card.checkVisibility())).toEqual([true]);
});

test('inline refs, objects and functions keep the pause and the focus', async () => {
  const toast = createToastQueue();
  const ui = () => (
    <PortalProvider getContainer={() => document.body}>
      <ToastRegion queue={toast} ref={() => {}} style={{}}>
        {() => <Toast ref={() => {}} onClose={() => {}} />}
      </ToastRegion>
    </PortalProvider>
  );
  const { rerender } = render(ui());
  toast('Held for as long as the pointer is on it', { timeout: 1500 });
  await rest();
  await mouse.click(part('text'));
  for (let count = 0; count < 4; count++) await sleep(450).then(() => rerender(ui()));
  expect(titles()).toHaveLength(1);
  expect(cards()[0]).toHaveFocus();
});

test('after page translation, changed words show', async () => {
  const declared = (count) => <Toast defaultOpen>{count > 0 && ['Left: ', count]}</Toast>;
  const { toast, update } = mountRegion({}, declared(2));
  await frame();
  const id = toast('One', { description: 'Two', action: { label: 'Three' } });
  await rest();
  const walker = document.createTreeWalker(part('toast-region'), NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes)
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Traduit' }));

  toast.update(id, { title: <b>Four</b>, description: 'Five', action: { label: 'Six' } });
  update(declared(1));
  await expect
    .poll(() => cards().map((card) => card.textContent))
    .toEqual(['FourFiveSix', 'Left: 1']);
});

test('with no popover API, a toast is still on top and in its corner', async () => {
  for (const name of ['popover', 'togglePopover']) {
    const own = Object.getOwnPropertyDescriptor(HTMLElement.prototype, name);
    delete HTMLElement.prototype[name];
    onTestFinished(() => void Object.defineProperty(HTMLElement.prototype, name, own));
  }
  const toast = createToastQueue();
  render(
    <>
      <div style={{ overflow: 'hidden', scale: 0.5 }}>
        <ToastRegion queue={toast} />
      </div>
      <div style={{ position: 'fixed', inset: 0, zIndex: 9999 }} />
    </>,
  );
  toast('Saved');
  await rest();
  expect(box(cards()[0]).toJSON()).toMatchObject({ bottom: 676, right: 976 });
  await mouse.click(button('Close'));
  expect(titles()).toEqual([]);
});

describe('at 360 px', () => {
  const LABEL = 'Restore all the deleted conversations now';
  async function narrow() {
    onTestFinished(() => page.viewport(1000, 700));
    await page.viewport(360, 640);
  }

  test.each(['a prop', 'a child'])('a long action, as %s, goes below the words', async (kind) => {
    await narrow();
    const title = 'Three conversations deleted';
    mountRegion(
      {},
      kind === 'a prop' ? (
        <Toast defaultOpen status="info" title={title} action={{ label: LABEL }} />
      ) : (
        <Toast defaultOpen>
          <Text slot="title">{title}</Text>
          <Button slot="action">{LABEL}</Button>
        </Toast>
      ),
    );
    await rest();
    const [words, action] = [box(part('text')), box(button(LABEL))];
    expect(words.height).toBeLessThan(25);
    expect(action.top).toBeGreaterThan(words.bottom);
    expect(action.right).toBeLessThan(box(cards()[0]).right);
  });

  test('long text scrolls by finger and keys, and the stack stays on the screen', async () => {
    await narrow();
    const { toast } = mountRegion();
    for (const title of 'ABC') toast.error(title, { description: 'Seven words. '.repeat(270) });
    await rest();
    await keys('{F6}');
    await rest();
    for (const each of [
      ...parts('text').filter((text) => text.slot === 'title'),
      button('Close', 2),
    ])
      expect(box(each).top).toBeGreaterThan(0);
    const scroller = part('toast-content');
    await touch.drag(scroller, centreOf(scroller, 0, -60));
    expect(scroller.scrollTop).toBeGreaterThan(20);
    await keys('{Tab}{Tab}{End}');
    await expect.poll(() => scroller.scrollTop).toBeGreaterThan(1000);
    await touch.drag(scroller, centreOf(scroller, 120));
    expect(titles()).toEqual(['B', 'A']);
  });
});
