import { CalendarDate } from '@internationalized/date';
import MuiMenu from '@mui/material/Menu';
import MuiMenuItem from '@mui/material/MenuItem';
import MuiPopover from '@mui/material/Popover';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as Popover from '@radix-ui/react-popover';
import * as D from 'detent-ui';
import { DialogTrigger } from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, keys, mouse, touch } from '../../support/input';
import { part } from '../../support/render';
import { button, cards, mountRegion, rest, titles } from '../../support/toast';

vi.setConfig({ testTimeout: 30_000 });

const day = (date) => new CalendarDate(2025, 1, date);
const AT_CORNER = { anchorReference: 'anchorPosition', anchorPosition: { top: 20, left: 20 } };

const radix = (Parts, item?) => (onClose, children) => (
  <Parts.Root open modal onOpenChange={onClose}>
    <Parts.Trigger>Open</Parts.Trigger>
    <Parts.Portal>
      <Parts.Content>
        {item}
        {children}
      </Parts.Content>
    </Parts.Portal>
  </Parts.Root>
);

const mui = (Root, item?) => (onClose, children) => (
  <Root open onClose={onClose} transitionDuration={0} {...AT_CORNER}>
    {item}
    <div>{children}</div>
  </Root>
);

describe.each([
  ["Radix's menu", radix(Menu, <Menu.Item>Archive</Menu.Item>)],
  ["Radix's modal popover", radix(Popover)],
  ["MUI's menu", mui(MuiMenu, <MuiMenuItem>Archive</MuiMenuItem>)],
  ["MUI's popover", mui(MuiPopover)],
])('in %s', (_, host) => {
  async function mount(children?) {
    const onClose = vi.fn();
    const { toast } = mountRegion({}, host(onClose, children));
    await rest();
    return { toast, onClose };
  }

  test('a calendar takes the mouse, a finger and keys', async () => {
    const onChange = vi.fn();
    const { onClose } = await mount(
      <D.DateRangePicker label="Stay" placeholderValue={day(1)} onChange={onChange} />,
    );
    const trigger = part('button', part('date-range-picker'));
    const cell = (text) =>
      [...part('popover').querySelectorAll('td > *')].find((each) => each.textContent === text);
    await mouse.click(trigger);
    await rest();
    await mouse.click(cell('14'));
    await touch.click(cell('16'));
    await expect.poll(() => part('popover')).toBeNull();
    await expect.poll(() => document.activeElement).toBe(trigger);

    await keys('{Enter}');
    await rest();
    await keys('{Tab}{Tab}{Tab}{ArrowDown}{Enter}{Enter}');
    await expect.poll(() => part('popover')).toBeNull();
    expect(onChange.mock.calls.map(([{ start }]) => start.day)).toEqual([14, 21]);
    expect(onClose).not.toHaveBeenCalled();
  });

  test("a popover's keys and Escape are its own", async () => {
    const { onClose } = await mount(
      <DialogTrigger>
        <D.Button>Rename</D.Button>
        <D.Popover aria-label="Name">
          <input aria-label="Name" autoFocus />
        </D.Popover>
      </DialogTrigger>,
    );
    await mouse.click(button('Rename'));
    await rest();
    await keys('a{ArrowDown}');
    await rest();
    await keys('rc');
    expect(part('popover').querySelector('input')).toHaveValue('arc');
    await keys('{Escape}');
    await expect.poll(() => part('popover')).toBeNull();
    expect([onClose.mock.calls, document.querySelector('[data-overlays]')]).toEqual([[], null]);
  });

  test('a tooltip can be hovered, and Escape closes only that', async () => {
    const { onClose } = await mount(
      <D.TooltipTrigger delay={0}>
        <D.Button>Help</D.Button>
        <D.Tooltip>Explains</D.Tooltip>
      </D.TooltipTrigger>,
    );
    await mouse.move(centreOf(button('Help'), 200));
    await mouse.move(button('Help'));
    await expect.poll(() => part('tooltip')).not.toBeNull();
    await rest();
    const { x, y } = centreOf(part('tooltip'));
    expect(document.elementFromPoint(x, y)).toBe(part('tooltip'));
    await keys('{Escape}');
    await expect.poll(() => part('tooltip')).toBeNull();
    expect(onClose).not.toHaveBeenCalled();
  });

  test('toasts take the mouse, a finger and keys', async () => {
    const { toast, onClose } = await mount(<button>Inside</button>);
    for (const title of ['Keys', 'Finger', 'Mouse']) toast(title, { timeout: 0 });
    await expect.poll(titles).toHaveLength(3);
    await rest();
    expect(cards()[0].closest('[aria-hidden=true]')).toBeNull();
    await mouse.click(button('Close'));
    await rest();
    await touch.drag(cards()[0], centreOf(cards()[0], 120));
    await rest();
    await keys('{F6}{Tab}');
    expect(cards()[0]).toHaveFocus();
    await keys('{Escape}');
    expect([titles(), onClose.mock.calls]).toEqual([[], []]);
  });
});
