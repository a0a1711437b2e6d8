import * as D from 'detent-ui';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { centreOf, keys, mouse } from '../../support/input';
import { part, render } from '../../support/render';
import { at, thumbs } from '../../support/slider';
import { rest } from '../../support/toast';

const Custom = (props) => <button {...props}>Custom</button>;

function mount(child, props?) {
  const { container } = render(
    <D.TooltipTrigger delay={0} closeDelay={0} {...props}>
      {child}
      <D.Tooltip>Explains</D.Tooltip>
    </D.TooltipTrigger>,
  );
  return container.firstElementChild;
}

const focusable = {
  'a plain button': <button>Save</button>,
  "an app's own component": <Custom />,
  'a slider': <D.Slider label="Level" />,
  'a comparison': <D.CompareSlider aspectRatio={8} />,
};

test.each(
  Object.entries({
    ...focusable,
    'a disabled Button': <D.Button isDisabled>Save</D.Button>,
    'a volume': <D.VolumeSlider />,
  }),
)('hovering %s opens the tooltip', async (_, child) => {
  const element = mount(child);
  await mouse.move(element);
  await expect.poll(() => part('tooltip')).toBeVisible();
  await mouse.move({ x: 900, y: 600 });
  await expect.poll(() => part('tooltip')).toBeNull();
});

test.each(Object.entries(focusable))('Tab to %s describes it, until Escape', async (_, child) => {
  mount(child);
  await keys('{Tab}');
  await expect.element(document.activeElement).toHaveAccessibleDescription('Explains');
  await keys('{Escape}');
  await expect.poll(() => part('tooltip')).toBeNull();
  expect(document.activeElement).not.toHaveAttribute('aria-describedby');
});

test('one that is open from the start is at its element, whose own ref still works', async () => {
  const ref = createRef();
  const element = mount(<button ref={ref}>Save</button>, { isOpen: true });
  await rest();
  expect(ref.current).toBe(element);
  expect(centreOf(part('tooltip')).x).toBeCloseTo(centreOf(element).x, -1);
});

test('dragging a slider opens none', async () => {
  mount(<D.Slider label="Level" />, { trigger: 'focus' });
  await mouse.drag(thumbs()[0], at(40));
  expect(part('tooltip')).toBeNull();
});
