import { useEffect, useState, type RefObject } from 'react';
import { windowOf } from '../../interactions/geometry.js';
import { prefersReducedMotion } from '../../interactions/motion.js';
import { useControlled } from '../../interactions/useControlled.js';
import { useEvent } from '../../interactions/useEvent.js';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { invariant } from '../../model/invariant.js';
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
function useIsHeld(rootRef: RefObject<HTMLElement | null>, isEnabled: boolean) {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const root = rootRef.current!;
    if (!isEnabled) return;
    const page = root.ownerDocument;
    const listeners = new (windowOf(root).AbortController)();
    // The play button holds nothing, or pressing it would seem to have no effect.
    const holds = (target: unknown) =>
      root.contains(target as Node) && !(target as Element).closest('[data-play]');
    const reasons = { hover: false, focus: holds((root.getRootNode() as Document).activeElement) };
    const update = (patch?: Partial<typeof reasons>) =>
      setHeld(
        Object.values(Object.assign(reasons, patch)).includes(true) ||
          page.visibilityState === 'hidden',
      );

    root.addEventListener(
      'pointerover',
      (event) => update({ hover: event.pointerType !== 'touch' && holds(event.target) }),
      listeners,
    );
    root.addEventListener('pointerleave', () => update({ hover: false }), listeners);
    root.addEventListener('focusin', (event) => update({ focus: holds(event.target) }), listeners);
    root.addEventListener('focusout', () => update({ focus: false }), listeners);
    page.addEventListener('visibilitychange', () => update(), listeners);
    update();
    return () => listeners.abort();
  }, [rootRef, isEnabled]);
  return isHeld;
}

export function useAutoplay(
  rootRef: RefObject<HTMLElement | null>,
  props: AutoplayOptions,
  motion: Motion,
): Autoplay {
  const { autoplay = false, playInterval = 5000 } = props;
  invariant(playInterval > 0, 'Carousel', `playInterval must be above 0, not ${playInterval}.`);
  const [isCalm, setCalm] = useState(false);
  useLayoutEffect(() => setCalm(prefersReducedMotion(rootRef.current!)), [rootRef]);
  const [chosen, choose] = useControlled(props.isPlaying, props.defaultPlaying, (next) =>
    props.onPlayingChange?.(next!),
  );
  const isPlaying = autoplay && (chosen ?? !isCalm);

  const isHeld = useIsHeld(rootRef, autoplay);
  const { index, step, isDragging, layout } = motion;
  const isRotating = isPlaying && !isHeld && !isDragging && (layout?.count ?? 0) > 1;
  useEffect(() => {
    if (!isRotating) return;
    const timer = setInterval(step, playInterval, 1, true);
    return () => clearInterval(timer);
  }, [isRotating, playInterval, step, index]);

  return { isPlaying, isRotating, toggle: useEvent(() => choose(!isPlaying)) };
}
