import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { background, paint, render } from '../../support/render';
import { output, thumbs } from '../../support/slider';

test("render props have React Aria's colours", () => {
  render(
    <D.ColorSlider channel="hue" defaultValue="hsl(120, 50%, 20%)">
      <D.SliderOutput>
        {({ state }) => `${state.value.toString('hsl')} ${state.getDisplayColor().toString('hex')}`}
      </D.SliderOutput>
      <D.SliderThumb style={({ color }) => ({ background: color.toString('css') })} />
    </D.ColorSlider>,
  );
  expect([output(), background(thumbs()[0])]).toEqual([
    'hsl(120, 50%, 20%) #00FF00',
    paint('lime'),
  ]);
});
