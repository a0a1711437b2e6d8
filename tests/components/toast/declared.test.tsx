import {
  Button,
  createToastQueue,
  Toast,
  ToastRegion,
  ToastTrigger,
  Tooltip,
  TooltipTrigger,
} from 'detent-ui';
import { createContext, useContext } from 'react';
import { Dialog, DialogTrigger, Modal } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, frame, keys, mouse, sleep } from '../../support/input';
import { background, box, part, parts, render } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

test('a trigger opens its toast, which keeps the context and the theme of its place', async () => {
  const Place = createContext('nowhere');
  const Where = () => useContext(Place);
  const [onClose, onUndo] = [vi.fn(), vi.fn()];
  mountRegion(
    {},
    <Place.Provider value="the inbox">
      <div className="dark">
        <ToastTrigger>
          <Button>Delete</Button>
          <Toast title="Moved to trash" description={<Where />} onClose={onClose}>
            <Button slot="close" onPress={onUndo}>
              Undo
            </Button>
          </Toast>
        </ToastTrigger>
      </div>
    </Place.Provider>,
  );
  await mouse.click(button('Delete'));
  await mouse.click(button('Delete'));
  await rest();
  expect(cards().map((card) => card.textContent)).toEqual(['Moved to trashthe inboxUndo']);
  expect(background(cards()[0])[0]).toBeLessThan(40);
  await mouse.click(button('Undo'));
  await expect.poll(() => parts('toast')).toEqual([]);
  expect([onClose.mock.calls, onUndo.mock.calls.length]).toEqual([[['close']], 1]);
});

test('a controlled toast asks to close, and stays until it is told to', async () => {
  const [onOpenChange, onClose] = [vi.fn(), vi.fn()];
  const ui = (isOpen, title) => (
    <Toast title={title} timeout={100} {...{ isOpen, onOpenChange, onClose }} />
  );
  const { update } = mountRegion({}, ui(true, 'One'));
  await sleep(400);
  update(ui(true, 'Two'));
  expect([titles(), onOpenChange.mock.calls, onClose.mock.calls]).toEqual([['Two'], [[false]], []]);
  update(ui(false, 'Two'));
  await expect.poll(() => parts('toast')).toEqual([]);
  expect(onClose.mock.calls).toEqual([['timeout']]);
});

test('a declared toast shares the stack, pauses on hover, and goes quietly with its place', async () => {
  const onClose = vi.fn();
  const { toast, update } = mountRegion(
    {},
    <Toast title="Declared" defaultOpen timeout={1500} onClose={onClose} />,
  );
  await rest();
  await mouse.move(cards()[0]);
  toast('Raised');
  await sleep(1600);
  expect(titles()).toEqual(['Raised', 'Declared']);
  update(null);
  await rest();
  expect([titles(), onClose.mock.calls]).toEqual([['Raised'], []]);
});

test('a toast with an action, as a prop or a child, has no timer unless it is given one', async () => {
  const { toast } = mountRegion(
    {},
    <Toast title="Child" defaultOpen hasCountdown>
      <Button slot="action">Go</Button>
    </Toast>,
  );
  await frame();
  toast('Prop', { action: { label: 'Go' }, hasCountdown: true });
  toast('Timed', { action: { label: 'Go' }, hasCountdown: true, timeout: 9000 });
  await rest();
  expect(parts('toast-countdown').map((bar) => bar.getAnimations().length)).toEqual([1, 0, 0]);
});

test('a declared toast with no region says so', async () => {
  render(<Toast title="Lost" defaultOpen />);
  await sleep(50);
  expect(takeConsole()).toEqual([expect.stringContaining('Mount a <ToastRegion>')]);
});

describe('over a modal, a toast can be pressed and the modal stays', () => {
  test("React Aria's", async () => {
    const onOpenChange = vi.fn();
    const { toast } = mountRegion(
      {},
      <Modal
        isOpen
        isDismissable
        onOpenChange={onOpenChange}
        style={{ position: 'fixed', inset: 0, zIndex: 2 ** 31 - 1 }}
      >
        <Dialog aria-label="Modal">Text</Dialog>
      </Modal>,
    );
    toast('One');
    toast('Two');
    await rest();
    await mouse.click(button('Close'));
    await keys('{F6}{Tab}');
    cards()[0].focus();
    await keys('{Escape}');
    expect([titles(), onOpenChange.mock.calls]).toEqual([[], []]);
  });

  test("React Aria's, which has already made the region's place inert", async () => {
    const modal = (
      <Modal isOpen>
        <Dialog aria-label="Modal">Text</Dialog>
      </Modal>
    );
    const toast = createToastQueue();
    const { rerender } = render(
      <>
        {modal}
        {null}
      </>,
    );
    await frame();
    rerender(
      <>
        {modal}
        <ToastRegion queue={toast} />
      </>,
    );
    toast('One');
    await rest();
    await mouse.click(button('Close'));
    expect(titles()).toEqual([]);
  });

  test("React Aria's, in which the toast is declared", async () => {
    const onOpenChange = vi.fn();
    mountRegion(
      {},
      <Modal isOpen onOpenChange={onOpenChange}>
        <Dialog aria-label="Modal">
          <Toast title="Inside" defaultOpen />
        </Dialog>
      </Modal>,
    );
    await rest();
    await mouse.click(button('Close'));
    expect([titles(), onOpenChange.mock.calls]).toEqual([[], []]);
  });

  test('a native one, opened before or after, and then removed', async () => {
    const { toast, update } = mountRegion(
      {},
      <dialog style={{ overflow: 'hidden', scale: 0.9 }}>Text</dialog>,
    );
    const dialog = document.querySelector('dialog');
    toast('Before');
    await rest();
    dialog.showModal();
    toast('After');
    toast('Last');
    await rest();
    await mouse.click(button('Close'));
    cards()[0].focus();
    await keys('{Escape}');
    expect([titles(), dialog.open]).toEqual([['Before'], true]);
    update(null);
    await rest();
    await mouse.click(cards()[0].querySelector('button'));
    expect(titles()).toEqual([]);
  });
});

describe('Tooltip', () => {
  function mount(props?) {
    render(
      <div className="dark">
        <TooltipTrigger delay={0} closeDelay={0} {...props}>
          <Button>Save</Button>
          <Tooltip variant="outline">Saves a copy</Tooltip>
        </TooltipTrigger>
      </div>,
    );
  }
  const tooltip = () => page.getByRole('tooltip').query();

  test('opens on hover, in the theme of its trigger, with an arrow that points at it', async () => {
    mount();
    await mouse.move(button('Save'));
    await rest();
    expect(button('Save')).toHaveAccessibleDescription('Saves a copy');
    expect(background(tooltip())[0]).toBeLessThan(40);
    expect(centreOf(part('tooltip-arrow')).x).toBeCloseTo(centreOf(button('Save')).x, -0.5);
    expect(box(tooltip()).bottom).toBeLessThan(box(button('Save')).top);
    await keys('{Escape}');
    await expect.poll(tooltip).toBeNull();
  });

  test('from a toast, it lies over the toast', async () => {
    mountRegion(
      {},
      <Toast title="Saved" description={'Words. '.repeat(30)} defaultOpen>
        <TooltipTrigger delay={0}>
          <Button>Why</Button>
          <Tooltip>Because</Tooltip>
        </TooltipTrigger>
      </Toast>,
    );
    await rest();
    await mouse.move(button('Why'));
    await rest();
    const { x, y } = centreOf(tooltip());
    expect(y).toBeGreaterThan(box(cards()[0]).top);
    expect(document.elementFromPoint(x, y)).toBe(tooltip());
  });

  test.each([
    [{ trigger: 'focus' }, [false, true]],
    [{ isDisabled: true }, [false, false]],
    [{ isOpen: true }, [true, true]],
  ])('with %j, is open on hover and focus: %j', async (props, expected) => {
    mount(props);
    await mouse.move(button('Save'));
    const onHover = !!tooltip();
    await keys('{Tab}');
    button('Save').focus();
    await frame();
    expect([onHover, !!tooltip()]).toEqual(expected);
  });
});

test("a trigger around a declared toast does not take the toast's buttons", async () => {
  const onOpenChange = vi.fn();
  mountRegion(
    {},
    <DialogTrigger onOpenChange={onOpenChange}>
      <Button>Open</Button>
      <Toast title="Saved" timeout={0} defaultOpen />
    </DialogTrigger>,
  );
  await rest();
  await mouse.click(button('Close'));
  await expect.poll(cards).toEqual([]);
  expect(onOpenChange).not.toHaveBeenCalled();
});
