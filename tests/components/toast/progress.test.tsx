import { Text, Toast, ToastProgress } from 'detent-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { sleep } from '../../support/input';
import { box, part, parts } from '../../support/render';
import { listenToLiveRegions, mountRegion, rest } from '../../support/toast';

const bar = (name) => page.getByRole('progressbar', { name }).element();

test('progress is a bar that is named by the title and filled by its share', async () => {
  const { toast } = mountRegion();
  const id = toast('Uploading', { progress: 0 });
  await rest();
  expect(bar('Uploading').ariaValueNow).toBe('0');
  toast.update(id, { progress: 0.25 });
  await rest();
  const [track, fill] = [box(bar('Uploading')), box(part('toast-progress-fill'))];
  expect(bar('Uploading').ariaValueNow).toBe('25');
  expect(fill.left).toBeCloseTo(track.left);
  expect(fill.width).toBeCloseTo(track.width / 4);
  toast.success('Uploaded', { id });
  await expect.poll(() => parts('toast-progress')).toEqual([]);
});

test('neither the bar nor a description that counts is announced, but the end is', async () => {
  const { toast } = mountRegion();
  const id = toast('Uploading', { progress: 0, description: '0 of 4' });
  await sleep(300);
  const [heard, first] = [listenToLiveRegions(), bar('Uploading')];
  toast.update(id, { progress: 0.25, description: '1 of 4' });
  await sleep(200);
  toast('Uploading', { id, progress: 0.5, description: '2 of 4' });
  await sleep(300);
  expect(heard()).toEqual([]);
  expect(bar('Uploading')).toBe(first);
  toast.success('Uploaded', { id });
  await expect.poll(heard).toEqual(['polite: Uploaded']);
});

test('a toast stays while it is in progress or has cancel, and is timed once it is done', async () => {
  const { toast } = mountRegion();
  await rest();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const onClose = vi.fn();
  toast('Asking', { cancel: { label: 'No' }, onClose });
  toast('Of unknown size', { progress: 0 / 0, onClose });
  const id = toast('Uploading', { progress: 0.9, onClose });
  vi.advanceTimersByTime(60_000);
  expect(onClose).not.toHaveBeenCalled();
  toast.update(id, { progress: 1 });
  vi.advanceTimersByTime(5000);
  expect(onClose.mock.calls).toEqual([['timeout']]);
});

test.each([
  ['0.5', '50'],
  [-1, '0'],
  [0.999, '99'],
  [1.01, '100'],
  [NaN, '0'],
  [Infinity, '0'],
  [null, undefined],
  [{}, undefined],
])('a progress of %s shows as %s', async (progress, shown) => {
  mountRegion().toast({ title: 'Uploading', progress });
  await rest();
  expect(parts('toast-progress')[0]?.ariaValueNow).toBe(shown);
});

test('a percentage fills the bar, with a warning', async () => {
  mountRegion().toast('Uploading', { progress: 40 });
  await rest();
  expect(bar('Uploading').ariaValueNow).toBe('100');
  expect(takeConsole().join()).toContain('progress goes from 0 to 1');
});

test('among the children, a bar is named by the title unless it has a name', async () => {
  mountRegion(
    {},
    <Toast defaultOpen>
      <Text slot="title">Syncing</Text>
      <ToastProgress value={0.1} />
      <ToastProgress value={0.7} aria-label="Photos" />
    </Toast>,
  );
  await rest();
  expect([bar('Syncing').ariaValueNow, bar('Photos').ariaValueNow]).toEqual(['10', '70']);
});
