import { Button, Carousel, CarouselSlide, CarouselTrack, ToastRegion } from 'detent-ui';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, frame, mouse, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';
import { button, mountRegion, rest } from '../../support/toast';

const pointers = Object.entries({ mouse, touch });
const cards = (names) =>
  [...names].map((name) => (
    <div key={name} style={{ height: 250 }}>
      {name}
    </div>
  ));
const Cards = (props) => <Carousel aria-label="Cards" slides={cards('ABC')} {...props} />;
const measured = () => expect.poll(() => part('carousel-slide[inert]')).toBeTruthy();
const swipe = (pointer, element) =>
  pointer.drag(...[150, 50, -150].map((x) => centreOf(element, x)));

describe('a carousel in a slide', () => {
  async function mount(inner?, outer?) {
    const [onInner, onOuter] = [vi.fn(), vi.fn()];
    const slides = [<Cards key="inner" onIndexChange={onInner} {...inner} />, ...cards('XY')];
    render(<Cards slides={slides} onIndexChange={onOuter} {...outer} />);
    await measured();
    await frame();
    const changes = () => [onInner, onOuter].map((heard) => heard.mock.calls.flat());
    return { changes, track: parts('carousel-track')[1] };
  }

  test('passes a click on, and the next click elsewhere counts', async () => {
    const [onClick, onPointerDown] = [vi.fn(), vi.fn()];
    render(
      <div onPointerDown={onPointerDown}>
        <Cards slides={[<Cards key="inner" />, 'X']} />
      </div>,
    );
    render(<button onClick={onClick}>Elsewhere</button>);
    await measured();
    await mouse.click(parts('carousel-track')[1]);
    await mouse.click(button('Elsewhere'));
    expect([onPointerDown.mock.calls.length, onClick.mock.calls.length]).toEqual([1, 1]);
  });

  test.each(pointers)('leaves a %s drag to the outer, if it has one slide', async (_, pointer) => {
    const { changes, track } = await mount({ slides: cards('A') });
    await swipe(pointer, track);
    await expect.poll(changes).toEqual([[], [1]]);
  });

  test('takes only the swipes along itself', async () => {
    const { changes, track } = await mount({}, { orientation: 'vertical' });
    await swipe(touch, track);
    await expect.poll(changes).toEqual([[1], []]);
    await touch.drag(centreOf(track, 0, 100), centreOf(track, 0, -120));
    await expect.poll(changes).toEqual([[1], [1]]);
  });

  test('ends at its last slide, though the outer loops', async () => {
    const { track } = await mount({ defaultIndex: 2 }, { isLooping: true });
    await expect.poll(() => box(track.firstChild.lastChild).left).toBeCloseTo(box(track).left, 0);
  });

  test("has a pause button that is not the outer's", async () => {
    render(
      <Carousel aria-label="Outer" autoplay>
        <CarouselTrack>
          <CarouselSlide>
            <Cards autoplay />
          </CarouselSlide>
          <CarouselSlide />
        </CarouselTrack>
      </Carousel>,
    );
    await expect.poll(() => parts('button[slot=play]').length).toBe(2);
  });
});

test.each(pointers)('a %s drag from a button leaves it unpressed', async (_, pointer) => {
  const onPress = vi.fn();
  render(<Cards slides={[<Button key="a" style={{ width: '100%' }} onPress={onPress} />, 'B']} />);
  await measured();
  const start = centreOf(part('button'));
  await pointer.drag(start, { ...start, x: start.x + 30 }, { ...start, x: start.x + 60 });
  await expect.poll(() => part('button').dataset.pressed).toBeUndefined();
  expect(onPress).not.toHaveBeenCalled();
});

test('a drag in editable text selects it', async () => {
  const onIndexChange = vi.fn();
  const text = <p key="a" contentEditable dangerouslySetInnerHTML={{ __html: 'on '.repeat(17) }} />;
  render(<Cards slides={[text, 'B']} onIndexChange={onIndexChange} />);
  await measured();
  await swipe(mouse, document.querySelector('p'));
  expect([`${getSelection()}`, onIndexChange.mock.calls]).toEqual([
    expect.stringMatching('on'),
    [],
  ]);
});

test('a finger moves it on a page that has a toast region', async () => {
  const onIndexChange = vi.fn();
  render(<Cards onIndexChange={onIndexChange} />);
  render(<ToastRegion />);
  await measured();
  await rest();
  await swipe(touch, part('carousel-track'));
  await expect.poll(() => onIndexChange.mock.calls).toEqual([[1]]);
});

test('a tap on one in a toast does not hold the toast for good', async () => {
  const [{ toast }, onClose] = [mountRegion(), vi.fn()];
  const id = toast(<Cards />, { timeout: 0, onClose });
  await measured();
  await rest();
  await touch.click(part('carousel-track'));
  toast.update(id, { timeout: 1 });
  await expect.poll(() => onClose.mock.calls).toEqual([['timeout']]);
});
