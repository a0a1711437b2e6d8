import {
  Button,
  ButtonContext,
  MergeProvider,
  Text,
  Toast,
  ToastRegion,
  createToastQueue,
} from 'detent-ui';
import { expect, test, vi } from 'vitest';
import { keys, mouse, touch } from '../../support/input';
import { box, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

test('className and style reach the toast, as values or functions', async () => {
  const { toast } = mountRegion();
  toast('A', { className: 'mine', style: { color: 'rgb(1, 2, 3)' } });
  toast.info({ title: 'B', className: ({ status }) => `is-${status}`, style: 'color: red' });
  await rest();
  expect(cards()[1]).toHaveClass('detent-toast', 'mine');
  expect(getComputedStyle(cards()[1]).color).toBe('rgb(1, 2, 3)');
  expect(cards()[0]).toHaveClass('detent-toast', 'is-info');
});

test('cancel comes before the action, has no fill, and closes with its own reason', async () => {
  const { toast } = mountRegion();
  const [send, keep, onClose] = [vi.fn(), vi.fn(), vi.fn()];
  const action = { label: 'Send', onAction: send };
  toast('Send it?', { action, cancel: { label: 'Keep', onAction: keep }, onClose });
  await rest();
  expect(box(button('Keep')).right).toBeLessThan(box(button('Send')).left);
  expect(getComputedStyle(button('Keep')).backgroundColor).toBe('rgba(0, 0, 0, 0)');
  await mouse.click(button('Keep'));
  expect([send.mock.calls, keep.mock.calls, onClose.mock.calls]).toEqual([[], [[]], [['cancel']]]);
});

test('a Button among the children takes the slot cancel', async () => {
  const onClose = vi.fn();
  mountRegion(
    {},
    <Toast defaultOpen onClose={onClose}>
      <Text slot="title">Sending</Text>
      <Button slot="cancel">Stop</Button>
    </Toast>,
  );
  await rest();
  await mouse.click(button('Stop'));
  await expect.poll(() => onClose.mock.calls).toEqual([['cancel']]);
});

test.each(['action', 'cancel'])(
  'with shouldClose off, %s acts once for each press',
  async (slot) => {
    const { toast } = mountRegion();
    const onAction = vi.fn();
    toast('Link ready', { [slot]: { label: 'Copy', onAction, shouldClose: false } });
    await rest();
    await touch.click(button('Copy'));
    await expect.poll(() => onAction.mock.calls).toHaveLength(1);
    await mouse.click(button('Copy'));
    await keys('{Enter}');
    await keys(' ');
    expect([onAction.mock.calls.length, titles()]).toEqual([4, ['Link ready']]);
  },
);

async function mountUnder(overrides) {
  const toast = createToastQueue();
  render(
    <MergeProvider values={[[ButtonContext, overrides]]}>
      <ToastRegion queue={toast} />
    </MergeProvider>,
  );
  toast('A', { action: { label: 'Own', shouldClose: false } });
  await rest();
}

test.each(['isDisabled', 'isPending'])("a toast's button that %s is not pressed", async (prop) => {
  const onPress = vi.fn();
  await mountUnder({ [prop]: true, onPress, onClick: onPress });
  await mouse.click(button('Own'));
  await keys('{Enter}');
  expect(onPress).not.toHaveBeenCalled();
  expect(button('Own').matches(':disabled, [aria-disabled=true]')).toBe(true);
});
