import { useEffect, useMemo, type ContextType } from 'react';
import { stopLimits, MAX_THUMBS } from '../../model/rules.js';
import { useWiring } from '../../slots/wiring.js';
import { ButtonContext, type ButtonProps } from '../button/Button.js';
import type { Controller } from './engine/Controller.js';
import type { Engine } from './engine/useEngine.js';

/** In milliseconds: how long a button is held before it repeats, and then how often. */
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 60;

export function activeThumb({ memory, values }: Pick<Controller, 'memory' | 'values'>): number {
  return Math.min(memory.active, values.length - 1);
}

/** Steps once on a press, and keeps stepping, as one gesture, while the button is held. */
function createSteppers(slider: Controller) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasRepeated = false;
  const stop = () => clearTimeout(timer);

  const stepper = (sign: number): ButtonProps => {
    const repeat = () => {
      hasRepeated = true;
      slider.step('button', activeThumb(slider), sign);
      timer = setTimeout(repeat, REPEAT_INTERVAL);
    };
    return {
      onPressStart() {
        hasRepeated = false;
        timer = setTimeout(repeat, REPEAT_DELAY);
      },
      onPressEnd() {
        stop();
        slider.store.end('button');
      },
      onPress() {
        if (!hasRepeated) slider.step('once', activeThumb(slider), sign);
      },
    };
  };
  return { increment: stepper(1), decrement: stepper(-1), stop };
}

/** The slots `increment`, `decrement`, `add` and `remove`, which act on the thumb last used. */
export function useButtonSlots(engine: Engine): ContextType<typeof ButtonContext> {
  const { slider, state, memory, options, translate } = engine;
  const { values } = state;
  const steppers = useMemo(() => createSteppers(slider), [slider]);
  useEffect(() => steppers.stop, [steppers]);

  const thumb = activeThumb({ memory, values });
  const { minThumbs = 1, maxThumbs = MAX_THUMBS } = options.rules;
  const [low, high] = stopLimits(options.rules);
  const isDisabled = state.isDisabled || state.isReadOnly || undefined;
  const isLocked = !state.isThumbEditable(thumb);
  const isAtTop = isLocked || values[thumb]! >= high;
  const isAtBottom = isLocked || values[thumb]! <= low;
  const isFull = values.length >= maxThumbs;
  const isBare = isLocked || values.length <= minThumbs;

  const defaults = useMemo(() => {
    const named = (key: Parameters<typeof translate>[0]) =>
      ({ 'aria-label': translate(key), variant: 'soft' }) as const;
    return {
      slots: {
        increment: named('increase'),
        decrement: named('decrease'),
        add: named('addThumb'),
        remove: named('removeThumb'),
      },
    };
  }, [translate]);

  const wiring = useMemo(() => {
    // At a limit a button stays focusable, or pressing it up to there would lose the focus.
    const when = (isSpent: boolean) => ({ isDisabled, 'aria-disabled': isSpent || undefined });
    return {
      slots: {
        increment: { ...steppers.increment, ...when(isAtTop) },
        decrement: { ...steppers.decrement, ...when(isAtBottom) },
        add: { onPress: () => slider.addBeside(activeThumb(slider)), ...when(isFull) },
        remove: {
          onPress: () => void slider.act('once', { type: 'remove', thumb: activeThumb(slider) }),
          ...when(isBare),
        },
      },
    };
  }, [slider, steppers, isDisabled, isAtTop, isAtBottom, isFull, isBare]);

  return useWiring(ButtonContext, defaults, wiring);
}
