import * as D from 'detent-ui';
import { DialogTrigger } from 'react-aria-components';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frame } from '../../support/input';
import { box, part, render } from '../../support/render';
import { button, mountRegion, rest, titles } from '../../support/toast';

const SPACINGS = {
  "Tailwind 4's space-y": 'dialog > :not(:last-child) { margin-bottom: 16px }',
  "Tailwind 3's space-y": 'dialog > :not([hidden]) ~ :not([hidden]) { margin-top: 16px }',
  'divide-y': 'dialog > :not(:last-child) { border-bottom: 4px solid }',
  'a gap': 'dialog { display: grid; gap: 16px }',
};

describe.each(Object.entries(SPACINGS))('a dialog with %s', (_, rule) => {
  test.each(['inside', 'outside'])('keeps its layout with a region %s', async (where) => {
    const toast = D.createToastQueue();
    const region = <D.ToastRegion queue={toast} />;
    const ui = (hasGuests) => (
      <>
        <style>{rule}</style>
        <dialog>
          <div>Title</div>
          <div>
            <DialogTrigger>
              <D.Button>Open</D.Button>
              {hasGuests && <D.Popover aria-label="More" />}
            </DialogTrigger>
          </div>
          {hasGuests && <D.Toast queue={toast} title="Closed" />}
          {hasGuests && where === 'inside' && region}
        </dialog>
        {hasGuests && where === 'outside' && region}
      </>
    );
    const { rerender } = render(ui(false));
    const dialog = document.querySelector('dialog');
    dialog.showModal();
    const { height } = box(dialog);
    rerender(ui(true));
    await rest();
    expect([box(dialog).height, dialog.children.length]).toEqual([height, 2]);

    toast('Saved');
    button('Open').click();
    await expect.poll(() => [part('toast', dialog), part('popover', dialog)]).not.toContain(null);
    expect(box(dialog).height).toBe(height);
    toast.closeAll();
    part('popover').querySelector('button').click();
    await expect.poll(() => dialog.children.length).toBe(2);
  });
});

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('an idle region observes nothing, and hears no key or pointer', async () => {
  const [observe, listen] = [
    spyOn(MutationObserver.prototype, 'observe'),
    spyOn(document, 'addEventListener'),
  ];
  render(<D.ToastRegion queue={D.createToastQueue()} />);
  await frame();
  expect(observe).not.toHaveBeenCalled();
  expect(listen.mock.calls.filter(([type]) => /^(key|pointer|focus|toggle)/.test(type))).toEqual(
    [],
  );
});

test('while a toast shows, a change to the page does not search it', async () => {
  const { toast, update } = mountRegion();
  toast('Saved');
  await expect.poll(titles).toEqual(['Saved']);
  const searches = [spyOn(document, 'querySelectorAll'), spyOn(document, 'querySelector')];
  update(<p aria-hidden />);
  document.body.appendChild(document.createElement('p')).remove();
  await rest();
  expect(searches.flatMap((spy) => spy.mock.calls)).toEqual([]);
});
