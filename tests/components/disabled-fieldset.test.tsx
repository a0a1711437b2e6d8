import { expect, test } from 'vitest';
import { controls, others } from '../support/gallery';
import { part, render } from '../support/render';

const samples = { ...controls, ...others };

test.each([
  ['NumberScrubber', 'group', 'opacity'],
  ['NumberScrubber', 'input', 'cursor'],
  ['CompareSlider', 'compare-slider-handle', 'backgroundColor'],
  ['CompareSlider', 'compare-slider-handle', 'cursor'],
  ['SplitSlider', 'slider-track', 'filter'],
  ['ColorSlider', 'slider-track', 'filter'],
])('in a disabled fieldset, a %s looks disabled: the %s has that %s', (name, each, property) => {
  const Sample = samples[name];
  const look = (ui) => getComputedStyle(part(each, render(ui).container))[property];
  const inFieldset = look(
    <fieldset disabled>
      <Sample />
    </fieldset>,
  );
  expect(inFieldset).toBe(look(<Sample isDisabled />));
  expect(inFieldset).not.toBe(look(<Sample />));
});
