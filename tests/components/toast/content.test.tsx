import * as D from 'detent-ui';
import { useEffect } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, frame, keys, touch } from '../../support/input';
import { box, part, parts } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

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

test('after page translation, changed words show', async () => {
  const declared = (count) => <D.Toast defaultOpen>{count > 0 && ['Left: ', count]}</D.Toast>;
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
        <D.Toast defaultOpen status="info" title={title} action={{ label: LABEL }} />
      ) : (
        <D.Toast defaultOpen>
          <D.Text slot="title">{title}</D.Text>
          <D.Button slot="action">{LABEL}</D.Button>
        </D.Toast>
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
