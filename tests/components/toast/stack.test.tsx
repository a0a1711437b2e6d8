import * as D from 'detent-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { tv } from 'tailwind-variants/lite';
import { keys, mouse } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

const count = () => document.querySelector('[slot=count]')?.textContent;

describe('an error', () => {
  test('takes the place of the oldest toast that stays, which comes back after it', async () => {
    const { toast } = mountRegion();
    const onClose = vi.fn();
    for (const title of 'ABC') toast.loading(title, { onClose });
    await rest();
    const id = toast.error('Failed');
    await rest();
    expect([titles(), count()]).toEqual([['Failed', 'C', 'B'], '1 more']);
    toast.close(id);
    await expect.poll(titles).toEqual(['C', 'B', 'A']);
    expect(onClose).not.toHaveBeenCalled();
  });

  test('shows when it is the outcome of a promise that was waiting', async () => {
    const { toast } = mountRegion({ maxVisible: 1 });
    toast('Deleted', { action: { label: 'Undo' } });
    toast.promise(Promise.reject(new Error('Offline')), { loading: 'Saving', error: (e) => e });
    await expect.poll(titles).toEqual(['Offline']);
  });

  test('shows when it is declared, and past a declared toast that is kept open', async () => {
    const kept = <D.Toast isOpen title="Kept" timeout={400} />;
    const { update } = mountRegion(
      { maxVisible: 1 },
      <>
        {kept}
        {null}
      </>,
    );
    await expect.poll(titles).toEqual(['Kept']);
    update(
      <>
        {kept}
        <D.Toast defaultOpen status="error" title="Failed" />
      </>,
    );
    await expect.poll(titles, { timeout: 3000 }).toEqual(['Failed']);
  });

  test('gets the focus that was in the toast that it displaces', async () => {
    const { toast } = mountRegion({ maxVisible: 1 });
    toast.loading('Working');
    button('Page').focus();
    await rest();
    await keys('{F6}{Tab}');
    toast.error('Failed');
    await rest();
    expect(page.getByRole('alertdialog', { name: 'Failed' }).element()).toHaveFocus();
  });
});

describe('while toasts wait', () => {
  test.each(['top', 'bottom end'])(
    'at the %s, a count stands clear and holds still',
    async (placement) => {
      const { toast } = mountRegion({ placement });
      const ids = [...'ABC'].map((title) => toast.loading(title));
      await rest();
      expect(count()).toBeUndefined();
      ids.push(toast('D'), toast('E'));
      await rest();
      expect(count()).toBe('2 more');
      const before = box(part('toast-overflow'));
      await mouse.move(cards()[0]);
      await rest();
      expect(box(part('toast-overflow'))).toEqual(before);
      for (const card of cards().map(box))
        expect(card.bottom <= before.top || card.top >= before.bottom).toBe(true);
      toast.close(ids[4]);
      await expect.poll(count).toBe('1 more');
      toast.close(ids[0]);
      await expect.poll(count).toBeUndefined();
    },
  );

  test.each([
    ['a mouse', () => mouse.click(button('Clear all'))],
    ['a keyboard', () => keys('{F6}{Tab}{Tab}{Tab}{Enter}')],
  ])('%s clears them all, and focus goes back to the page', async (_, clear) => {
    const { toast } = mountRegion({ maxVisible: 1 });
    const onClose = vi.fn();
    for (const title of 'ABC') toast.loading(title, { onClose });
    button('Page').focus();
    await rest();
    expect(button('Clear all')).toHaveAccessibleDescription('2 more');
    await clear();
    await expect.poll(() => parts('toast')).toEqual([]);
    expect(onClose.mock.calls).toEqual([['close'], ['close'], ['close']]);
    expect(button('Page')).toHaveFocus();
  });
});

test('a recipe and providers reach the buttons, the bar and the count', async () => {
  const toast = D.createToastQueue();
  const names = ['actions', 'cancel', 'progress', 'progressFill', 'overflow', 'count', 'clear'];
  const slots = Object.fromEntries(names.map((name) => [name, `my-${name}`]));
  const values = [
    [D.ButtonContext, { slots: { clear: { children: 'Away' } } }],
    [D.ToastProgressContext, { 'aria-label': 'Sent' }],
    [D.ToastOverflowContext, { className: ({ count }) => `waiting-${count}` }],
  ];
  render(
    <D.ThemeProvider recipes={{ toast: tv({ extend: D.toastRecipe, slots }) }}>
      <D.MergeProvider values={values}>
        <D.ToastRegion queue={toast} maxVisible={1} />
      </D.MergeProvider>
    </D.ThemeProvider>,
  );
  toast('A', { progress: 0.5, cancel: { label: 'Stop' } });
  toast('B');
  await rest();
  expect(names.filter((name) => document.querySelectorAll(`.my-${name}`).length === 1)).toEqual(
    names,
  );
  expect(button('Away').parentElement).toHaveClass('waiting-1');
  expect(part('toast-progress')).toHaveAccessibleName('Sent');
});

describe('an on-screen keyboard', () => {
  /** A desktop browser has none, so this says what a phone's visual viewport would. */
  function cover(area, type = 'resize') {
    for (const [name, value] of Object.entries(area)) {
      Object.defineProperty(visualViewport, name, { value, configurable: true });
      onTestFinished(() => void delete visualViewport[name]);
    }
    visualViewport.dispatchEvent(new Event(type));
  }

  test('lifts the stack, whether it opens before or after, and lets it down again', async () => {
    const { toast } = mountRegion();
    cover({ height: 400 });
    toast('Saved', { timeout: 0 });
    await rest();
    expect(box(cards()[0]).bottom).toBe(376);
    cover({ offsetTop: 100 }, 'scroll');
    expect(box(cards()[0]).bottom).toBe(476);
    cover({ offsetTop: 0, height: innerHeight });
    expect(box(cards()[0]).bottom).toBe(innerHeight - 24);
  });

  test('leaves a long toast at the top within what can be seen', async () => {
    mountRegion({ placement: 'top' }).toast('Long', { description: 'Many words. '.repeat(200) });
    await rest();
    cover({ height: 300, offsetTop: 200 });
    await rest();
    expect(box(cards()[0]).top).toBe(224);
    expect(box(cards()[0]).bottom).toBeLessThan(500);
  });
});
