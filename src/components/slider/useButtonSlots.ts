import { useMemo, type ContextType } from 'react';
import type { PressEvent } from 'react-aria-components/Button';
import { stopLimits, MAX_THUMBS } from '../../model/rules.js';
import { useAbove, wireSlots } from '../../slots/wiring.js';
import { ButtonContext, type ButtonProps } from '../button/Button.js';
import { withPurpose } from '../shared/purpose.js';
import type { Controller } from './engine/Controller.js';
import type { Engine } from './engine/Engine.js';
import type { Handle } from './engine/types.js';

type Buttons = ContextType<typeof ButtonContext>;

/** In milliseconds: how long a button is held before it repeats, and then how often. */
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 60;

export function activeThumb({ memory, values }: Pick<Controller, 'memory' | 'values'>): number {
  return Math.min(memory.active, values.length - 1);
}

/** Steps once on a press, and keeps stepping, as one gesture, while the button is held. */
export function stepper(slider: Controller, sign: number, handle?: Handle): ButtonProps {
  const repeat = () => {
    slider.hasRepeated = true;
    slider.step('button', handle ?? activeThumb(slider), sign);
    slider.repeatTimer = setTimeout(repeat, REPEAT_INTERVAL);
  };
  return {
    onPressStart() {
      slider.hasRepeated = false;
      slider.repeatTimer = setTimeout(repeat, REPEAT_DELAY);
    },
    onPressEnd() {
      clearTimeout(slider.repeatTimer);
      // A button that is disabled while held ends its press from an effect.
      slider.store.end('button', !slider.isFixed);
    },
    onPress({ target }) {
      if (!slider.hasRepeated) slider.step('once', handle ?? activeThumb(slider), sign);
      slider.announce(target, handle ?? activeThumb(slider));
    },
  };
}

const purposes = () => ({
  increment: withPurpose('increase'),
  decrement: withPurpose('decrease'),
  add: withPurpose('addThumb'),
  remove: withPurpose('removeThumb'),
});

/** The slots `increment`, `decrement`, `add` and `remove`, which act on the thumb last used. */
export function useButtonSlots(engine: Engine): Buttons {
  const { slider, state, memory, rules } = engine;
  const { values } = state;

  const thumb = activeThumb({ memory, values });
  const { minThumbs = 1, maxThumbs = MAX_THUMBS } = rules;
  const [low, high] = stopLimits(rules);
  const isDisabled = state.isDisabled || state.isReadOnly || undefined;
  const isLocked = !state.isThumbEditable(thumb);
  const isAtTop = isLocked || values[thumb]! >= high;
  const isAtBottom = isLocked || values[thumb]! <= low;
  const isFull = values.length >= maxThumbs;
  const isBare = isLocked || values.length <= minThumbs;

  const above = useAbove(ButtonContext);

  return useMemo(() => {
    // At a limit a button stays focusable, or pressing it up to there would lose the focus.
    const when = (isSpent: boolean) => ({ isDisabled, 'aria-disabled': isSpent || undefined });
    const getSlots = () => ({
      increment: { ...stepper(slider, 1), ...when(isAtTop) },
      decrement: { ...stepper(slider, -1), ...when(isAtBottom) },
      add: {
        onPress({ target }: PressEvent) {
          slider.addBeside(activeThumb(slider));
          slider.announce(target);
        },
        ...when(isFull),
      },
      remove: {
        onPress({ target }: PressEvent) {
          slider.act('once', { type: 'remove', thumb: activeThumb(slider) });
          slider.announce(target);
        },
        ...when(isBare),
      },
    });
    return wireSlots<Buttons>(above, getSlots, purposes);
  }, [above, slider, isDisabled, isAtTop, isAtBottom, isFull, isBare]);
}
