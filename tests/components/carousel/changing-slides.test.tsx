import { Carousel } from 'detent-ui';
import { Suspense, use, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { centreOf, mouse, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { button, cards, comesTo, mount, offsetOf, pointers, slideOf, track } from './support';

function Controlled({ defaultIndex, ...props }) {
  const [index, setIndex] = useState(defaultIndex);
  return <Carousel {...props} index={index} onIndexChange={setIndex} />;
}

describe.each(Object.entries({ uncontrolled: Carousel, controlled: Controlled }))(
  'slides that come and go, %s',
  (_, Component) => {
    test.each([
      ['ABCDE', 4, ['AB', 'ABCDE'], 'B'],
      ['ABCDE', 2, ['XYABCDE'], 'C'],
      ['ABCDE', 3, ['CDE', 'EDCBA'], 'D'],
      ['ABCDE', 2, ['ABDE'], 'D'],
      ['ABCDE', 3, ['', 'ABCDE'], 'D'],
      ['', 3, ['ABCDE'], 'D'],
    ])('from "%s" at %i through %j shows %s', async (first, defaultIndex, lists, expected) => {
      const { update } = await mount({ slides: cards(first), defaultIndex }, undefined, Component);
      for (const list of lists) await update({ slides: cards(list) });
      await comesTo(expected);
      await expect
        .poll(() => parts('carousel-slide').filter((slide) => !slide.inert))
        .toEqual([slideOf(expected)]);
    });

    test.each(pointers)('a %s drag goes on', async (_, pointer) => {
      const { update } = await mount({ defaultIndex: 1 }, undefined, Component);
      await pointer.down(centreOf(track(), 150));
      await pointer.move(centreOf(track(), 70));
      await update({ slides: cards('XYABCDEF') });
      await expect.poll(() => Math.abs(offsetOf(slideOf('B')) + 80)).toBeLessThan(3);
      expect(part('carousel')).toHaveAttribute('data-dragging');
      await pointer.move(centreOf(track(), -150));
      await pointer.up();
      await comesTo('C');
      expect(part('carousel')).not.toHaveAttribute('data-dragging');
    });
  },
);

test('a drag goes on when the slide under the finger is removed', async () => {
  const { update } = await mount({ defaultIndex: 1 });
  await touch.down(centreOf(track(), 150));
  await touch.move(centreOf(track(), 70));
  await update({ slides: cards('ACDE') });
  await touch.move(centreOf(track(), -150));
  await touch.up();
  await comesTo('D');
  expect(part('carousel')).not.toHaveAttribute('data-dragging');
});

test('slides of plain text are known by their words', async () => {
  const { update, changes } = await mount({ slides: [...'ABB'], defaultIndex: 1 });
  await update({ slides: [...'XABB'] });
  await comesTo('B');
  expect(changes()).toEqual([2]);
});

test('a parent that sets the index with the slides, or before them, has its way', async () => {
  const { update, changes } = await mount({ slides: cards('AB'), index: 4 });
  await update({ slides: cards('ABCDE') });
  await comesTo('E');
  await update({ slides: cards('XABCDE'), index: 1 });
  await comesTo('A');
  expect(changes()).toEqual([]);
});

test.each(pointers)('a %s drag goes on when a sibling suspends', async (_, pointer) => {
  const Sibling = ({ promise }) => (promise ? use(promise) : null);
  const { update, changes } = await mount({}, (carousel, promise) => (
    <Suspense>
      {carousel}
      <Sibling promise={promise} />
    </Suspense>
  ));
  const [from, via, to] = [150, 80, -150].map((dx) => centreOf(track(), dx));
  await pointer.down(from);
  await pointer.move(via);
  await update({}, new Promise(() => {}));
  expect(track().checkVisibility()).toBe(false);
  await update();
  await pointer.move(to);
  await pointer.up();
  await comesTo('B');
  expect(changes()).toEqual([1]);
});

describe('a slide that a stylesheet hides', () => {
  function hide(selector) {
    return render(<style>{`@media (min-width: 1px) { ${selector} { display: none } }`}</style>);
  }

  test('does not count, and does once it shows', async () => {
    const rule = hide('.detent-carousel-slide:nth-child(2)');
    await mount({ slides: cards('ABCD') });
    expect(parts('carousel-dot')).toHaveLength(3);
    await mouse.click(button('Next'));
    await comesTo('C');
    rule.unmount();
    await expect.poll(() => parts('carousel-dot').length).toBe(4);
    await comesTo('C');
    hide('.detent-carousel-slide:first-child');
    await expect.poll(() => slideOf('C').ariaLabel).toBe('2 of 3');
  });

  test('takes its thumbnail with it, and leaves a loop its gap', async () => {
    hide('.detent-carousel-slide:is(:first-child, :last-child)');
    const style = { '--detent-carousel-slides': 1.5 };
    await mount({ thumbnails: [...'abcde'], isLooping: true, defaultIndex: 2, style });
    expect(part('carousel-thumbnails').textContent).toBe('bcd');
    expect(box(slideOf('B')).left - box(slideOf('D')).right).toBeCloseTo(16, -0.5);
  });
});
