import { CalendarDate } from '@internationalized/date';
import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { frame, mouse, sleep } from '../../support/input';
import { part, render } from '../../support/render';

const day = (days) => new CalendarDate(2025, 1, 1).add({ days });

test.each(['moved', 'mirrored'])(
  'a timeline that is %s scrolls on from where it was',
  async (change) => {
    const timeline = (
      <D.DateSlider
        key="days"
        label="Days"
        isScrollable
        minValue={day(0)}
        maxValue={day(700)}
        defaultValue={day(400)}
      />
    );
    const scrolled = () => Math.abs(part('date-slider-viewport').scrollLeft);
    await mouse.move({ x: 5, y: 5 });
    const { rerender, container } = render([timeline, <p key="text" />]);
    await sleep(200);
    const before = scrolled();
    if (change === 'moved') rerender([<p key="text" />, timeline]);
    else container.dir = 'rtl';
    await frame();
    await mouse.move(part('slider-track'));
    expect(before).toBeGreaterThan(1000);
    expect(Math.abs(scrolled() - before)).toBeLessThan(2);
  },
);
