import EmblaCarousel, { type EmblaOptionsType } from 'embla-carousel';
import { windowOf } from '../../dom/element.js';
import { prefersReducedMotion } from '../../dom/motion.js';
import { measure, slidesIn, type Flow, type Layout } from './layout.js';

/** Moves the slides of one layout. Offsets and distances are pixels towards the last slide. */
export interface Scroller {
  layout: Layout;
  /** The position that it is at, or on its way to. */
  position(): number;
  /** Where the slides are now. */
  offset(): number;
  /** Where the slides will come to rest. */
  destination(): number;
  /** `sign` is the way round a loop, and 0 is the shorter. */
  goTo(position: number, sign?: number): void;
  jumpTo(position: number): void;
  /** Puts the slides at an offset, and keeps them there. An end resists. */
  holdAt(offset: number): void;
  glideBy(distance: number, glide: keyof typeof GLIDES): void;
  destroy(): void;
}

/** In Embla's units. `follow` is close behind the fingers, yet smooth for a notch of a wheel. */
const GLIDES = {
  snap: { duration: 25, friction: 0.68 },
  coast: { duration: 35, friction: 0.68 },
  follow: { duration: 8, friction: 0.5 },
};

/** The share of a drag past an end that the slides follow. */
const GIVE = 0.3;

/** Every option is given, as any other would come from the app's `globalOptions`. */
function optionsFor(strip: HTMLElement, flow: Flow): Required<EmblaOptionsType> {
  return {
    container: strip,
    slides: slidesIn(strip),
    axis: flow.orientation === 'vertical' ? 'y' : 'x',
    direction: flow.direction,
    align: flow.align,
    containScroll: flow.align === 'start' && 'trimSnaps',
    loop: flow.isLooping,
    duration: GLIDES.snap.duration,
    active: true,
    startIndex: 0,
    slidesToScroll: 1,
    inViewThreshold: 0,
    // An empty object would be merged with the app's.
    breakpoints: null as never,
    // Embla only moves the slides. Input and changes of layout are ours to watch.
    watchDrag: false,
    watchFocus: false,
    watchResize: false,
    watchSlides: false,
    dragFree: false,
    dragThreshold: 0,
    skipSnaps: false,
  };
}

/** Whether Embla can work here. A test's DOM lays nothing out, and neither does a hidden frame. */
export function canScroll(strip: Element): boolean {
  const view: Partial<typeof globalThis> = windowOf(strip);
  const hasTools = view.matchMedia && view.ResizeObserver && view.IntersectionObserver;
  // The document of a `<template>` has no root element.
  return !!hasTools && !!strip.ownerDocument.documentElement?.offsetWidth;
}

export function createScroller(strip: HTMLElement, flow: Flow): Scroller {
  const embla = EmblaCarousel(strip.parentElement!, optionsFor(strip, flow));
  const layout = measure(strip, flow, embla.scrollSnapList());
  const isLoop = !!layout.row?.period;
  // Embla has no public way to move by pixels. Because of this call, its version is pinned.
  const { animation, limit, location, scrollBody, scrollTo, target } = embla.internalEngine();

  return {
    layout,
    position: embla.selectedScrollSnap,
    offset: () => -location.get(),
    destination: () => -target.get(),
    goTo(position, sign) {
      const isInstant = prefersReducedMotion(strip);
      // Only a step to a neighbour can be told which way round to go.
      const step = sign === 1 ? embla.scrollNext : embla.scrollPrev;
      const isStep = isLoop && sign && position < layout.count;
      while (isStep && embla.selectedScrollSnap() !== position) step(isInstant);
      embla.scrollTo(position, isInstant);
    },
    jumpTo: (position) => embla.scrollTo(position, true),
    holdAt(offset) {
      const inside = isLoop ? limit.removeOffset(-offset) : limit.constrain(-offset);
      animation.stop();
      target.set(isLoop ? inside : inside + (-offset - inside) * GIVE);
      scrollBody.useDuration(0).seek();
      animation.render(1);
    },
    glideBy(distance, glide) {
      const { duration, friction } = GLIDES[glide];
      const to = target.get() - distance;
      scrollBody.useFriction(friction).useDuration(prefersReducedMotion(strip) ? 0 : duration);
      scrollTo.distance((isLoop ? to : limit.constrain(to)) - target.get(), glide === 'snap');
    },
    destroy: embla.destroy,
  };
}
