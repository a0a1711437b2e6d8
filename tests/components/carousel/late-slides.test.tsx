import { Button, Carousel, CarouselDots, CarouselSlide, CarouselTrack } from 'detent-ui';
import { Suspense, use } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frame, keys, mouse } from '../../support/input';
import { box, isVisible, part, parts, render } from '../../support/render';
import { button } from '../../support/toast';

const track = () => part('carousel-track');
const isAtStart = (slide) => isVisible(slide) && Math.abs(box(slide).left - box(track()).left) < 2;
const view = () => [
  parts('carousel-slide').find(isAtStart)?.textContent,
  parts('carousel-dot').length,
];
const slidesOf = (names) =>
  [...names].map((name) => <CarouselSlide key={name}>{name}</CarouselSlide>);

function mount(children) {
  const onIndexChange = vi.fn();
  const ui = (inside) => (
    <Carousel aria-label="Cards" defaultIndex={2} onIndexChange={onIndexChange}>
      {inside}
      <CarouselDots />
      <Button slot="next" />
    </Carousel>
  );
  const { rerender } = render(ui(children));
  return { changes: () => onIndexChange.mock.calls.flat(), update: (next) => rerender(ui(next)) };
}

test('a track that gives way to other content takes the dots with it, until it is back', async () => {
  const { changes, update } = mount(<CarouselTrack>{slidesOf('ABCDE')}</CarouselTrack>);
  await expect.poll(view).toEqual(['C', 5]);
  update(<p>No results</p>);
  await expect.poll(view).toEqual([undefined, 0]);
  await mouse.click(button('Next'));
  update(<CarouselTrack id="own">{slidesOf('WXYZ')}</CarouselTrack>);
  await expect.poll(view).toEqual(['Y', 4]);
  expect([changes(), button('Next').getAttribute('aria-controls')]).toEqual([[], 'own']);
});

test.each([
  ['a slide', <CarouselSlide key="wait" />, 4],
  ['nothing', null, 3],
])('the slide in view stays while an earlier one suspends into %s', async (_, fallback, dots) => {
  function First({ data }) {
    return <CarouselSlide>{data ? use(data) : 'A'}</CarouselSlide>;
  }
  const ui = (data?) => (
    <CarouselTrack>
      <Suspense fallback={fallback}>
        <First data={data} />
      </Suspense>
      {slidesOf('BCD')}
    </CarouselTrack>
  );
  const { update } = mount(ui());
  await expect.poll(view).toEqual(['C', 4]);
  const { promise, resolve } = Promise.withResolvers();
  update(ui(promise));
  await frame();
  await expect.poll(view).toEqual(['C', dots]);
  resolve('A');
  await expect.poll(() => isVisible(part('carousel-slide'))).toBe(true);
  await expect.poll(view).toEqual(['C', 4]);
});

test('a hidden slide does not count', async () => {
  const ui = (isHidden) => (
    <CarouselTrack>
      <CarouselSlide hidden={isHidden}>A</CarouselSlide>
      {slidesOf('BCDE')}
    </CarouselTrack>
  );
  const { changes, update } = mount(ui(true));
  await expect.poll(view).toEqual(['D', 4]);
  update(ui(false));
  await expect.poll(view).toEqual(['D', 5]);
  expect(changes()).toEqual([3]);
});

test('a missing thumbnail leaves the others with their slides', async () => {
  render(<Carousel aria-label="Cards" slides={[...'ABCD']} thumbnails={['a', null, 'c', false]} />);
  await expect
    .poll(() => parts('carousel-thumbnail').map((each) => each.textContent))
    .toEqual(['a', '2', 'c', '4']);
});

test.each([9, Infinity])(
  'an index of %d shows the last slide, from the server on',
  async (index) => {
    const ui = <Carousel aria-label="Cards" slides={[...'ABC']} index={index} isLooping />;
    const server = render(<div dangerouslySetInnerHTML={{ __html: renderToString(ui) }} />);
    expect(view()).toEqual(['C', 3]);
    server.unmount();
    render(ui);
    await expect.poll(() => part('carousel-slide').inert).toBe(true);
    await expect.poll(view).toEqual(['C', 3]);
  },
);

test('a parent that is known to answer late loses no step', async () => {
  // However busy the machine, no request grows old.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  onTestFinished(() => clock.mockRestore());
  const onIndexChange = vi.fn();
  const ui = (index) => (
    <Carousel aria-label="Cards" slides={[...'ABCDE']} {...{ index, onIndexChange }} />
  );
  const { rerender } = render(ui(0));
  await expect.poll(() => part('carousel-slide[inert]')).toBeTruthy();
  track().focus();
  await keys('{ArrowRight}');
  rerender(ui(1));
  await keys('{ArrowRight}{ArrowRight}{ArrowLeft}{ArrowLeft}');
  expect(onIndexChange.mock.calls.flat()).toEqual([1, 2, 3, 2, 1]);
});
