import { Button, Carousel, CarouselSlide, CarouselTrack, Slider, ThemeProvider } from 'detent-ui';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import {
  centreOf,
  emulate,
  frame,
  keys,
  mouse,
  setHidden,
  sleep,
  touch,
} from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { at, press, values } from '../../support/slider';

const links = (count) =>
  Array.from({ length: count }, (_, index) => (
    <div key={index} style={{ height: 120 }}>
      <a href={`#${index}`}>Link {index}</a>
    </div>
  ));
const button = (name) => page.getByRole('button', { name, exact: true }).element();
const track = () => part('carousel-track');
const status = () => part('carousel-status').textContent;

/** The slides that lie wholly inside the track, by index. */
function seen() {
  const frameBox = box(track());
  const isInside = ({ left, right, top, bottom }) =>
    left > frameBox.left - 2 &&
    right < frameBox.right + 2 &&
    top > frameBox.top - 2 &&
    bottom < frameBox.bottom + 2;
  return parts('carousel-slide').flatMap((slide, index) => (isInside(box(slide)) ? index : []));
}
const comesTo = (...indexes) => expect.poll(seen, { timeout: 3000 }).toEqual(indexes);

async function mount(props?, outer?) {
  const onIndexChange = vi.fn();
  const ui = (more?, moreOuter?) => (
    <div {...outer} {...moreOuter}>
      <Carousel
        aria-label="Links"
        slides={links(7)}
        onIndexChange={onIndexChange}
        {...props}
        {...more}
      />
    </div>
  );
  const { rerender } = render(ui());
  await frame();
  await frame();
  return {
    changes: () => onIndexChange.mock.calls.flat(),
    update: (...more) => rerender(ui(...more)),
  };
}

test('buttons, dots and keys move it, and it says where it is', async () => {
  const { changes } = await mount();
  expect(button('Previous')).toHaveAttribute('aria-disabled');
  await mouse.click(button('Next'));
  await mouse.click(button('3 of 7'));
  expect(status()).toBe('3 of 7');
  await comesTo(2);
  await keys('{ArrowRight}{End}{ArrowRight}');
  expect(button('7 of 7')).toHaveFocus();
  expect(changes()).toEqual([1, 2, 3, 6]);
  expect([
    part('carousel').ariaRoleDescription,
    part('carousel-slide').ariaRoleDescription,
  ]).toEqual(['carousel', 'slide']);
});

test.each([
  ['left to right', {}, {}, [-130, 0], '{ArrowRight}'],
  ['right to left', {}, { dir: 'rtl' }, [130, 0], '{ArrowLeft}'],
  ['vertically', { orientation: 'vertical' }, {}, [0, -110], '{ArrowDown}'],
])('a swipe and a key go on, %s', async (_, props, outer, by, key) => {
  await mount(props, outer);
  // Over half a slide, so that its speed does not matter.
  await touch.drag(centreOf(track(), -by[0], -by[1]), centreOf(track(), ...by));
  await comesTo(1);
  track().focus();
  await keys(key);
  await comesTo(2);
});

test('a controlled index is the truth, and one out of range shows the last slide', async () => {
  const { changes, update } = await mount({ index: 2 });
  await mouse.click(button('Next'));
  await sleep(300);
  await comesTo(2);
  update({ index: 40 });
  await comesTo(6);
  expect(changes()).toEqual([3]);
});

test('Tab never goes to an unseen slide, and focus leaves one that moves away', async () => {
  await mount({ defaultIndex: 2 }, { style: { '--detent-carousel-slides': 2.5 } });
  track().focus();
  const stops = [];
  for (let count = 0; count < 3; count++)
    stops.push((await keys('{Tab}'), document.activeElement.textContent));
  expect([stops, seen()]).toEqual([
    ['Link 2', 'Link 3', ''],
    [2, 3],
  ]);
  parts('carousel-slide')[2].querySelector('a').focus();
  await keys('{ArrowRight}');
  expect(track()).toHaveFocus();
});

test('it measures again when revealed, when more slides fit, and when slides change', async () => {
  const { changes, update } = await mount({ defaultIndex: 3 }, { hidden: true });
  update({}, { hidden: false });
  await comesTo(3);
  update({}, { hidden: false, style: { '--detent-carousel-slides': 3 } });
  await comesTo(3, 4, 5);
  expect(parts('carousel-dot')).toHaveLength(5);
  update({ slides: links(2) }, { hidden: false });
  await comesTo(1);
  await expect.poll(status).toBe('2 of 2');
  expect(changes()).toEqual([]);
});

test.each([
  [0, []],
  [1, []],
  [2, [1, 0, 1]],
  [7, [1, 0, 6]],
])('a loop of %i goes next, back and back', async (count, expected) => {
  const { changes } = await mount({ slides: links(count), isLooping: true });
  for (const name of ['Next', 'Previous', 'Previous']) await mouse.click(button(name));
  expect(changes()).toEqual(expected);
  if (count) await comesTo(expected.at(-1) ?? 0);
  expect(button('Next').hasAttribute('aria-disabled')).toBe(count < 2);
});

test.each(Object.entries({ mouse, touch }))(
  'a slider in a slide keeps its %s drags and its keys',
  async (_, pointer) => {
    const { changes } = await mount({
      slides: [<Slider key="a" label="Inner" defaultValue={90} />, 'Two'],
    });
    await pointer.drag(at(80), at(40), at(10));
    await press(0, '{ArrowRight}');
    expect([values(), changes()]).toEqual([[11], []]);
  },
);

test("the server's HTML shows the starting slide before any script runs", () => {
  render(
    <div
      dangerouslySetInnerHTML={{
        __html: renderToString(<Carousel aria-label="Links" slides={links(7)} defaultIndex={2} />),
      }}
    />,
  );
  expect([seen(), parts('carousel-slide')[2].ariaLabel]).toEqual([[2], '3 of 7']);
});

test('a lazy image loads when its slide is next, and no sooner', async () => {
  const slides = [0, 1, 2, 3].map((index) => (
    <img key={index} alt="" loading="lazy" src="data:," style={{ height: 90 }} />
  ));
  await mount({ slides });
  const lazy = () => [...document.images].map((image) => image.loading === 'lazy');
  await expect.poll(lazy).toEqual([true, false, true, true]);
  await mouse.click(button('Next'));
  await expect.poll(lazy).toEqual([false, false, false, true]);
});

describe('autoplay', () => {
  const playing = { autoplay: true, playInterval: 80, slides: links(3) };
  async function isStill(changes) {
    const count = changes().length;
    await sleep(250);
    return changes().length === count;
  }

  test('resumes only when hover, focus, a drag, a hidden tab and the pause have all gone', async () => {
    const { changes } = await mount(playing);
    await expect.poll(() => changes().slice(0, 3)).toEqual([1, 2, 0]);
    expect(part('carousel-status').ariaLive).toBe('off');
    await mouse.click(button('Pause'));
    setHidden(true);
    const releases = [
      () => mouse.click(button('Play')),
      async () => (await mouse.move(track()), setHidden(false)),
      async () => (track().focus(), await mouse.move({ x: 5, y: 5 })),
      async () => (await touch.down(track()), track().blur()),
      () => touch.cancel(),
    ];
    for (const release of releases) {
      expect(await isStill(changes)).toBe(true);
      await release();
    }
    expect(await isStill(changes)).toBe(false);
  });

  test('starts paused under reduced motion', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    const { changes } = await mount(playing);
    expect(await isStill(changes)).toBe(true);
    await mouse.click(button('Play'));
    expect(await isStill(changes)).toBe(false);
  });

  test('adds a pause button to a composition that has none', async () => {
    await mount({
      ...playing,
      children: (
        <CarouselTrack>
          <CarouselSlide>One</CarouselSlide>
        </CarouselTrack>
      ),
    });
    expect(button('Pause')).toBeVisible();
  });
});

test("a slide's content takes the theme from above the carousel, not the carousel's own", async () => {
  render(
    <ThemeProvider color="green">
      <Carousel aria-label="Links" color="pink" slides={<Button>Buy</Button>} />
    </ThemeProvider>,
  );
  await frame();
  expect(button('Buy')).toHaveClass('detent-color-green');
  expect(button('Next')).toHaveClass('detent-color-pink');
});
