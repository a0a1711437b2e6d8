import { Button, Text, Toast, ToastTrigger } from 'detent-ui';
import { expect, test } from 'vitest';
import { mouse, sleep } from '../../support/input';
import { button, cards, listenToLiveRegions, mountRegion, rest } from '../../support/toast';

async function mount(...args) {
  const region = mountRegion(...args);
  await rest();
  const heard = listenToLiveRegions();
  return { ...region, heard: () => sleep(400).then(heard) };
}

test("an error's alert holds its action, which is also said apart for Orca", async () => {
  const { toast, heard } = await mount();
  toast.error('Failed', { description: 'Offline', action: { label: 'Retry' } });
  expect(await heard()).toEqual(['alert: FailedOfflineRetry', 'polite: Retry']);
});

test.each([
  ['success', 'polite: Copied'],
  ['error', 'alert: Copied'],
])('raised again with the same id and text, a toast of %s is said again', async (status, said) => {
  const { toast, heard } = await mount();
  for (let count = 0; count < 3; count++) {
    toast[status]('Copied', { id: 'copy' });
    expect(await heard()).toEqual([said]);
  }
  expect(cards()).toHaveLength(1);
});

test('new words are said once, and an update that has none is silent', async () => {
  const { toast, heard, update } = await mount();
  toast('One', { id: 'x' });
  await heard();
  toast('Two', { id: 'x' });
  expect(await heard()).toEqual(['polite: Two']);
  toast.update('x', { timeout: 9000 });
  update(<p />);
  expect(await heard()).toEqual([]);
  toast.error('Two', { id: 'x' });
  expect(await heard()).toEqual(['alert: Two']);
  toast.close('x');
  expect(await heard()).toEqual([]);
});

test('an action that raises its own error again keeps the focus', async () => {
  const { toast, heard } = await mount();
  const fail = () => toast.error('Failed', { id: 'x', action: { label: 'Retry', onAction: fail } });
  fail();
  await heard();
  await mouse.click(button('Retry'));
  expect(await heard()).toEqual(['alert: Failed']);
  expect(button('Retry')).toHaveFocus();
});

test('a declared toast is said at each press of its trigger', async () => {
  const { heard } = await mount(
    {},
    <ToastTrigger>
      <Button>Copy</Button>
      <Toast>
        <Text slot="title">Copied</Text>
      </Toast>
    </ToastTrigger>,
  );
  for (let count = 0; count < 2; count++) {
    await mouse.click(button('Copy'));
    expect(await heard()).toEqual(['polite: Copied']);
  }
});

test('a dialog that opens repeats no toast, and one that goes swallows none', async () => {
  const { toast, heard, update } = await mount({}, <dialog>Text</dialog>);
  toast.error('Failed');
  await heard();
  document.querySelector('dialog').showModal();
  expect(await heard()).toEqual([]);
  toast('Saved');
  update(null);
  expect(await heard()).toEqual(['polite: Saved']);
});
