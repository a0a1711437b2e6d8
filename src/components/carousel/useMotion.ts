import { useEffect, useMemo, useRef, useState, type RefCallback, type RefObject } from 'react';
import { useDirection } from '../../dom/useDirection.js';
import { useEvent } from '../../hooks/useEvent.js';
import { clamp } from '../../model/math/numbers.js';
import { stopBeyond, wayTo } from '../../model/carousel/slides.js';
import type { Scroller } from './embla.js';
import { loops, stopsOf, type Layout } from './layout.js';
import type { Movement } from './options.js';
import { readIndex } from './read.js';
import { useDrag, type Drag } from './useDrag.js';
import { usePosition, type PositionOptions } from './usePosition.js';
import { useScroller } from './useScroller.js';
import { useSidewaysWheel } from './useSidewaysWheel.js';

export interface Motion extends Omit<Drag, 'resume'> {
  trackRef: RefCallback<HTMLElement>;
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
  goTo(index: number): void;
  /** With `wraps`, an end leads to the other even if the slides do not loop. */
  step(sign: 1 | -1, wraps: boolean): void;
}

/** A release at this many pixels a millisecond goes on to the next position. */
const FLICK = 0.25;
/** Freely scrolling slides go as far as they would in this many milliseconds at their last speed. */
const COAST = 500;

/** Keeps the slides and an index in step. The index is the truth. `guess` counts unmeasured slides. */
export function useMotion(
  rootRef: RefObject<Element | null>,
  props: PositionOptions,
  { orientation, align, isLooping, isFreeScrolling, step: stride }: Movement,
  guess: number,
): Motion {
  const [layout, setLayout] = useState<Layout>();
  const { index, choose, expected, carryOver } = usePosition(props, layout, guess);
  const [offset, setOffset] = useState<number>();
  const [selections, setSelections] = useState(0);
  const count = layout?.count ?? guess;
  const stops = useMemo(() => stopsOf(layout, count, stride), [layout, count, stride]);
  const canMove = !!layout && count > 1;
  const track = (canMove && layout.strip.parentElement) || undefined;
  const direction = useDirection(rootRef);
  const flow = useMemo(
    () => ({ orientation, align, isLooping, isFreeScrolling, direction }),
    [orientation, align, isLooping, isFreeScrolling, direction],
  );
  const scrollerRef = useRef<Scroller>(undefined);
  const lengthTo = (to: number) => (layout?.offsets[to] ?? 0) - (layout?.offsets[0] ?? 0);

  const noteOffset = useEvent(() =>
    setOffset(isFreeScrolling ? scrollerRef.current?.destination() : undefined),
  );
  function report(to: number) {
    noteOffset();
    if (to === expected()) return;
    choose(to);
    setSelections((before) => before + 1);
  }
  function move(to: number, sign?: number) {
    scrollerRef.current?.goTo(to, sign);
    report(to);
  }
  function scrollFreely(distance: number, glide: 'coast' | 'follow') {
    scrollerRef.current?.glideBy(distance, glide);
    report(scrollerRef.current?.position() ?? index);
  }

  const { resume, ...drag } = useDrag(track, scrollerRef, flow, (speed) => {
    const scroller = scrollerRef.current;
    if (!scroller || speed === undefined) return move(expected());
    if (isFreeScrolling) return scrollFreely(speed * COAST, 'coast');
    scroller.glideBy(Math.abs(speed) > FLICK ? (Math.sign(speed) * lengthTo(1)) / 2 : 0, 'snap');
    const at = scroller.position();
    if (at === index || stops.includes(at)) return report(at);
    // A drag that ends between two stops goes on to the next.
    const sign = wayTo(index, at, count, loops(layout)) > 0 ? 1 : -1;
    move(stopBeyond(stops, at, sign, true) ?? at);
  });

  const trackRef = useScroller(rootRef, scrollerRef, flow, layout, (next) => {
    if (next.count) {
      const position = carryOver(next);
      scrollerRef.current?.jumpTo(position);
    }
    setOffset(undefined);
    setLayout(next);
    resume();
  });

  // It goes where the parent says, and so goes back after a move that the parent refused.
  const shownRef = useRef(layout);
  useEffect(() => {
    const isNew = shownRef.current !== layout;
    shownRef.current = layout;
    const scroller = scrollerRef.current;
    if (!scroller || scroller.layout !== layout || !layout.count) return;
    if (scroller.position() === index) return;
    if (isNew) scroller.jumpTo(index);
    else scroller.goTo(index);
    noteOffset();
  }, [index, layout, selections, noteOffset]);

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

  useSidewaysWheel(orientation === 'horizontal' && !drag.isDragging ? track : undefined, {
    direction,
    stride: lengthTo(stops[1] ?? 0),
    step: (sign) => step(sign, isLooping),
    scrollBy: isFreeScrolling ? (distance) => scrollFreely(distance, 'follow') : undefined,
  });

  const position = { index, layout, count, stops, offset, canMove };
  return { ...position, ...drag, trackRef, goTo, step };
}
