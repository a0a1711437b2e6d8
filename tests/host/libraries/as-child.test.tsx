import * as Radix from '@radix-ui/react-popover';
import { Button } from 'detent-ui';
import { expect, test, vi } from 'vitest';
import { mouse } from '../../support/input';
import { part, render } from '../../support/render';

test.each([false, true])(
  'a Button keeps what an asChild parent gives it, disabled: %s',
  async (disabled) => {
    const onOpenChange = vi.fn();
    const native = { title: 'More', role: 'switch', 'aria-checked': 'true' };
    render(
      <Radix.Root onOpenChange={onOpenChange}>
        <Radix.Trigger asChild disabled={disabled} tabIndex={-1} {...native}>
          <Button>Open</Button>
        </Radix.Trigger>
      </Radix.Root>,
    );
    for (const entry of Object.entries({ ...native, tabindex: '-1' }))
      expect(part('button')).toHaveAttribute(...entry);
    await mouse.click(part('button'));
    expect([part('button').disabled, onOpenChange.mock.calls.length]).toEqual([
      disabled,
      +!disabled,
    ]);
  },
);
