import * as D from 'detent-ui';
import { UNSAFE_PortalProvider as PortalProvider } from 'react-aria-second/PortalProvider';
import { TextField } from 'react-aria-components';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, keys, mouse } from '../../support/input';
import { part, render } from '../../support/render';
import { button, mountRegion, rest } from '../../support/toast';

// Detent and the app get another release of `react-aria` than React Aria Components has.
vi.mock('react-aria/PortalProvider', () => import('react-aria-second/PortalProvider'));
vi.mock('react-aria/mergeProps', () => import('react-aria-second/mergeProps'));
vi.mock('react-aria/useLandmark', () => import('react-aria-second/useLandmark'));

const overlays = (
  <>
    <D.DateRangePicker label="Stay" />
    <D.TooltipTrigger delay={0}>
      <D.Button>Help</D.Button>
      <D.Tooltip>Explains</D.Tooltip>
    </D.TooltipTrigger>
  </>
);

async function expectOverlaysIn(container) {
  await mouse.move(centreOf(button('Help'), 80));
  await mouse.move(button('Help'));
  await expect.poll(() => part('tooltip', container)).not.toBeNull();
  await mouse.click(part('button'));
  await rest();
  const { x, y } = centreOf(part('popover', container));
  expect(part('popover')).toContainElement(document.elementFromPoint(x, y));
}

test('overlays open over a modal dialog', async () => {
  render(<dialog>{overlays}</dialog>);
  document.querySelector('dialog').showModal();
  await expectOverlaysIn(document.querySelector('dialog'));
});

test("overlays and toasts go where the app's provider says", async () => {
  const container = document.body.appendChild(document.createElement('aside'));
  onTestFinished(() => container.remove());
  render(
    <PortalProvider getContainer={() => container}>
      {overlays}
      <D.ToastRegion />
    </PortalProvider>,
  );
  await expectOverlaysIn(container);
  expect(container).toContainElement(part('toast-region'));
});

test('F6 reaches toasts', async () => {
  mountRegion().toast('Saved');
  await rest();
  await keys('{F6}');
  expect(part('toast-region')).toHaveFocus();
});

test("a part's own id reaches the React Aria parent that points at it", async () => {
  render(
    <>
      <TextField>
        <D.Label id="label">Name</D.Label>
        <D.Input id="input" />
        <D.Text id="hint" slot="description">
          In full
        </D.Text>
      </TextField>
      <D.TooltipTrigger isOpen>
        <D.Button>Help</D.Button>
        <D.Tooltip id="tip">Explains</D.Tooltip>
      </D.TooltipTrigger>
    </>,
  );
  await rest();
  const input = page.getByRole('textbox').element();
  expect([input.getAttribute('aria-labelledby'), part('label').htmlFor]).toEqual([
    'label',
    'input',
  ]);
  expect(input).toHaveAccessibleDescription('In full');
  expect(button('Help')).toHaveAccessibleDescription('Explains');
});
