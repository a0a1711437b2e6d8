import * as D from 'detent-ui';
import { useEffect } from 'react';
import { DialogTrigger, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { expect, onTestFinished, test, vi } from 'vitest';
import { centreOf, mouse, touch } from '../../support/input';
import { background, paint, part, parts, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

test("among the children of React Aria's Tabs, a region and a toast show once", async () => {
  const toast = D.createToastQueue();
  render(
    <Tabs>
      <TabList aria-label="Pages">
        <Tab id="one">One</Tab>
      </TabList>
      <TabPanel id="one" />
      <D.Toast queue={toast} title="Declared" timeout={0} defaultOpen />
      <D.ToastRegion queue={toast} />
    </Tabs>,
  );
  toast('Raised', { timeout: 0 });
  await expect.poll(() => titles().sort()).toEqual(['Declared', 'Raised']);
  expect(parts('toast-place')).toHaveLength(2);
});

test("a trigger around a declared toast does not take the toast's buttons", async () => {
  const onOpenChange = vi.fn();
  mountRegion(
    {},
    <DialogTrigger onOpenChange={onOpenChange}>
      <D.Button>Open</D.Button>
      <D.Toast title="Saved" timeout={0} defaultOpen />
    </DialogTrigger>,
  );
  await rest();
  await mouse.click(button('Close'));
  await expect.poll(cards).toEqual([]);
  expect(onOpenChange).not.toHaveBeenCalled();
});

test('text is not centred by an ancestor of the region', async () => {
  const toast = D.createToastQueue();
  render(
    <div style={{ textAlign: 'center', whiteSpace: 'nowrap' }}>
      <D.ToastRegion queue={toast} />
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
  const toast = D.createToastQueue();
  const elsewhere = render(<div />).container;
  const { container } = render(
    <>
      <D.ToastRegion queue={toast} container={elsewhere} />
      <D.Toast queue={toast} title="Declared" timeout={0} defaultOpen />
      <DialogTrigger defaultOpen>
        <D.Button>Open</D.Button>
        <D.Popover aria-label="Theme" isNonModal />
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

test.each(['raised', 'declared'])(
  '%s content that throws as it goes harms nothing',
  async (way) => {
    let isArmed = false;
    function Faulty() {
      useEffect(
        () => () => {
          if (isArmed) throw new Error('Too late');
        },
        [],
      );
      return 'Faulty';
    }
    const options = { title: <Faulty />, timeout: 0 };
    const { toast } = mountRegion({}, way === 'declared' && <D.Toast defaultOpen {...options} />);
    await rest();
    if (way === 'raised') toast(options);
    toast('Other', { timeout: 0 });
    await expect.poll(titles).toEqual(['Other', 'Faulty']);
    isArmed = true;
    cards()[1].querySelector('button').click();
    await expect.poll(() => takeConsole().join()).toContain('Too late');
    await expect.poll(titles).toEqual(['Other']);
    expect(button('Page')).toBeVisible();
  },
);

test.each([
  [{ description: [] }, 'Failed'],
  [{ description: ['Row', 12] }, 'FailedRow; 12'],
  [{ description: ['Only ', 3, false, ' left'] }, 'FailedOnly 3 left'],
  [{ errorMessage: 'Timed out', errorType: 'Error' }, 'FailedTimed out'],
  [{ reason: 'Too slow', timeout: 1 }, 'FailedToo slow'],
  [{ title: 'Not found', type: 'about:blank', instance: '/a' }, 'FailedNot found'],
  [{ code: 7, action: { label: 'Retry', onAction() {} } }, 'FailedRetry'],
])('after a title, %j shows %s', async (second, text) => {
  mountRegion().toast('Failed', second);
  await expect.poll(() => cards()[0]?.textContent).toBe(text);
});

test('a promise whose message is false closes its toast', async () => {
  const [{ toast }, onClose] = [mountRegion(), vi.fn()];
  toast.promise(Promise.resolve(false), {
    loading: { title: 'Saving', onClose },
    success: (hasChanged) => hasChanged && 'Saved',
  });
  await expect.poll(() => onClose.mock.calls).toEqual([['programmatic']]);
});

test('callbacks that throw are reported, and the toasts and the app go on', async () => {
  const errors = [];
  const onError = (event) => (event.preventDefault(), errors.push(event.error.message));
  addEventListener('error', onError);
  onTestFinished(() => removeEventListener('error', onError));
  const fail = (message) => () => {
    throw new Error(message);
  };
  const { toast } = mountRegion({ style: { '--detent-motion-duration': '0s' } });
  toast('One', { timeout: 0, onClose: fail('onClose') });
  toast('Two', { timeout: 0, onExited: fail('onExited') });
  await rest();
  toast.closeAll();
  await expect.poll(() => errors).toEqual(['onClose', 'onExited']);
  expect([parts('toast'), !!button('Page')]).toEqual([[], true]);
  takeConsole();
});

test("a finger scrolls a scroller of the app's own, and leaves the toast", async () => {
  const line = <pre style={{ width: 200, overflowX: 'auto' }}>{'A long line. '.repeat(20)}</pre>;
  mountRegion().toast('Log', { description: line, timeout: 0 });
  await rest();
  const scroller = document.querySelector('pre');
  await touch.drag(centreOf(scroller, 50), centreOf(scroller, -50));
  await expect.poll(() => scroller.scrollLeft).toBeGreaterThan(20);
  expect(titles()).toEqual(['Log']);
});
