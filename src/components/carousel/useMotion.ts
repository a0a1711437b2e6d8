import useEmblaCarousel, { type UseEmblaCarouselType } from 'embla-carousel-react';
import {
  useEffect,
  useRef,
  useState,
  type PointerEventHandler,
  type RefCallback,
  type RefObject,
} from 'react';
import type { Orientation } from '../../interactions/geometry.js';
import { prefersReducedMotion } from '../../interactions/motion.js';
import { useControlled } from '../../interactions/useControlled.js';
import { useDirection } from '../../interactions/useDirection.js';
import { useEvent } from '../../interactions/useEvent.js';
import { clamp } from '../../model/numbers.js';

type Embla = NonNullable<UseEmblaCarouselType[1]>;

export interface MotionOptions {
  /** The position, from 0 (controlled). */
  index?: number;
  /** The position at first (uncontrolled). */
  defaultIndex?: number;
  onIndexChange?: (index: number) => void;
  /** Whether the first slide follows the last. */
  isLooping?: boolean;
  /** @default 'horizontal' */
  orientation?: Orientation;
}

interface Layout {
  slides: HTMLElement[];
  count: number;
  /** How many slides are wholly in view at each position. */
  fits: number[];
}

export interface Motion {
  trackRef: RefCallback<HTMLElement>;
  /** For the root. */
  onPointerDownCapture: PointerEventHandler;
  index: number;
  layout: Layout | undefined;
  isDragging: boolean;
  goTo(index: number): void;
  /** With `wraps`, an end leads to the other even if the slides do not loop. */
  step(sign: 1 | -1, wraps: boolean): void;
}

function measure(embla: Embla, orientation: Orientation): Layout {
  const size = orientation === 'vertical' ? 'offsetHeight' : 'offsetWidth';
  const slides = embla.slideNodes();
  const sizes = slides.map((slide) => slide[size]);
  const container = embla.containerNode();
  const gap = parseFloat(container.ownerDocument.defaultView!.getComputedStyle(container).gap) || 0;
  const fits = slides.map((_, first) => {
    let [count, room] = [0, container[size] + gap];
    // Each size is rounded, hence the pixel of slack.
    while (
      count < slides.length &&
      (room -= sizes[(first + count) % slides.length]! + gap - 1) >= 0
    )
      count++;
    return Math.max(count, 1);
  });
  return { slides, fits, count: slides.length && embla.scrollSnapList().length };
}

/** Keeps Embla and an index in step. Every move goes through Embla, and the index is the truth. */
export function useMotion(rootRef: RefObject<Element | null>, props: MotionOptions): Motion {
  const { orientation = 'horizontal', isLooping = false } = props;
  const [asked, setIndex] = useControlled(
    props.index,
    props.defaultIndex ?? 0,
    props.onIndexChange,
  );
  const [layout, setLayout] = useState<Layout>();
  const index = clamp(Math.trunc(asked) || 0, 0, Math.max((layout?.count ?? Infinity) - 1, 0));
  const [startIndex] = useState(index);
  const [isDragging, setDragging] = useState(false);
  const [selections, setSelections] = useState(0);

  const direction = useDirection(rootRef);

  // Embla listens to mouse and touch events, so it cannot see that a control has claimed the pointer.
  const pressRef = useRef<Event>(undefined);
  const watchDrag = useEvent(
    (embla: Embla, { target }: Event) =>
      !pressRef.current?.defaultPrevented &&
      (target as Element).closest('.detent-carousel-track') === embla.rootNode(),
  );
  const [trackRef, embla] = useEmblaCarousel({
    axis: orientation === 'vertical' ? 'y' : 'x',
    align: 'start',
    loop: isLooping,
    direction,
    startIndex,
    watchDrag,
    watchFocus: false,
  });

  const isInstant = (moving: Embla) => prefersReducedMotion(moving.rootNode());
  const onSelect = useEvent((moving: Embla) => {
    if (moving.selectedScrollSnap() === index) return;
    setIndex(moving.selectedScrollSnap());
    setSelections((count) => count + 1);
  });
  const onLayout = useEvent((moving: Embla) => setLayout(measure(moving, orientation)));

  useEffect(() => {
    if (!embla) return;
    const release = () => setDragging(false);
    const listeners = [
      ['select', onSelect],
      ['reInit', onLayout],
      ['reInit', release],
      ['pointerDown', () => setDragging(true)],
      ['pointerUp', release],
    ] as const;
    for (const [type, listener] of listeners) embla.on(type, listener);
    onLayout(embla);
    return () => listeners.forEach(([type, listener]) => embla.off(type, listener));
  }, [embla, onSelect, onLayout]);

  // After a new layout, or a restart by Activity, it jumps to the index. After a move that the
  // parent refused, it goes back.
  const shownRef = useRef({ embla, layout });
  useEffect(() => {
    const isNew = shownRef.current.embla !== embla || shownRef.current.layout !== layout;
    shownRef.current = { embla, layout };
    if (embla && layout && embla.selectedScrollSnap() !== index)
      embla.scrollTo(index, isNew || isInstant(embla));
  }, [embla, index, layout, selections]);

  const last = (layout?.count ?? 1) - 1;
  const goTo = useEvent((to: number) => embla?.scrollTo(clamp(to, 0, last), isInstant(embla)));
  const step = useEvent((sign: 1 | -1, wraps: boolean) => {
    if (!embla) return;
    const canGo = sign > 0 ? embla.canScrollNext() : embla.canScrollPrev();
    if (canGo) embla[sign > 0 ? 'scrollNext' : 'scrollPrev'](isInstant(embla));
    else if (wraps) goTo(sign > 0 ? 0 : last);
  });

  return {
    trackRef,
    onPointerDownCapture: (event) => void (pressRef.current = event.nativeEvent),
    index,
    layout,
    isDragging,
    goTo,
    step,
  };
}
