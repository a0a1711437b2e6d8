import axe from 'axe-core';
import * as D from 'detent-ui';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { contrast } from '../../stories/tools/contrast';
import { controls, everything } from '../support/gallery';
import { emulate, frame, keys, mouse } from '../support/input';
import { photograph } from '../support/pixels';
import { box, paint, part, parts, render } from '../support/render';
import { at, values } from '../support/slider';
import { targetsUnder } from '../support/targets';
import { cards, mountRegion, rest } from '../support/toast';

/** A colour that is only in a variable, as an element resolves it. */
function resolved(element, name) {
  const probe = element.appendChild(document.createElement('i'));
  probe.style.color = `var(--detent--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** Every colour that is painted behind an element: the plain one, and the end of any gradient. */
function backdrops(element) {
  if (!element) return ['#fff'];
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const own = [
    backgroundColor,
    ...(backgroundImage.includes('110deg') ? [resolved(element, 'accent-gradient')] : []),
  ];
  return own.flatMap((color) =>
    backdrops(element.parentElement).map((under) => `rgb(${paint(color, under).slice(0, 3)})`),
  );
}

const against = (color, element) =>
  Math.min(...backdrops(element).map((under) => contrast(color, under)));

const { color: colors, variant: variants } = D.themeRecipe.variants;
const accents = [
  ...Object.keys(colors).map((color) => [color, undefined]),
  ['accent', '#fffbcc'],
  ['accent', '#0a0a2a'],
];

describe.each([
  ['light', '#fff'],
  ['dark', '#18181b'],
])('contrast in %s mode', (mode, background) => {
  test.each(accents)('holds for %s (%s) in every variant', async (color, accent) => {
    const toast = D.createToastQueue();
    render(
      <div className={mode} style={{ background, '--detent-accent': accent }}>
        <D.ToastRegion queue={toast} maxVisible={4} />
        {Object.keys(variants).map((variant) => (
          <D.ThemeProvider key={variant} color={color} variant={variant}>
            <D.Button>Button</D.Button>
            <D.Button render={(props) => <button {...props} data-hovered="" />}>Hovered</D.Button>
            <controls.Slider tooltip="always" description="Help" />
            <controls.DateRangeSlider defaultValue={undefined} maxDuration={undefined} />
            <D.SplitSlider label="Mix" startLabel="One" endLabel="Two" />
            <D.TooltipTrigger isOpen>
              <D.Button>Trigger</D.Button>
              <D.Tooltip>Tip</D.Tooltip>
            </D.TooltipTrigger>
          </D.ThemeProvider>
        ))}
      </div>,
    );
    for (const variant of Object.keys(variants))
      toast('Title', { description: 'More', action: { label: 'Go' }, color, variant });
    await rest();

    const failures = [];
    const check = (element, least, found) =>
      found < least && failures.push(`${element.className}: ${found.toFixed(2)}`);
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    let texts = 0;
    while (walker.nextNode()) {
      const element = walker.currentNode.parentElement;
      // These are not over their parent's paint: a label hangs off its mark, and a thumb's bubble has its own.
      const under =
        element.closest('.detent-slider-tooltip') ??
        element.closest('.detent-slider-track')?.parentElement;
      const base = element.closest('.detent-split-slider-segment') ?? under ?? element;
      if (!element.checkVisibility() || !element.closest('.detent-theme')) continue;
      check(element, 4.5, against(getComputedStyle(element).color, base));
      texts++;
    }
    for (const element of [...parts('slider-thumb'), ...parts('group')]) {
      if (element.closest('.detent-split-slider')) continue;
      const around = element.closest('.detent-slider');
      check(element, 3, against(getComputedStyle(element).borderTopColor, around));
      check(element, 3, against(resolved(element, 'accent-ring'), around));
    }
    expect(texts).toBeGreaterThan(100);
    expect([...new Set(failures)]).toEqual([]);
  });
});

test('in forced colours, the fill, the track, the thumb and the focus ring all show', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(<D.Slider label="Level" defaultValue={50} style={{ padding: 8 }} />);
  await keys('{Tab}');
  document.querySelector('input').focus();
  await frame();
  const pixel = await photograph(part('slider-track'));
  expect(pixel(20, 50)).not.toBe(pixel(80, 50));
  const [track, thumb] = [part('slider-track'), part('slider-thumb')].map((element) =>
    getComputedStyle(element),
  );
  expect([track.outlineStyle, thumb.outlineStyle, thumb.borderTopStyle]).toEqual([
    'solid',
    'solid',
    'solid',
  ]);
  expect(contrast(thumb.borderTopColor, thumb.backgroundColor)).toBeGreaterThan(3);
});

test('under reduced motion nothing has a transition or an animation', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  const { toast } = mountRegion({}, everything());
  toast.loading('Saving');
  await frame();
  const moving = [...document.querySelectorAll('body *')].filter((element) =>
    [null, '::before'].some((pseudo) => {
      const { transitionDuration, animationDuration } = getComputedStyle(element, pseudo);
      return /[1-9]/.test(transitionDuration + animationDuration);
    }),
  );
  expect(moving.map((element) => element.className)).toEqual([]);
});

test.each([
  ['en-US', 'ltr'],
  ['ar-EG', 'rtl'],
  ['de-DE', 'ltr'],
])(
  'at 320 px in %s nothing overflows, targets are 24 px, and axe finds no fault',
  async (locale, dir) => {
    await page.viewport(320, 700);
    onTestFinished(() => page.viewport(1000, 700));
    const toast = D.createToastQueue();
    const { container } = render(
      <I18nProvider locale={locale}>
        <main dir={dir}>
          {everything()}
          <D.ToastRegion queue={toast} />
        </main>
      </I18nProvider>,
    );
    container.style.cssText = 'padding: 16px';
    toast('A message that is rather too long for one line of a phone');
    await rest();
    expect(document.documentElement.scrollWidth).toBe(document.documentElement.clientWidth);
    expect(box(cards()[0]).width).toBe(document.documentElement.clientWidth - 32);
    const small = parts('button')
      .concat(parts('choice'), parts('carousel-dot'))
      .filter((target) => Math.min(box(target).width, box(target).height) < 24);
    expect(small).toEqual([]);
    const { violations } = await axe.run(container);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  },
);

test.each(['sm', 'md'])('a mouse has 24 px to hit on every target of size %s', async (size) => {
  expect(await targetsUnder(24, size)).toEqual([]);
});

test('at 200% zoom a drag lands where the pointer is', async () => {
  render(
    <div style={{ zoom: 2 }}>
      <D.Slider label="Level" defaultValue={10} />
    </div>,
    { width: 800 },
  );
  await mouse.drag(part('slider-thumb'), at(75));
  expect(values()).toEqual([75]);
});

test('a right-to-left locale turns every component, with no dir around it', async () => {
  const toast = D.createToastQueue();
  const { container } = render(
    <I18nProvider locale="he-IL">
      {everything()}
      <D.ToastRegion queue={toast} />
    </I18nProvider>,
  );
  toast('Message');
  await frame();
  const roots = [...container.querySelectorAll(':scope > .detent-theme'), ...cards()];
  expect(roots.map((root) => getComputedStyle(root).direction)).toEqual(
    Array(everything().length + 1).fill('rtl'),
  );
});

test('built-in strings follow the locale, and can be overridden', () => {
  render(
    <I18nProvider locale="ja-JP">
      <D.StringsContext.Provider value={{ mute: '消音' }}>
        <D.VolumeSlider />
      </D.StringsContext.Provider>
    </I18nProvider>,
  );
  expect([part('volume-slider').ariaLabel, part('button').ariaLabel]).toEqual(['音量', '消音']);
});
