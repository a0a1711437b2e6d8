import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { mouse } from '../support/input';
import { render } from '../support/render';
import { at, listen, thumbs } from '../support/slider';

test('a slider that is hidden during a drag keeps its value', async () => {
  const { on, ends } = listen();
  const { container } = render(<D.Slider aria-label="Level" defaultValue={50} {...on} />);
  const further = at(80);
  await mouse.down(thumbs()[0]);
  await mouse.move(at(70));
  container.hidden = true;
  await mouse.move(further);
  await mouse.up();
  expect(ends()).toEqual([70]);
});
