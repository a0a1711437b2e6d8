import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { controls, others } from '../support/gallery';
import { background, paint, parts, render } from '../support/render';
import { thumbs } from '../support/slider';
import { button, mountRegion, rest } from '../support/toast';

const FAMILIES = Object.keys(D)
  .filter((name) => D[name].slots && name.endsWith('Recipe'))
  .map((name) => name.replace('Recipe', ''));
const contextOf = (family) =>
  D[`${family.replace(/^xy|^./, (start) => start.toUpperCase())}Context`];
const slotsOf = (family) => Object.keys(D[`${family}Recipe`].slots);
const everySlot = (family) => Object.fromEntries(slotsOf(family).map((slot) => [slot, 'reached']));

/** Bare boxes that place or draw a part. The manual lists them as no parts themselves. */
const CARRIERS =
  /^detent-(slider-(anchor|pin|preview-line)|compare-slider-(anchor|clip|content)|dial-(band|core|hit-area)|xy-pad-guides|number-scrubber-field|toast-(place|message|content)|carousel-status|tooltip-text|layer|mirrored)$/;

test('every element with a class of ours can be reached from above, with popovers open', async () => {
  const toast = D.createToastQueue();
  const values = [
    ...FAMILIES.filter(contextOf).map((family) => [
      contextOf(family),
      { classNames: everySlot(family) },
    ]),
    [D.ToastRegionContext, { classNames: everySlot('toast') }],
    [D.ButtonContext, { className: 'reached', slots: { previous: {}, next: {} } }],
  ];
  render(
    <D.MergeProvider values={values}>
      {Object.entries({ ...controls, ...others }).map(([name, Sample]) => (
        <Sample key={name} description="Help" errorMessage="Wrong" isInvalid />
      ))}
      <D.DateRangePicker label="Open" defaultOpen />
      <D.TooltipTrigger isOpen>
        <D.Button>Help</D.Button>
        <D.Tooltip>Explains</D.Tooltip>
      </D.TooltipTrigger>
      <D.ToastRegion queue={toast} maxVisible={1} />
    </D.MergeProvider>,
  );
  const action = { label: 'Undo' };
  toast.info('One', {
    description: 'Two',
    action,
    cancel: action,
    progress: 0.5,
    hasCountdown: true,
  });
  toast('Waiting');
  await rest();
  const ours = [...document.querySelectorAll('[class*=detent-]')];
  const nameOf = (element) => [...element.classList].find((name) => name.startsWith('detent-'));
  const missed = ours.filter((element) => !element.matches('.reached')).map(nameOf);
  expect(ours.map(nameOf)).toEqual(
    expect.arrayContaining([
      'detent-calendar-cell',
      'detent-tooltip-arrow',
      'detent-toast-overflow',
    ]),
  );
  expect([...new Set(missed)].filter((name) => !CARRIERS.test(name))).toEqual([]);
});

test("classNames merges key by key, and stays with the component's own parts", () => {
  render(
    <D.MergeProvider
      values={[[D.RangeSliderContext, { classNames: { thumb: 'a', track: 'b', label: 'c' } }]]}
    >
      <D.RangeSlider
        label={<D.Label>Inner</D.Label>}
        classNames={{ root: 'd', thumb: 'e', fill: false }}
      />
      <D.Slider label="Other" />
    </D.MergeProvider>,
  );
  const added = [...document.querySelectorAll('.a, .b, .c, .d, .e')];
  expect(
    added.map((element) => element.className.replace(/detent-(theme|size|variant|color)\S* /g, '')),
  ).toEqual([
    'detent-range-slider detent-slider d',
    'detent-label c',
    'detent-slider-track b',
    'detent-slider-thumb a e',
    'detent-slider-thumb a e',
  ]);
});

test('toast() takes classNames', async () => {
  mountRegion().toast({ title: 'Saved', classNames: { title: 'mine', close: 'also' } });
  await rest();
  expect([document.querySelector('.mine').textContent, document.querySelector('.also')]).toEqual([
    'Saved',
    button('Close'),
  ]);
});

test("mergeClasses gets each part's classes, weakest first", async () => {
  const keepLast = (classes) => classes.replace(/ bg-\w+(?=.* bg-)/g, '');
  const thumb = { className: 'bg-white', slots: { start: { className: 'bg-black' } } };
  render(
    <D.ThemeProvider mergeClasses={keepLast}>
      <D.MergeProvider
        values={[
          [D.SliderThumbContext, thumb],
          [D.ButtonContext, { className: 'bg-white' }],
          [D.InputContext, { className: 'bg-lime' }],
        ]}
      >
        <D.RangeSlider
          aria-label="Price"
          classNames={{ thumb: 'bg-red', track: 'bg-red bg-blue' }}
        />
        <D.Button className={() => 'bg-teal'}>Go</D.Button>
        <D.NumberScrubber label="Width" classNames={{ input: 'bg-red' }} />
      </D.MergeProvider>
    </D.ThemeProvider>,
  );
  const found = [...document.querySelectorAll('[class*=bg-]')].map((element) =>
    element.className.match(/bg-\w+/g).join(),
  );
  expect(found).toEqual(['bg-blue', 'bg-black', 'bg-white', 'bg-teal', 'bg-lime']);
});

test('themeRecipe gives a part a colour of its own', () => {
  const red = D.themeRecipe({ color: 'red' });
  render(
    <>
      <D.Slider aria-label="Red" color="red" />
      <D.Slider aria-label="Parts">
        <D.SliderTrack>
          <D.SliderFill className={red} />
          <D.SliderThumb className={red} />
        </D.SliderTrack>
      </D.Slider>
    </>,
  );
  const [fills, edges] = [
    parts('slider-fill').map(background),
    thumbs().map((each) => paint(getComputedStyle(each).borderColor)),
  ];
  expect([fills[1], edges[1]]).toEqual([fills[0], edges[0]]);
});
