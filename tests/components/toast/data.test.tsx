import { createToastQueue, Toast, ToastRegion } from 'detent-ui';
import { lazy, Suspense } from 'react';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { frame, mouse, sleep } from '../../support/input';
import { parts, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

const WRONG = 'Something went wrong';
const texts = () => cards().map((card) => card.textContent);
const circular = { code: 1 };
circular.error = circular;

const CAUGHT = [
  ['an Error', new Error('Offline'), 'Offline'],
  ['an Error with only a cause', new Error('', { cause: 'Offline' }), 'Offline'],
  ['an AggregateError', new AggregateError([new Error('A'), new Error('B')]), 'A; B'],
  ['a DOMException', new DOMException('Aborted', 'AbortError'), 'Aborted'],
  ["Supabase's", { code: '23505', details: null, message: 'Name taken' }, 'Name taken'],
  [
    "axios's",
    Object.assign(new Error('Request failed'), { response: { data: { message: 'No stock' } } }),
    'No stock',
  ],
  ['a Response', new Response('', { status: 503 }), 'HTTP 503'],
  ['a nested error', { data: null, error: { message: 'Denied' } }, 'Denied'],
  ["a form's errors", { errors: { name: ['Too short'], age: ['Too low'] } }, 'Too short; Too low'],
  [
    "Zod's",
    Object.assign(new Error('[{"code": "too_small"}]'), { issues: [{ message: 'Too short' }] }),
    'Too short',
  ],
  ["a Standard Schema's result", { issues: [{ message: 'A' }, { message: 'B' }] }, 'A; B'],
  ['a list', [{ message: 'A' }, 'B'], 'A; B'],
  ['a string of markup', '<html>', '<html>'],
  ["a server's error page", { message: 'Bad', response: { data: '<html>' } }, 'Bad'],
  ['a symbol', Symbol('Stopped'), 'Stopped'],
  ['an empty Error', new Error(), WRONG],
  ['a circular object', circular, WRONG],
  ['an object with no prototype', Object.create(null), WRONG],
  ['a function', () => 'never called', WRONG],
  [
    'a getter that throws',
    {
      get message() {
        throw new Error('No');
      },
    },
    WRONG,
  ],
];

describe.each(CAUGHT)('%s shows its best words', (_, caught, words) => {
  test('in every position', async () => {
    const { toast } = mountRegion(
      { maxVisible: 20 },
      <>
        <Toast defaultOpen title={caught} />
        <Toast defaultOpen description={caught} />
        <Toast defaultOpen>
          {Array.isArray(caught) || typeof caught === 'function' ? words : caught}
        </Toast>
      </>,
    );
    toast.error(caught);
    toast({ title: caught });
    toast({ description: caught });
    toast.update(toast('Before'), { title: caught });
    toast.promise(Promise.reject(caught), { loading: caught, error: (error) => error });
    toast.promise(Promise.resolve(), { loading: 'Wait', success: () => caught });
    await expect.poll(texts).toEqual(Array(9).fill(words));
    toast.closeAll();
    toast('Failed', caught);
    toast('Failed', { action: { label: caught }, icon: Object(caught) });
    await expect.poll(texts).toEqual(Array(2).fill(words === WRONG ? 'Failed' : `Failed${words}`));
  });
});

test('nothing at all is no blank card, in any language', async () => {
  const toast = createToastQueue();
  render(
    <I18nProvider locale="de">
      <ToastRegion queue={toast} maxVisible={9} />
    </I18nProvider>,
  );
  for (const nothing of [null, undefined, '', {}, [], NaN]) toast.error(nothing);
  await expect.poll(titles).toEqual(Array(6).fill('Etwas ist schiefgelaufen'));
});

test.each([
  [{ id: 'x', timeout: 1, status: 'success', action: 'save', message: 'Words' }, 'Words'],
  [{ id: 'x', timeout: 1, title: 'Words', status: 404 }, 'Words'],
  [{ id: 'x', timeout: 1, title: 'Words', userId: 4, action: { label: 'Go' } }, 'Words'],
  [{ id: 'x', type: 'about:blank', title: 'Gone', detail: 'Words', status: 410 }, 'GoneWords'],
])('the fields of %j do not pass for options', async (foreign, text) => {
  const { toast } = mountRegion();
  expect(toast.error(foreign)).not.toBe('x');
  await sleep(150);
  expect([texts(), cards()[0].dataset.status]).toEqual([[text], 'error']);
});

test('a null option is unset, and a numeric string is a number', async () => {
  const { toast } = mountRegion({ maxVisible: '2', placement: null, size: null, container: null });
  const names = ['id', 'status', 'timeout', 'action', 'color', 'hasCloseButton', 'onClose'];
  toast.error('Stays', Object.fromEntries(names.map((name) => [name, null])));
  toast('Goes', { timeout: '200', onClose: 'nonsense' });
  toast('Waits', null);
  await expect.poll(titles).toEqual(['Goes', 'Stays']);
  expect(cards()[1]).toHaveClass('detent-color-red', 'detent-size-md');
  expect(button('Close', 1)).toBeDefined();
  await expect.poll(titles, { timeout: 3000 }).toEqual(['Waits', 'Stays']);
});

test.each([
  [NaN, 3],
  [0, 1],
])('maxVisible of %d shows %d', async (maxVisible, count) => {
  const { toast } = mountRegion({ maxVisible, placement: 7, container: '#toasts' });
  for (const title of 'ABCD') toast(title);
  await expect.poll(titles).toHaveLength(count);
  expect(takeConsole().filter((text) => !text.includes('maxVisible'))).toEqual([]);
});

describe('content', () => {
  const ways = {
    title: (toast, node) => void toast(node),
    description: (toast, node) => void toast('Mine', { description: node }),
    icon: (toast, node) => void toast('Mine', { icon: node }),
    action: (toast, node) => void toast('Mine', { action: { label: node } }),
    custom: (toast, node) => void toast('Mine', { data: () => <Toast>{node}</Toast> }),
    'around a custom toast': (toast, node) => void toast('Mine', { data: () => node }),
    declared: (toast, node) => (
      <Toast queue={toast} defaultOpen title="Mine">
        {node}
      </Toast>
    ),
  };
  function mount(way, node) {
    const toast = createToastQueue();
    toast('Other');
    render(
      <Suspense fallback="Loading">
        <h1>App</h1>
        {ways[way](toast, node)}
        <ToastRegion queue={toast}>{({ toast: { data } }) => data?.()}</ToastRegion>
      </Suspense>,
    );
    return toast;
  }

  test.each(Object.keys(ways))('that suspends, as %s, holds up nothing else', async (way) => {
    const { promise, resolve } = Promise.withResolvers();
    const Late = lazy(() => promise);
    mount(way, <Late />);
    await rest();
    expect(document.querySelector('h1')).toBeVisible();
    expect(cards().find((card) => card.textContent === 'Other')).toBeVisible();
    resolve({ default: () => 'Arrived' });
    await expect.poll(() => parts('toast-region')[0].textContent).toContain('Arrived');
  });

  test.each(Object.keys(ways))('that throws, as %s, leaves the plain words', async (way) => {
    const Broken = () => {
      throw new Error('Broken');
    };
    mount(way, <Broken />);
    await rest();
    expect(document.querySelector('h1')).toBeVisible();
    expect(titles()).toEqual([way === 'title' ? WRONG : 'Mine', 'Other']);
    await mouse.click(button('Close'));
    expect(titles()).toEqual(['Other']);
    expect(takeConsole().join()).toContain('Broken');
  });

  test('that has thrown can be replaced', async () => {
    const { toast } = mountRegion();
    const id = toast(<b>{{ not: 'a node' }}</b>);
    await expect.poll(titles).toEqual([WRONG]);
    toast.update(id, { title: <b>Mended</b> });
    await expect.poll(titles).toEqual(['Mended']);
    expect(takeConsole().join()).toContain('not valid as a React child');
  });
});

describe('toast.promise', () => {
  const shown = () => cards().map((card) => `${card.dataset.status} ${card.textContent}`);

  test('awaits a formatter, and takes a Response that is not ok for an error', async () => {
    const { toast } = mountRegion();
    const read = (response) => response.text();
    const messages = { loading: 'Wait', success: read, error: read };
    toast.promise(Promise.resolve(new Response('Saved')), messages);
    toast.promise(Promise.resolve(new Response('Taken', { status: 409 })), messages);
    await expect.poll(shown).toEqual(['error Taken', 'success Saved']);
  });

  test('shows what was caught if the formatter expected something else', async () => {
    const { toast } = mountRegion();
    toast.promise(Promise.reject('Offline'), { loading: 'Wait', error: (e) => e.message });
    toast.promise(Promise.reject('Denied'), { loading: 'Wait', error: (e) => e.response.data });
    await expect.poll(shown).toEqual(['error Denied', 'error Offline']);
    expect(takeConsole()).toEqual([expect.stringContaining('toast.promise')]);
  });

  test.each([{ id: 'x', loading: 'Wait' }, { loading: { id: 'x', title: 'Wait' } }])(
    'with %j, leaves the toast to the newest call',
    async (messages) => {
      const { toast } = mountRegion();
      const calls = [1, 2, 3].map(() => Promise.withResolvers());
      for (const { promise } of calls) toast.promise(promise, { ...messages, success: String });
      calls[0].reject('Old');
      await frame();
      expect(shown()).toEqual(['loading Wait']);
      toast.update('x', { title: 'Nearly' });
      calls[2].resolve('Newest');
      await frame();
      calls[1].resolve('Older');
      await frame();
      expect(shown()).toEqual(['success Newest']);
    },
  );

  test('gives way to a plain toast on its id, and needs no messages', async () => {
    const { toast } = mountRegion();
    const success = vi.fn(() => 'Late');
    toast.info('Cancelled', { id: toast.promise(sleep(30), { loading: 'Wait', success }) });
    toast.promise(null, null);
    await expect.poll(() => success.mock.calls).toHaveLength(1);
    await rest();
    expect(shown()).toEqual(['info Cancelled']);
  });
});
