import { useEffect, useState, type RefObject } from 'react';
import { windowOf } from '../../dom/element.js';
import { prefersReducedMotion } from '../../dom/motion.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { readInterval } from './read.js';
import type { Motion } from './useMotion.js';

export interface AutoplayOptions {
  /** Whether it moves on by itself. It always comes with a button that pauses it. */
  autoplay?: boolean;
  /**
   * Milliseconds on each slide.
   * @default 5000
   */
  playInterval?: number;
  /** Whether autoplay is switched on (controlled). */
  isPlaying?: boolean;
  /**
   * Whether autoplay is switched on at first (uncontrolled).
   * @default true, unless the user prefers reduced motion
   */
  defaultPlaying?: boolean;
  onPlayingChange?: (isPlaying: boolean) => void;
}

export interface Autoplay {
  /** What the button shows. */
  isPlaying: boolean;
  /** Whether it is playing and nothing holds it. */
  isRotating: boolean;
  toggle(): void;
}

/** Whether a pointer or the focus is on the carousel, or its tab is hidden. */
function useIsHeld(rootRef: RefObject<HTMLElement | null>, { layout }: Motion, isEnabled: boolean) {
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const [isHidden, setHidden] = useState(false);
  // `layout`, because a slide that is removed takes the focus away without an event.
  useEffect(() => {
    const root = rootRef.current;
    if (!root || !isEnabled) return;
    const page = root.ownerDocument;
    const listeners = new (windowOf(root).AbortController)();
    // The play button holds nothing, or pressing it would seem to have no effect.
    const holds = (target: unknown) =>
      root.contains(target as Node) && !(target as Element).closest('[data-play]');
    const readVisibility = () => setHidden(page.visibilityState === 'hidden');

    root.addEventListener(
      'pointerover',
      (event) => setHovered(event.pointerType !== 'touch' && holds(event.target)),
      listeners,
    );
    root.addEventListener('pointerleave', () => setHovered(false), listeners);
    root.addEventListener('focusin', (event) => setFocused(holds(event.target)), listeners);
    root.addEventListener('focusout', () => setFocused(false), listeners);
    page.addEventListener('visibilitychange', readVisibility, listeners);
    setFocused(holds((root.getRootNode() as Document).activeElement));
    readVisibility();
    return () => listeners.abort();
  }, [rootRef, isEnabled, layout]);
  // While it is hidden or not listening, the pointer may leave unseen.
  useLayoutEffect(() => () => setHovered(false), [isEnabled]);
  return isHovered || isFocused || isHidden;
}

export function useAutoplay(
  rootRef: RefObject<HTMLElement | null>,
  props: AutoplayOptions,
  motion: Motion,
): Autoplay {
  const autoplay = Boolean(props.autoplay);
  const playInterval = readInterval(props.playInterval);
  const [isCalm, setCalm] = useState(false);
  useLayoutEffect(() => setCalm(prefersReducedMotion(rootRef.current!)), [rootRef]);
  const [chosen, choose] = useControlled(props.isPlaying, props.defaultPlaying, (next) =>
    props.onPlayingChange?.(next!),
  );
  const isPlaying = autoplay && Boolean(chosen ?? !isCalm);

  const isHeld = useIsHeld(rootRef, motion, autoplay);
  const { index, step, isDragging, canMove } = motion;
  const isRotating = isPlaying && !isHeld && !isDragging && canMove;
  useEffect(() => {
    if (!isRotating) return;
    const timer = setInterval(step, playInterval, 1, true);
    return () => clearInterval(timer);
  }, [isRotating, playInterval, step, index]);

  return { isPlaying, isRotating, toggle: useEvent(() => choose(!isPlaying)) };
}
