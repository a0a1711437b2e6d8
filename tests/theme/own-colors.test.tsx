import * as D from 'detent-ui';
import { DialogTrigger, TooltipTrigger } from 'react-aria-components';
import { expect, test } from 'vitest';
import { background, paint, part, parts, render } from '../support/render';

const VARIANTS = ['solid', 'soft', 'outline', 'gradient'];

const looks = (root) =>
  parts('button', root).map((button) => {
    const { color, backgroundColor, borderTopColor } = getComputedStyle(button);
    return [color, backgroundColor, borderTopColor].map((each) => paint(each));
  });

const buttons = (color?) =>
  VARIANTS.map((variant) => <D.Button key={variant} {...{ variant, color }} />);

test.each(['gold', 'navy', 'currentColor'])('%s has the shades it would as the accent', (value) => {
  const own = render(<p style={{ color: 'teal', '--detent-brand': value }}>{buttons('brand')}</p>);
  const accent = render(<p style={{ color: 'teal', '--detent-accent': value }}>{buttons()}</p>);
  expect(looks(own.container)).toEqual(looks(accent.container));
});

test('a colour that is not defined paints the accent, even inside one that is', () => {
  render(
    <div style={{ '--detent-accent': 'teal', '--detent-brand': 'gold' }}>
      <D.Slider aria-label="Zoom" color="brand" defaultValue={50}>
        <D.SliderTrack>
          <D.SliderFill />
        </D.SliderTrack>
        <D.Button color="missing" />
      </D.Slider>
    </div>,
  );
  expect(background(part('slider-fill'))).toEqual(paint('gold'));
  expect(background(part('button'))).toEqual(paint('teal'));
});

test('an own colour reaches tooltips, popovers and both kinds of toast', async () => {
  const toast = D.createToastQueue();
  const elsewhere = render(<div />).container;
  render(
    <div style={{ '--detent-seaGreen': 'teal' }}>
      <D.ToastRegion queue={toast} container={elsewhere} />
      <TooltipTrigger isOpen>
        <D.Button>Go</D.Button>
        <D.Tooltip color="seaGreen">Help</D.Tooltip>
      </TooltipTrigger>
      <DialogTrigger defaultOpen>
        <D.Button>Open</D.Button>
        <D.Popover aria-label="More" color="seaGreen" isNonModal>
          <D.Button>Inside</D.Button>
        </D.Popover>
      </DialogTrigger>
      <div style={{ '--detent-local': 'teal' }}>
        <D.Toast queue={toast} title="Declared" color="local" variant="solid" defaultOpen />
      </div>
    </div>,
  );
  toast('Raised', { color: 'seaGreen', variant: 'solid' });
  await expect.poll(() => parts('toast').length).toBe(2);
  const painted = () => [part('tooltip'), part('button', part('popover')), ...parts('toast')];
  await expect.poll(() => painted().map(background)).toEqual(Array(4).fill(paint('teal')));
});

test.each([
  ['surface', 'collides with the token --detent-surface'],
  ['accent-soft', 'collides with the token --detent-accent-soft'],
  ['#f00', 'takes a name'],
])('a colour called %s gets one warning', (color, warning) => {
  render(<>{buttons(color)}</>);
  expect(takeConsole()).toEqual([expect.stringContaining(warning)]);
});

test("a recipe's string paints the accent for a colour that it does not know", () => {
  const className = D.buttonRecipe({ color: 'brand' });
  render(<a href="#top" className={className} style={{ '--detent-accent': 'teal' }} />);
  expect(background(part('button'))).toEqual(paint('teal'));
});
