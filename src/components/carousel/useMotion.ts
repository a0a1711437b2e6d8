import useEmblaCarousel from 'embla-carousel-react';
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type PointerEventHandler,
  type RefCallback,
  type RefObject,
} from 'react';
import type { Orientation } from '../../dom/element.js';
import { prefersReducedMotion } from '../../dom/motion.js';
import { useDirection } from '../../dom/useDirection.js';
import { useEvent } from '../../hooks/useEvent.js';
import { clamp } from '../../model/numbers.js';
import { isDisplayed, measure, type Embla, type Layout } from './layout.js';
import { readIndex } from './read.js';
import { useDrag } from './useDrag.js';
import { canMeasure, useFlatLayout } from './useFlatLayout.js';
import { usePosition, type PositionOptions } from './usePosition.js';

export interface MotionOptions extends PositionOptions {
  /** Whether the first slide follows the last. */
  isLooping?: boolean;
  /** @default 'horizontal' */
  orientation?: Orientation;
}

export interface Motion {
  trackRef: RefCallback<HTMLElement>;
  /** For the root. */
  onPointerDownCapture: PointerEventHandler;
  index: number;
  layout: Layout | undefined;
  /** Whether there is more than one position. */
  canMove: boolean;
  isDragging: boolean;
  goTo(index: number): void;
  /** With `wraps`, an end leads to the other even if the slides do not loop. */
  step(sign: 1 | -1, wraps: boolean): void;
}

const isInstant = (embla: Embla) => prefersReducedMotion(embla.rootNode());

/** Keeps Embla and an index in step. Moves go through Embla where it runs, and the index is the truth. */
export function useMotion(
  rootRef: RefObject<Element | null>,
  props: MotionOptions,
  orientation: Orientation,
): Motion {
  const [layout, setLayout] = useState<Layout>();
  const { index, choose, carryOver } = usePosition(props, layout);
  const [startIndex] = useState(index);
  const [selections, setSelections] = useState(0);
  const last = (layout?.count ?? 1) - 1;
  const canMove = last > 0;
  const { isDragging, onPointerDownCapture, watchDrag, resume, end } = useDrag(canMove);

  const [setTrack, embla] = useEmblaCarousel({
    axis: orientation === 'vertical' ? 'y' : 'x',
    align: 'start',
    loop: Boolean(props.isLooping),
    direction: useDirection(rootRef),
    startIndex,
    watchDrag,
    watchResize: isDisplayed,
    watchFocus: false,
  });
  const [flatTrack, setFlatTrack] = useState<HTMLElement>();
  // Suspense clears the refs of what it hides, which would stop Embla in the middle of a drag.
  const trackRef = useCallback(
    (track: HTMLElement | null) => {
      if (!track) return;
      const isMeasurable = canMeasure(track);
      if (isMeasurable) setTrack(track);
      setFlatTrack(isMeasurable ? undefined : track);
    },
    [setTrack],
  );
  const onFlatLayout = (next: Layout) => {
    carryOver(next);
    setLayout(next);
  };
  useFlatLayout(flatTrack, layout, onFlatLayout, trackRef);

  const isPlacingRef = useRef(false);
  const place = useEvent((moving: Embla, to: number, isJump: boolean) => {
    isPlacingRef.current = true;
    moving.scrollTo(to, isJump);
    isPlacingRef.current = false;
  });
  const onSelect = useEvent((moving: Embla) => {
    if (isPlacingRef.current || moving.selectedScrollSnap() === index) return;
    choose(moving.selectedScrollSnap());
    setSelections((count) => count + 1);
  });
  const onLayout = useEvent((moving: Embla) => {
    if (!isDisplayed(moving)) return;
    const next = measure(moving, orientation);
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

  // It goes where the parent says, and so goes back after a move that the parent refused.
  const shownRef = useRef(layout);
  useEffect(() => {
    const isNew = shownRef.current !== layout;
    shownRef.current = layout;
    if (embla && layout && embla.selectedScrollSnap() !== index)
      place(embla, index, isNew || isInstant(embla));
  }, [embla, index, layout, selections, place]);

  const goTo = useEvent((to: number) => {
    const position = readIndex(to, "goTo's index");
    if (!canMove || position === undefined) return;
    const next = clamp(position, 0, last);
    if (embla) embla.scrollTo(next, isInstant(embla));
    else if (next !== index) choose(next);
  });
  const step = useEvent((sign: 1 | -1, wraps: boolean) => {
    if (!canMove) return;
    if (!embla) {
      const count = last + 1;
      return goTo(wraps ? (index + sign + count) % count : index + sign);
    }
    const canGo = sign > 0 ? embla.canScrollNext() : embla.canScrollPrev();
    if (canGo) embla[sign > 0 ? 'scrollNext' : 'scrollPrev'](isInstant(embla));
    else if (wraps) goTo(sign > 0 ? 0 : last);
  });

  return { trackRef, onPointerDownCapture, index, layout, canMove, isDragging, goTo, step };
}
