import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { centreOf, mouse, touch } from '../../support/input';
import { part, render } from '../../support/render';
import { listen } from '../../support/slider';

test.each(Object.entries({ mouse, touch }))(
  'drag="vertical" follows a %s upwards only',
  async (_, pointer) => {
    const { on, ends } = listen();
    render(<D.NumberScrubber label="Width" defaultValue={10} drag="vertical" {...on} />);
    await pointer.drag(part('label'), centreOf(part('label'), 10, -40));
    expect(ends()).toEqual([30]);
  },
);
