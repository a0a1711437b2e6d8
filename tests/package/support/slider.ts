import type { Locator } from '@playwright/test';

type Part = 'track' | 'fill' | 'thumb';

export function part(scope: Locator, name: Part) {
  return scope.locator(`.detent-slider-${name}`);
}

/** Drags the thumb of a horizontal slider with the mouse, to a position from 0 to 1. */
export async function dragTo(slider: Locator, position: number) {
  await part(slider, 'thumb').hover();
  const track = part(slider, 'track');
  const { x, y, height } = (await track.boundingBox())!;
  // The thumb travels over the track's padding box.
  const offset = await track.evaluate(
    (element, share) => element.clientLeft + element.clientWidth * share,
    position,
  );
  const { mouse } = slider.page();
  await mouse.down();
  await mouse.move(x + offset, y + height / 2, { steps: 5 });
  await mouse.up();
}
