import {
  DateSlider,
  Dial,
  DialThumbContext,
  MergeProvider,
  RangeSlider,
  Slider,
  SliderThumbContext,
} from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { hundredDays, range } from '../../support/dates';
import { centreOf, mouse, sleep, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, thumbs } from '../../support/slider';

const open = () => parts('slider-tooltip').filter((bubble) => bubble.checkVisibility());
const bubbles = () => open().map((bubble) => bubble.textContent);

const withThumbs = (slots, slider) =>
  render(<MergeProvider values={[[SliderThumbContext, { slots }]]}>{slider}</MergeProvider>);

describe("a thumb's own tooltip", () => {
  test('adds a bubble, with room for it', () => {
    withThumbs(
      { end: { tooltip: 'always' } },
      <RangeSlider aria-label="Price" defaultValue={[20, 80]} />,
    );
    expect(bubbles()).toEqual(['80']);
    expect(box(open()[0]).top).toBeGreaterThanOrEqual(box(part('slider-output')).bottom);
    expect(thumbs()[1]).not.toHaveAttribute('tooltip');
  });

  test('takes one away', () => {
    const defaultValue = range('2025-01-02', '2025-03-01');
    withThumbs(
      { start: { tooltip: 'never' } },
      <DateSlider label="When" {...hundredDays} defaultValue={defaultValue} tooltip="always" />,
    );
    expect(bubbles()).toEqual(['Mar 1, 2025']);
  });

  test('a dragged bubble joins one that is always there', async () => {
    withThumbs(
      { start: { tooltip: 'always' } },
      <RangeSlider label="Price" defaultValue={[20, 80]} tooltip="auto" />,
    );
    expect(bubbles()).toEqual(['20']);
    await mouse.move(thumbs()[1]);
    expect(bubbles()).toEqual(['20', '80']);
    await mouse.down();
    await mouse.move(at(22));
    expect(bubbles()).toEqual(['20–22']);
    await mouse.up();
    await mouse.move(at(90, 90));
    expect(bubbles()).toEqual(['20']);
  });
});

describe('tooltip="auto" on a touch screen', () => {
  test('is clear of the finger, and outlasts it for a moment', async () => {
    render(<Slider label="Volume" defaultValue={20} tooltip="auto" />);
    await touch.down(thumbs()[0]);
    await touch.move(at(60), 2);
    expect(centreOf(thumbs()[0]).y - box(open()[0]).bottom).toBeGreaterThanOrEqual(22);
    await touch.up();
    await sleep(300);
    expect(bubbles()).toEqual(['60']);
    await expect.poll(bubbles, { timeout: 3000 }).toEqual([]);
  });

  test('shows what a tap on the track has set, until focus leaves', async () => {
    render(<RangeSlider label="Price" defaultValue={[20, 90]} tooltip="auto" />);
    await touch.click(at(70));
    expect(bubbles()).toEqual(['70']);
    document.activeElement.blur();
    await expect.poll(bubbles, { timeout: 500 }).toEqual([]);
  });

  test("works on a dial, by its thumb's own prop", async () => {
    render(
      <MergeProvider values={[[DialThumbContext, { tooltip: 'auto' }]]}>
        <Dial label="Gain" defaultValue={20} />
      </MergeProvider>,
    );
    await touch.click(part('dial-thumb'));
    expect(bubbles()).toEqual(['20']);
  });

  test('shows the value of a read-only thumb', async () => {
    render(<Slider label="Volume" value={20} tooltip="auto" isReadOnly />);
    await touch.click(thumbs()[0]);
    expect(bubbles()).toEqual(['20']);
  });
});
