import * as D from 'detent-ui';
import { tv } from 'tailwind-variants/lite';
import { expect, test } from 'vitest';
import { catalogue, classOf, sample } from '../support/catalogue';
import { frame } from '../support/input';
import { part, parts, render } from '../support/render';
import { rest } from '../support/toast';

const own = (element) => [...element.classList].filter((name) => !name.startsWith('detent-'));
const themed = (recipes, ui, props?) => (
  <D.ThemeProvider recipes={recipes} {...props}>
    {ui}
  </D.ThemeProvider>
);

const slider = tv({
  extend: D.sliderRecipe,
  slots: { label: 'caps', description: 'hint' },
  variants: { variant: { glass: { root: 'frosted', thumb: 'blur' } } },
  compoundVariants: [{ variant: 'glass', size: 'lg', class: { track: 'thick' } }],
});

test('a variant of your own reaches the parts of a prebuilt slider, under other classes', () => {
  render(
    themed(
      { slider },
      <D.MergeProvider values={[[D.SliderThumbContext, { slots: { end: { className: 'ring' } } }]]}>
        <D.RangeSlider label="Price" description="Net" variant="glass" size="lg" className="mine" />
        <D.Slider aria-label="Plain" />
      </D.MergeProvider>,
    ),
  );
  expect(parts('slider').map(own)).toEqual([['frosted', 'mine'], []]);
  expect(parts('slider-thumb').map(own)).toEqual([['blur'], ['blur', 'ring'], []]);
  expect(parts('slider-track').map(own)).toEqual([['thick'], []]);
  expect([own(part('label')), own(part('text'))]).toEqual([['caps'], ['hint']]);
  expect(part('slider')).toHaveClass('detent-variant-glass', 'detent-size-lg');
});

test('defaultVariants give way to a provider and to a prop', () => {
  const recipes = {
    slider: tv({ extend: slider, defaultVariants: { variant: 'glass', size: 'lg' } }),
  };
  render(
    <>
      {themed(recipes, <D.Slider aria-label="A" />)}
      {themed(recipes, <D.Slider aria-label="B" />, { size: 'sm' })}
      {themed(recipes, <D.Slider aria-label="C" variant="soft" />)}
    </>,
  );
  expect(parts('slider-thumb').map(own)).toEqual([['blur'], ['blur'], []]);
  expect(parts('slider-track').map(own)).toEqual([['thick'], [], []]);
  expect(parts('slider')[0]).not.toHaveClass('detent-size-md');
});

test('providers nest, and a family takes the recipe of the one that it is built on', () => {
  const button = tv({ extend: D.buttonRecipe, base: 'pill' });
  const volumeSlider = tv({
    extend: D.volumeSliderRecipe,
    slots: { thumb: 'loud', button: 'speaker' },
  });
  const ui = <D.VolumeSlider variant="glass" />;
  render(themed({ slider, button }, themed({ volumeSlider }, ui)));
  expect(own(part('slider-thumb'))).toEqual(['blur', 'loud']);
  expect(own(part('button'))).toEqual(['pill', 'speaker']);
});

test("a toast's recipe reaches it through the portal", async () => {
  const slots = { root: 'card', region: 'corner', title: 'head', description: 'body', close: 'x' };
  const queue = D.createToastQueue();
  render(themed({ toast: tv({ extend: D.toastRecipe, slots }) }, <D.ToastRegion queue={queue} />));
  queue('Saved', { description: 'Just now', timeout: 0 });
  await rest();
  const found = [part('toast'), part('toast-region'), ...parts('text'), part('button')];
  expect(found.flatMap(own)).toEqual(Object.values(slots));
});

const recipes = Object.entries(D).filter(
  ([name]) => /Recipe$/.test(name) && name !== 'themeRecipe',
);

/** Every recipe, with a class in each slot that names the slot's own stable class. */
const marking = Object.fromEntries(
  recipes.map(([name, recipe]) => {
    const mark = (stable) => `has-${stable.split(' ')[0]}`;
    const slots = Object.entries(recipe.slots ?? {}).filter(([, stable]) => stable);
    const more = slots.length
      ? { slots: Object.fromEntries(slots.map(([slot, stable]) => [slot, mark(stable)])) }
      : { base: 'has-detent-button' };
    return [name.replace('Recipe', ''), tv({ extend: recipe, ...more })];
  }),
);

test.each(Object.keys(catalogue))('a recipe reaches %s', async (name) => {
  render(themed(marking, sample(name)));
  await frame();
  await expect
    .poll(() => document.querySelector(`.${classOf(name)}`))
    .toHaveClass(`has-${classOf(name)}`);
});

test.each([
  [D.sliderRecipe().root(), <D.Slider aria-label="A" />],
  [D.buttonRecipe({ variant: 'soft', color: 'red' }), <D.Button variant="soft" color="red" />],
])('a recipe gives the classes that the component has: %s', (classes, ui) => {
  const { container } = render(ui);
  expect([...container.firstChild.classList].sort()).toEqual(classes.split(' ').sort());
});
