import EmblaCarousel from 'embla-carousel';
import { describe, expect, onTestFinished, test } from 'vitest';
import { centreOf, mouse } from '../../support/input';
import { parts } from '../../support/render';
import { button, comesTo, mount, pointers, track } from './support';

function AppCarousel({ children, apps }) {
  const start = (viewport) => {
    const embla = EmblaCarousel(viewport);
    apps.push(embla);
    return embla.destroy;
  };
  return (
    <div ref={start} style={{ overflow: 'hidden' }}>
      <div style={{ display: 'grid', gridAutoFlow: 'column', gridAutoColumns: '100%' }}>
        <div style={{ minWidth: 0, minHeight: 120 }}>{children}</div>
        <div />
      </div>
    </div>
  );
}
const swipe = (pointer) => pointer.drag(...[150, 50, -150].map((x) => centreOf(track(), x)));

test("the app's global options for Embla change nothing, and stay", async () => {
  const options = { active: false, slidesToScroll: 2, breakpoints: { all: { loop: true } } };
  EmblaCarousel.globalOptions = options;
  onTestFinished(() => void (EmblaCarousel.globalOptions = undefined));
  await mount();
  await mouse.click(button('Next'));
  await comesTo('B');
  expect([parts('carousel-dot').length, EmblaCarousel.globalOptions]).toEqual([5, options]);
});

describe.each(pointers)("a %s drag, with the app's own Embla", (_, pointer) => {
  test('around it, moves only ours', async () => {
    const apps = [];
    const { changes } = await mount({}, (carousel) => (
      <AppCarousel apps={apps}>{carousel}</AppCarousel>
    ));
    await swipe(pointer);
    expect([changes(), apps.at(-1).selectedScrollSnap()]).toEqual([[1], 0]);
  });

  test("in a slide, moves only the app's", async () => {
    const apps = [];
    const { changes } = await mount({
      slides: [
        <AppCarousel key="a" apps={apps}>
          A
        </AppCarousel>,
        'B',
      ],
    });
    await swipe(pointer);
    expect([changes(), apps.at(-1).selectedScrollSnap()]).toEqual([[], 1]);
  });
});
