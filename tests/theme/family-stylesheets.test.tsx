import * as D from 'detent-ui';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { FAMILIES } from '../../scripts/families.js';
import { catalogue, sample } from '../support/catalogue';
import { controls, others } from '../support/gallery';
import { frame } from '../support/input';
import { part, render } from '../support/render';

/** The components of each family. */
const MEMBERS = {
  button: /^(Button|Label|Text)$/,
  carousel: /^Carousel/,
  'color-slider': /^ColorSlider/,
  'compare-slider': /^CompareSlider/,
  'date-picker': /^(DateField|DateRangePicker|RangeCalendar|Popover)$/,
  'date-slider': /^(Date|RangeCalendar|Popover)/,
  dial: /^Dial/,
  'number-field': /^(NumberField|Group|Input)$/,
  'number-scrubber': /^NumberScrubber/,
  overlay: /^(Popover|Tooltip)$/,
  'seek-slider': /^SeekSlider/,
  slider: /^(Slider|RangeSlider|Button|NumberField)/,
  'split-slider': /^SplitSlider/,
  toast: /^(Toast|Icon)/,
  'volume-slider': /^VolumeSlider/,
  'xy-pad': /^XYPad/,
};
const families = Object.keys(FAMILIES);

let css;
beforeAll(async () => void (css = await commands.compileStylesheets()), 120_000);

const source = () =>
  [...document.styleSheets].find(({ ownerNode }) => ownerNode.textContent.includes('detent-theme'));

function loadOnly(names) {
  source().disabled = true;
  document.adoptedStyleSheets = names.map((name) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css[name]);
    return sheet;
  });
}

afterEach(() => {
  source().disabled = false;
  document.adoptedStyleSheets = [];
});

async function renderMembers(pattern) {
  const named = (samples) => Object.keys(samples).filter((name) => pattern.test(name));
  const prebuilt = { ...controls, ...others };
  loadOnly(['whole']);
  for (const name of named(catalogue)) render(sample(name));
  for (const name of named(prebuilt)) {
    const Sample = prebuilt[name];
    render(<Sample description="Help" />);
    render(<Sample variant="outline" size="sm" color="green" isDisabled />);
  }
  await frame();
}

/** Every element's computed styles, with only these stylesheets. */
function stylesWith(names) {
  loadOnly(names);
  for (const animation of document.getAnimations()) animation.cancel();
  const properties = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
  const elements = document.querySelectorAll('[class*=detent-], [class*=detent-] > *');
  return [...elements].flatMap((element) =>
    [undefined, '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') return [];
      const subject = `${element.localName}.${element.classList}${pseudo ?? ''}`;
      return properties.map((name) => `${subject} { ${name}: ${style.getPropertyValue(name)} }`);
    }),
  );
}

function expectLookOfWhole(...sets) {
  const whole = stylesWith(['whole']);
  expect(whole).not.toEqual([]);
  for (const names of sets) {
    const differing = stylesWith(names).filter((line, index) => line !== whole[index]);
    expect(differing.slice(0, 5), names.join()).toEqual([]);
  }
}

test('every component belongs to a family that has a stylesheet', () => {
  const patterns = Object.values(MEMBERS);
  expect(Object.keys(MEMBERS)).toEqual(families);
  expect(Object.keys(catalogue).filter((name) => !patterns.some((p) => p.test(name)))).toEqual([]);
});

test.each(families)(
  '%s.css looks as styles.css does, alone and before or after all the others',
  async (family) => {
    await renderMembers(MEMBERS[family]);
    const rest = families.filter((other) => other !== family);
    expectLookOfWhole([family], [family, ...rest], [...rest.toReversed(), family]);
  },
  60_000,
);

// In a layer for each file, order decides what specificity does in styles.css.
test.each([
  ['pill', 'slider', ['Slider', 'RangeSlider']],
  ['bar', 'slider', ['Slider', 'RangeSlider']],
  ['hairline', 'slider', ['Slider', 'RangeSlider']],
  ['bar', 'volume-slider', ['VolumeSlider']],
  ['bar', 'seek-slider', ['SeekSlider']],
  ['knob', 'dial', ['Dial']],
])(
  'a %s looks the same with %s.css',
  async (shape, family, names) => {
    const states = [
      { variant: 'soft', size: 'sm', isReadOnly: true },
      { variant: 'outline', size: 'lg', value: null },
      { variant: 'gradient', color: 'yellow', orientation: 'vertical' },
      { isDisabled: true },
      { variant: 'outline', autoFocus: true },
    ];
    for (const Sample of names.map((name) => controls[name])) {
      for (const props of states) render(<Sample shape={shape} {...props} />);
    }
    await frame();
    expectLookOfWhole([family]);
  },
  60_000,
);

test.each([
  ['slider', 'slider-thumb', 'thumb-position', '0.3'],
  ['slider', 'slider-fill', 'fill-end', '0.3'],
  ['dial', 'dial-thumb', 'thumb-position', '0.4'],
  ['xy-pad', 'xy-pad-thumb', 'thumb-y', '0.6'],
])('with %s.css, a %s has its %s only if it asks', (family, name, variable, value) => {
  render(
    <>
      <D.Slider aria-label="Level" defaultValue={30} />
      <controls.Dial />
      <controls.XYPad />
    </>,
  );
  const read = () => getComputedStyle(part(name)).getPropertyValue(`--detent-${variable}`);
  loadOnly(['whole']);
  expect(read()).toBe(value);
  loadOnly([family]);
  expect(read()).toBe('');
  part(name).style.setProperty(`--detent-${variable}`, 'inherit');
  expect(read()).toBe(value);
});
