import { useEffect, useRef, useState, type DOMAttributes, type RefObject } from 'react';
import { listen, stopAll } from '../../dom/listen.js';
import { prefersReducedMotion } from '../../dom/motion.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { hasOpenOverlay } from '../../host/modals.js';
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
  rootProps: DOMAttributes<Element>;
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
    // The play button holds nothing, or pressing it would seem to have no effect.
    const holds = (target: unknown) =>
      root.contains(target as Node) && !(target as Element).closest('[data-play]');
    const readVisibility = () => setHidden(page.visibilityState === 'hidden');

    setFocused(holds((root.getRootNode() as Document).activeElement));
    readVisibility();
    return stopAll(
      listen(root, {
        pointerover: (event) => setHovered(event.pointerType !== 'touch' && holds(event.target)),
        pointerleave: () => setHovered(false),
        focusin: (event) => setFocused(holds(event.target)),
        focusout: () => setFocused(false),
      }),
      listen(page, { visibilitychange: readVisibility }),
    );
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
  const { index, step, isPressed, canMove } = motion;
  const isRotating = isPlaying && !isHeld && !isPressed && canMove;

  // React's focus events come out of portals, so they tell of an overlay that no trigger names.
  const focusedRef = useRef<Element>(undefined);
  const advance = useEvent(() => {
    const root = rootRef.current;
    const focused = focusedRef.current;
    const isInPortal = focused?.matches(':focus') && !root?.contains(focused);
    if (!isInPortal && !(root && hasOpenOverlay(root))) step(1, true);
  });
  useEffect(() => {
    if (!isRotating) return;
    const timer = setInterval(advance, playInterval);
    return () => clearInterval(timer);
  }, [isRotating, playInterval, advance, index]);

  return {
    isPlaying,
    isRotating,
    toggle: useEvent(() => choose(!isPlaying)),
    rootProps: { onFocusCapture: ({ target }) => void (focusedRef.current = target) },
  };
}
