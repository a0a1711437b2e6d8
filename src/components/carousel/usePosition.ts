import { useRef, useState } from 'react';
import { useControlled } from '../../hooks/useControlled.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { clamp } from '../../model/math/numbers.js';
import { Requests } from '../../model/store/Requests.js';
import { isCurrent, type Layout } from './layout.js';
import { readIndex } from './read.js';

export interface PositionOptions {
  /** The position, from 0 (controlled). */
  index?: number | null;
  /** The position at first (uncontrolled). */
  defaultIndex?: number | null;
  onIndexChange?: (index: number) => void;
}

export interface Position {
  index: number;
  choose(index: number): void;
  /** Where the next step starts: the last choice, for as long as a slow parent may yet show it. */
  expected(): number;
  /** Keeps the slide in view through a change of layout, and returns the position for that. */
  carryOver(next: Layout): number;
}

interface Seen {
  asked: number;
  slide: HTMLElement | undefined;
  /** Whether there has ever been a slide at `asked`. */
  wasReached: boolean;
}

const clampIndex = (index: number, count: number) => clamp(index, 0, Math.max(count - 1, 0));

/** The index, which follows its slide when others come and go. `guess` counts unmeasured slides. */
export function usePosition(
  props: PositionOptions,
  layout: Layout | undefined,
  guess: number,
): Position {
  const given = readIndex(props.index, 'index');
  const [asked, setAsked] = useControlled(
    given,
    readIndex(props.defaultIndex, 'defaultIndex') ?? 0,
  );
  const index = clampIndex(asked, layout?.count ?? (guess || Infinity));

  const [requests] = useState(() => new Requests());
  useLayoutEffect(() => requests.hear([index]));
  const expected = () => requests.expected(undefined)?.[0] ?? index;

  const seenRef = useRef<Seen>(undefined);
  useLayoutEffect(() => {
    if (!layout || !isCurrent(layout)) return;
    const seen = seenRef.current;
    const wasReached = layout.count > asked || (seen?.asked === asked && seen.wasReached);
    seenRef.current = { asked, slide: layout.slides[index], wasReached };
  }, [layout, asked, index]);

  function choose(next: number) {
    requests.add([next], undefined);
    setAsked(next);
    props.onIndexChange?.(next);
  }

  function carryOver(next: Layout) {
    const seen = seenRef.current;
    const nearest = clampIndex(asked, next.count);
    const hasNewSlides = layout && !isCurrent(layout) && next.count > 0;
    // A parent that changed the index with the slides, or is waiting for its slide, has its way.
    const isParentsChoice = seen?.asked !== asked || (given !== undefined && !seen.wasReached);
    if (!hasNewSlides || isParentsChoice) return nearest;

    const found = next.slides.indexOf(seen.slide!);
    const position = found < 0 ? nearest : clampIndex(found, next.count);
    if (position === asked) return position;
    if (found < 0) setAsked(position);
    else choose(position);
    return position;
  }

  return { index, choose, expected, carryOver };
}
