import useEmblaCarousel from 'embla-carousel-react';
import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  type PointerEventHandler,
  type RefCallback,
  type RefObject,
} from 'react';
import { prefersReducedMotion } from '../../dom/motion.js';
import { useDirection } from '../../dom/useDirection.js';
import { useEvent } from '../../hooks/useEvent.js';
import { clamp } from '../../model/math/numbers.js';
import { stopBeyond, wayTo } from '../../model/carousel/slides.js';
import { ABSENT, isDisplayed, loops, measure, stopsOf, type Embla, type Layout } from './layout.js';
import type { Movement } from './options.js';
import { readIndex } from './read.js';
import { useAbsentSlides } from './useAbsentSlides.js';
import { useDrag } from './useDrag.js';
import { canMeasure, useFlatLayout } from './useFlatLayout.js';
import { useFreeOffset } from './useFreeOffset.js';
import { usePosition, type PositionOptions } from './usePosition.js';
import { useWheel } from './useWheel.js';

export interface Motion {
  trackRef: RefCallback<HTMLElement>;
  /** For the root. */
  onPointerDownCapture: PointerEventHandler;
  index: number;
  layout: Layout | undefined;
  /** How many positions there are. */
  count: number;
  /** The positions that steps stop at. */
  stops: readonly number[];
  /** Where free scrolling has left the slides, in pixels. */
  offset: number | undefined;
  /** Whether there is more than one position. */
  canMove: boolean;
  isDragging: boolean;
  goTo(index: number): void;
  /** With `wraps`, an end leads to the other even if the slides do not loop. */
  step(sign: 1 | -1, wraps: boolean): void;
}

const NO_SLIDES = { slides: [], count: 0, offsets: [], row: undefined };

/** Keeps Embla and an index in step. The index is the truth. `guess` counts unmeasured slides. */
export function useMotion(
  rootRef: RefObject<Element | null>,
  props: PositionOptions,
  { orientation, align, isLooping, isFreeScrolling, step: stride }: Movement,
  guess: number,
): Motion {
  const [layout, setLayout] = useState<Layout>();
  const { index, choose, expected, carryOver } = usePosition(props, layout, guess);
  const [startIndex] = useState(index);
  const [selections, setSelections] = useState(0);
  const count = layout?.count ?? guess;
  const stops = useMemo(() => stopsOf(layout, count, stride), [layout, count, stride]);
  const canMove = !!layout && count > 1;
  const { isDragging, onPointerDownCapture, watchDrag, resume, end } = useDrag(canMove);

  const [setTrack, embla] = useEmblaCarousel({
    axis: orientation === 'vertical' ? 'y' : 'x',
    align,
    containScroll: align === 'start' && 'trimSnaps',
    dragFree: isFreeScrolling,
    loop: isLooping,
    direction: useDirection(rootRef),
    slides: `:scope > :not(${ABSENT})`,
    startIndex,
    watchDrag,
    watchResize: isDisplayed,
    watchFocus: false,
  });
  const [flatTrack, setFlatTrack] = useState<HTMLElement>();
  const forgetRemovedTrack = useEvent(() => {
    if (!layout?.count || rootRef.current?.contains(layout.strip) !== false) return;
    setLayout((known) => (known === layout ? { ...layout, ...NO_SLIDES } : known));
    setFlatTrack((known) => (known?.contains(layout.strip) ? undefined : known));
  });
  // Suspense clears the refs of what it hides, which would stop Embla in the middle of a drag.
  const trackRef = useCallback(
    (track: HTMLElement | null) => {
      if (!track) return queueMicrotask(forgetRemovedTrack);
      const isMeasurable = canMeasure(track);
      if (isMeasurable) setTrack(track);
      setFlatTrack(isMeasurable ? undefined : track);
    },
    [setTrack, forgetRemovedTrack],
  );
  const onFlatLayout = (next: Layout) => {
    carryOver(next);
    setLayout(next);
  };
  useFlatLayout(flatTrack, layout, onFlatLayout, trackRef);

  const isPlacingRef = useRef(false);
  /** `sign` is the way round a loop, and 0 is the shorter. */
  const place = useEvent((moving: Embla, to: number, isJump: boolean, sign: number = 0) => {
    const { options, scrollBody, scrollTo } = moving.internalEngine();
    const isInstant = isJump || prefersReducedMotion(moving.rootNode());
    scrollBody.useBaseFriction().useDuration(isInstant ? 0 : options.duration);
    isPlacingRef.current = true;
    scrollTo.index(to, -sign);
    isPlacingRef.current = false;
  });
  function report(to: number) {
    if (to === expected()) return;
    choose(to);
    setSelections((before) => before + 1);
  }
  function move(to: number, sign?: number) {
    if (embla) place(embla, to, false, sign);
    report(to);
  }

  const onSelect = useEvent((moving: Embla) => {
    if (isPlacingRef.current) return;
    const at = moving.selectedScrollSnap();
    if (isFreeScrolling || at === index || stops.includes(at)) return report(at);
    // A drag that ends between two stops goes on to the next.
    const sign = wayTo(index, at, count, loops(layout)) > 0 ? 1 : -1;
    move(stopBeyond(stops, at, sign, true) ?? at);
  });
  const onLayout = useEvent((moving: Embla) => {
    if (!isDisplayed(moving)) return;
    const next = measure(moving);
    if (next.count) place(moving, carryOver(next), true);
    setLayout(next);
    resume(moving);
  });

  useEffect(() => {
    if (!embla) return;
    embla.on('select', onSelect).on('reInit', onLayout).on('pointerUp', end);
    onLayout(embla);
    return () => {
      embla.off('select', onSelect).off('reInit', onLayout).off('pointerUp', end);
    };
  }, [embla, onSelect, onLayout, end]);
  useAbsentSlides(embla, layout);
  const offset = useFreeOffset(embla, isFreeScrolling);

  // It goes where the parent says, and so goes back after a move that the parent refused.
  const shownRef = useRef(layout);
  useEffect(() => {
    const isNew = shownRef.current !== layout;
    shownRef.current = layout;
    if (embla && layout && embla.selectedScrollSnap() !== index) place(embla, index, isNew);
  }, [embla, index, layout, selections, place]);

  const goTo = useEvent((to: number) => {
    const position = readIndex(to, "goTo's index");
    if (canMove && position !== undefined) move(clamp(position, 0, count - 1));
  });
  const step = useEvent((sign: 1 | -1, wraps: boolean) => {
    if (!canMove) return;
    const from = expected();
    const to = stopBeyond(stops, from, sign, wraps);
    // Free scrolling may have stopped just short of the end.
    if (to === undefined) move(from);
    else move(to, sign);
  });

  const stepLength = (layout?.offsets[stops[1]!] ?? 0) - (layout?.offsets[0] ?? 0);
  const hasWheel = canMove && orientation === 'horizontal' && !isDragging;
  useWheel(embla, hasWheel, Math.abs(stepLength), (sign) => step(sign, isLooping));

  const position = { index, layout, count, stops, offset, canMove };
  return { ...position, trackRef, onPointerDownCapture, isDragging, goTo, step };
}
