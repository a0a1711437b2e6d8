import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { sleep } from '../../support/input';
import { box, part, parts, render } from '../../support/render';

test('a carousel keeps its slide when a dir changes without a render', async () => {
  const { container } = render(
    <D.Carousel aria-label="News" slides={['One', 'Two', 'Three']} defaultIndex={1} />,
  );
  await sleep(200);
  container.dir = 'rtl';
  await expect
    .poll(() => box(parts('carousel-slide')[1]).left - box(part('carousel-track')).left)
    .toBeCloseTo(0, 0);
});
