import { Button, createToastQueue, Popover, Toast, ToastRegion } from 'detent-ui';
import { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';
import { DialogTrigger, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { expect, onTestFinished, test, vi } from 'vitest';
import { centreOf, frame, mouse, sleep, touch } from '../../support/input';
import { background, box, paint, part, parts, render } from '../../support/render';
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

test("among the children of React Aria's Tabs, a region and a toast show once", async () => {
  const toast = createToastQueue();
  render(
    <Tabs>
      <TabList aria-label="Pages">
        <Tab id="one">One</Tab>
      </TabList>
      <TabPanel id="one" />
      <Toast queue={toast} title="Declared" timeout={0} defaultOpen />
      <ToastRegion queue={toast} />
    </Tabs>,
  );
  toast('Raised', { timeout: 0 });
  await expect.poll(() => titles().sort()).toEqual(['Declared', 'Raised']);
  expect(parts('toast-place')).toHaveLength(2);
});

test('text is not centred by an ancestor of the region', async () => {
  const toast = createToastQueue();
  render(
    <div style={{ textAlign: 'center', whiteSpace: 'nowrap' }}>
      <ToastRegion queue={toast} />
    </div>,
  );
  toast('Saved');
  await expect.poll(titles).toEqual(['Saved']);
  expect(getComputedStyle(part('text'))).toMatchObject({
    textAlign: 'start',
    whiteSpace: 'normal',
  });
});

test('open toasts and popovers follow a change of theme', async () => {
  const toast = createToastQueue();
  const elsewhere = render(<div />).container;
  const { container } = render(
    <>
      <ToastRegion queue={toast} container={elsewhere} />
      <Toast queue={toast} title="Declared" timeout={0} defaultOpen />
      <DialogTrigger defaultOpen>
        <Button>Open</Button>
        <Popover aria-label="Theme" isNonModal />
      </DialogTrigger>
    </>,
  );
  toast('Raised', { timeout: 0 });
  await expect.poll(() => cards().length).toBe(2);
  const surfaces = () => [part('popover'), ...cards()].map(background);
  container.className = 'dark';
  await expect.poll(() => surfaces().map(([red]) => red < 50)).toEqual([true, true, true]);
  container.style.setProperty('--detent-surface', 'navy');
  await expect.poll(surfaces).toEqual(Array(3).fill(paint('navy')));
});
