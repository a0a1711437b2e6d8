import * as Mantine from '@mantine/core';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as Radix from '@radix-ui/react-popover';
import * as D from 'detent-ui';
import { expect, test, vi } from 'vitest';
import { controls, others } from '../../support/gallery';
import { keys, mouse, sleep } from '../../support/input';
import { render } from '../../support/render';
import { at } from '../../support/slider';

test.each([
  ['DateField', <D.DateField aria-label="Day" />, '[data-type=day]'],
  ['DateRangePicker', <others.DateRangePicker />, '[data-type=day]'],
  ['DateRangeSlider', <controls.DateRangeSlider />, '[data-type=day]'],
  ['NumberField', <D.NumberField aria-label="Count" />, 'input'],
  [
    'a linked field',
    <D.Slider aria-label="Count">
      <D.NumberField slot="0" />
    </D.Slider>,
    'input',
  ],
])("typing in %s starts no menu's type-ahead", async (_, field, selector) => {
  render(
    <Menu.Root open>
      <Menu.Trigger>Open</Menu.Trigger>
      <Menu.Content>
        {field}
        <Menu.Item>2 weeks</Menu.Item>
      </Menu.Content>
    </Menu.Root>,
  );
  await expect.poll(() => document.activeElement.role).toBe('menu');
  const typedIn = document.querySelector(selector);
  typedIn.focus();
  typedIn.select?.();
  await keys('2');
  await keys('5');
  expect(typedIn.value ?? typedIn.textContent).toBe('25');
});

test.each(
  Object.entries({
    Radix: (onClose) => (
      <Radix.Root open onOpenChange={onClose}>
        <Radix.Trigger>Open</Radix.Trigger>
        <Radix.Content onFocusOutside={(event) => event.preventDefault()}>Words</Radix.Content>
      </Radix.Root>
    ),
    'Mantine, set up as the manual says': (onClose) => (
      <Mantine.MantineProvider>
        <Mantine.Popover opened onDismiss={onClose} clickOutsideEvents={['pointerdown']}>
          <Mantine.Popover.Target>
            <button>Open</button>
          </Mantine.Popover.Target>
          <Mantine.Popover.Dropdown>Words</Mantine.Popover.Dropdown>
        </Mantine.Popover>
      </Mantine.MantineProvider>
    ),
  }),
)('a press on a slider closes a popover of %s', async (_, popover) => {
  const onClose = vi.fn();
  render(
    <>
      <D.Slider aria-label="Level" />
      {popover(onClose)}
    </>,
  );
  // Radix starts to listen after a timer.
  await sleep(0);
  await mouse.click(at(70));
  expect(onClose).toHaveBeenCalledOnce();
});
