import { Carousel, CarouselSlide, CarouselThumbnails, CarouselTrack } from 'detent-ui';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, emulate, frame, keys, mouse, sleep, touch } from '../../support/input';
import { box, isVisible, part, parts, render } from '../../support/render';

const cards = (count) =>
  Array.from({ length: count }, (_, index) => (
    <div key={index} style={{ height: 120 }}>
      {index}
    </div>
  ));
const inView = (slides) => ({ '--detent-carousel-slides': slides });
const button = (name) => page.getByRole('button', { name, exact: true }).element();
const track = () => part('carousel-track');
const slides = () => parts('carousel-slide');
const live = () => slides().flatMap((slide, index) => (slide.inert ? [] : index));
const current = () => document.querySelector('[aria-current]').ariaLabel;
const offsetOf = (index) => box(slides()[index]).left - box(track()).left;
const offCentre = (index) => centreOf(slides()[index]).x - centreOf(track()).x;
const comesTo = (read, expected) =>
  expect.poll(() => Math.abs(read() - expected), { timeout: 5000 }).toBeLessThan(2);
const pointers = Object.entries({ mouse, touch });

async function mount(props?, outer?) {
  const onIndexChange = vi.fn();
  render(
    <div {...outer}>
      <Carousel aria-label="Cards" slides={cards(7)} onIndexChange={onIndexChange} {...props} />
    </div>,
  );
  await frame();
  await frame();
  return () => onIndexChange.mock.calls.flat();
}

const renderStatic = (ui) =>
  render(<div dangerouslySetInnerHTML={{ __html: renderToString(ui) }} />);

describe('step', () => {
  test.each([
    [{ step: 'page' }, ['1', '4', '5'], [3, 4, 3]],
    [{ step: 2 }, ['1', '3', '5'], [2, 4, 2]],
    [{ step: 'page', defaultIndex: 1 }, ['1', '4', '5'], [3, 4, 3]],
    [{ step: 'page', isLooping: true }, ['1', '4', '7'], [3, 6, 0, 6]],
    [{ step: 'page', align: 'center' }, ['1', '4', '7'], [3, 6, 3]],
    [{ step: 99 }, ['1', '5'], [4, 0]],
  ])('%j has its dots, and goes on three times and back', async (props, dots, expected) => {
    const changes = await mount({ ...props, style: inView(3) });
    expect(parts('carousel-dot').map((dot) => dot.ariaLabel[0])).toEqual(dots);
    for (const name of ['Next', 'Next', 'Next', 'Previous']) await mouse.click(button(name));
    expect([changes(), current()]).toEqual([expected, `${expected.at(-1) + 1} of 7`]);
  });

  test('a swipe goes a whole page, either way', async () => {
    const changes = await mount({ step: 'page', style: inView(3) });
    await touch.drag(centreOf(track(), 60), centreOf(track(), -60));
    await comesTo(() => offsetOf(3), 0);
    expect(live()).toEqual([3, 4, 5]);
    await touch.drag(centreOf(track(), -60), centreOf(track(), 60));
    await comesTo(() => offsetOf(0), 0);
    expect(changes()).toEqual([3, 0]);
  });

  test.each([0, -1, 'x', {}, Infinity])('a step of %s is named, and is 1', async (step) => {
    await mount({ step });
    expect(parts('carousel-dot')).toHaveLength(7);
    for (const message of takeConsole()) expect(message).toContain('step must be above 0');
  });
});

describe('the wheel', () => {
  test.each([
    ['ltr', 60],
    ['rtl', -60],
  ])('moves it sideways in %s, and leaves the page its scroll', async (dir, deltaX) => {
    const changes = await mount({}, { dir, style: { height: 3000 } });
    await mouse.move(track());
    await mouse.wheel(deltaX, 10);
    await comesTo(() => offsetOf(1), 0);
    expect(scrollY).toBe(0);
    await mouse.wheel(deltaX / 2, 50);
    await expect.poll(() => scrollY).toBeGreaterThan(0);
    expect(changes()).toEqual([1]);
    scrollTo(0, 0);
  });

  test('is left to a scroller in a slide', async () => {
    const wide = (
      <div key="wide" id="wide" style={{ overflow: 'auto' }}>
        <div style={{ width: 2000, height: 120 }} />
      </div>
    );
    const changes = await mount({ slides: [wide, 'Two'] });
    await mouse.move(track());
    await mouse.wheel(100, 0);
    await expect.poll(() => document.getElementById('wide').scrollLeft).toBeGreaterThan(0);
    expect(changes()).toEqual([]);
  });
});

describe('free scrolling', () => {
  const free = { isFreeScrolling: true, style: inView(3) };

  test('rests where a drag leaves it, with only whole slides in reach', async () => {
    const changes = await mount(free);
    await mouse.down(centreOf(track(), 100));
    await mouse.move(centreOf(track(), -100));
    await sleep(400);
    await mouse.up();
    await sleep(400);
    await comesTo(() => offsetOf(0), -200);
    expect([changes(), live()]).toEqual([[1], [2, 3]]);
  });

  test('follows the wheel, and Previous goes the rest of the way back', async () => {
    const changes = await mount(free);
    await mouse.move(track());
    await mouse.wheel(40, 0);
    await expect.poll(live).toEqual([1, 2]);
    expect(button('Previous')).not.toHaveAttribute('aria-disabled');
    await mouse.click(button('Previous'));
    await comesTo(() => offsetOf(0), 0);
    expect([changes(), live()]).toEqual([[], [0, 1, 2]]);
    expect(button('Previous')).toHaveAttribute('aria-disabled');
  });
});

describe('centred', () => {
  test.each([
    [false, [0, 1]],
    [true, [0, 1, 6]],
  ])('every slide comes to the middle, with isLooping=%s', async (isLooping, first) => {
    await mount({ align: 'center', isLooping, style: inView(3) });
    await comesTo(() => offCentre(0), 0);
    expect(live()).toEqual(first);
    await mouse.click(button('7 of 7'));
    await comesTo(() => offCentre(6), 0);
  });

  test("so it is in the server's HTML", () => {
    renderStatic(
      <Carousel slides={cards(5)} align="center" defaultIndex={2} style={inView(1.5)} />,
    );
    expect(offCentre(2)).toBeCloseTo(0, 0);
  });
});

describe('a fade', () => {
  const visible = () => slides().flatMap((slide, index) => (isVisible(slide) ? index : []));
  const distanceOf = (index) =>
    Math.round(Math.hypot(offsetOf(index), box(slides()[index]).top - box(track()).top));

  test.each([{}, { dir: 'rtl' }, { orientation: 'vertical' }, { isLooping: true }])(
    'shows two slides in one place, and then one: %j',
    async (props) => {
      const style = { ...inView(3), '--detent-carousel-fade-duration': '60s' };
      await mount({ transition: 'fade', defaultIndex: 2, style, ...props });
      expect(visible()).toEqual([2]);
      await mouse.click(button('Next'));
      expect([visible(), live(), distanceOf(2), distanceOf(3)]).toEqual([[2, 3], [3], 0, 0]);
      expect(+getComputedStyle(slides()[3]).opacity).toBeLessThan(0.5);
      for (const animation of document.getAnimations()) animation.finish();
      expect(visible()).toEqual([3]);
    },
  );

  test('follows a swipe, at once under reduced motion', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    await mount({ transition: 'fade' });
    await touch.drag(centreOf(track(), 130), centreOf(track(), -130));
    expect([visible(), distanceOf(1)]).toEqual([[1], 0]);
  });

  test("starts right in the server's HTML", () => {
    renderStatic(<Carousel slides={cards(5)} transition="fade" defaultIndex={2} />);
    expect([visible(), distanceOf(2)]).toEqual([[2], 0]);
  });
});

describe('thumbnails', () => {
  test.each(['ltr', 'rtl'])(
    'follow the slides, and scroll to the current one in %s',
    async (dir) => {
      const changes = await mount({ slides: cards(20), thumbnails: cards(20) }, { dir });
      expect(parts('carousel-dot')).toEqual([]);
      await mouse.click(button('3 of 20'));
      await mouse.click(button('Next'));
      expect([changes(), current()]).toEqual([[2, 3], '4 of 20']);
      track().focus();
      await keys('{End}');
      const row = part('carousel-thumbnails');
      const beyond = () => Math.abs(centreOf(button('20 of 20')).x - centreOf(row).x);
      await expect.poll(beyond, { timeout: 5000 }).toBeLessThan(box(row).width / 2 - 20);
    },
  );

  test('are one tab stop, and the arrows reach those that share the last position', async () => {
    const children = (
      <>
        <CarouselTrack>
          {cards(5).map((card) => (
            <CarouselSlide key={card.key}>{card}</CarouselSlide>
          ))}
        </CarouselTrack>
        <CarouselThumbnails />
      </>
    );
    const changes = await mount({ children, style: inView(3) });
    expect(part('carousel-thumbnails').textContent).toBe('12345');
    track().focus();
    await keys('{Tab}');
    for (const name of ['2', '3', '4', '5', '5']) {
      await keys('{ArrowRight}');
      expect(button(`${name} of 5`)).toHaveFocus();
    }
    await keys('{Home}');
    expect(changes()).toEqual([1, 2, 0]);
    expect(parts('carousel-thumbnail').map((each) => each.tabIndex)).toEqual([0, -1, -1, -1, -1]);
  });

  test('stay with a controlled index', async () => {
    const changes = await mount({ index: 1, thumbnails: cards(7) });
    await mouse.click(button('4 of 7'));
    expect([changes(), current()]).toEqual([[3], '2 of 7']);
  });
});

describe('a peeking slide', () => {
  test.each(pointers)(
    'comes into view at a %s click, which is no other click',
    async (_, pointer) => {
      const heard = vi.fn();
      const changes = await mount({ style: inView(2.5) }, { onClick: heard, onPointerDown: heard });
      await pointer.click(centreOf(track(), 190));
      await comesTo(() => offsetOf(1), 0);
      expect(heard).not.toHaveBeenCalled();
      await pointer.click(slides()[2]);
      expect([changes(), heard.mock.calls.length]).toEqual([[1], 2]);
    },
  );

  test('may be the last one, before the first of a loop', async () => {
    const changes = await mount({ align: 'center', isLooping: true, style: inView(1.5) });
    await mouse.click(centreOf(track(), -190));
    await comesTo(() => offCentre(6), 0);
    expect(changes()).toEqual([6]);
  });
});

test('slides in fragments count one by one, on the server too', async () => {
  const nested = (
    <>
      <p>A</p>
      <>{cards(2)}</>
      {false}
      <>{cards(1)}</>
    </>
  );
  const composed = (
    <Carousel>
      <CarouselTrack>
        <>
          <CarouselSlide />
          <CarouselSlide />
        </>
      </CarouselTrack>
    </Carousel>
  );
  expect(renderToString(composed)).toContain('aria-label="2 of 2"');
  await mount({ slides: nested });
  expect(slides().map((slide) => slide.textContent)).toEqual(['A', '0', '1', '0']);
});

describe.each([{ scale: '0.5' }, { transform: 'scale(1.25)' }, { zoom: 0.5 }])(
  'under %j',
  (style) => {
    test.each(pointers)('the slides stay with a %s', async (_, pointer) => {
      await mount({ defaultIndex: 1 }, { style });
      await pointer.down(centreOf(track(), 40));
      await pointer.move(centreOf(track(), -40));
      await comesTo(() => offsetOf(1), -80);
      await pointer.up();
    });
  },
);

test.each([2, 3])('a loop of %i slides that are all in view has nowhere to go', async (count) => {
  await mount({ slides: cards(count), isLooping: true, style: inView(count) });
  expect(button('Next')).toHaveAttribute('aria-disabled', 'true');
  expect([parts('carousel-dot'), live().length]).toEqual([[], count]);
});

test.each(['dot', 'thumbnail'])('the focus outlives a %s whose slide goes', async (name) => {
  const ui = (count) => (
    <Carousel
      aria-label="Cards"
      defaultIndex={4}
      slides={cards(count)}
      thumbnails={name === 'thumbnail' && cards(count)}
    />
  );
  const { rerender } = render(ui(5));
  await sleep(100);
  parts(`carousel-${name}`)[4].focus();
  rerender(ui(3));
  await expect.poll(() => document.activeElement.ariaLabel).toBe('3 of 3');
});
