import type { PressEvents } from 'react-aria/usePress';
import { announce } from '../../host/announce.js';
import { preventLinkAround } from '../../host/gesture.js';
import type { Handle, Intent } from '../../model/values/Model.js';
import { perControl } from '../perControl.js';
import type { Control } from '../types.js';
import { activeThumb } from './focus.js';
import { speechOf } from './speech.js';

/** In milliseconds: how long a button is held before it repeats, and then how often. */
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 60;

const repeaterOf = perControl(() => ({
  timer: undefined as ReturnType<typeof setTimeout> | undefined,
  hasRepeated: false,
}));

/** Focus is on the button, so a screen reader has to be told where a handle is, or all of them. */
export function announceValue(control: Control, origin: Element, handle?: Handle): void {
  // Read late, when the parent has had its say.
  announce(origin, () => {
    const { snapshot } = control;
    const isThumb = typeof handle === 'number' && handle in snapshot.state.values;
    return isThumb ? speechOf(snapshot, handle) : snapshot.state.getFormattedValue();
  });
}

/** A button that applies an intent to the thumb last used. */
export function commandButton(control: Control, intentFor: (thumb: number) => Intent): PressEvents {
  return {
    onClick: preventLinkAround,
    onPress({ target }) {
      const thumb = activeThumb(control.ui.active, control.values.length);
      control.commit('button', intentFor(thumb));
      announceValue(control, target);
    },
  };
}

/** A button that steps a handle, or the thumb last used. Held, it repeats, as one gesture. */
export function stepButton(control: Control, sign: number, fixed?: Handle): PressEvents {
  const repeater = repeaterOf(control);
  const handle = () => fixed ?? activeThumb(control.ui.active, control.values.length);

  function repeatAfter(delay: number, button: Element) {
    repeater.timer = setTimeout(() => {
      // A button that has been hidden or removed hears of no release.
      if (!control.isMounted || !button.isConnected || control.isHidden) return;
      repeater.hasRepeated = true;
      repeatAfter(REPEAT_INTERVAL, button);
      control.act('button', control.stepOf(handle(), sign));
    }, delay);
  }

  return {
    onClick: preventLinkAround,
    onPressStart({ target }) {
      repeater.hasRepeated = false;
      repeatAfter(REPEAT_DELAY, target);
    },
    onPressEnd() {
      clearTimeout(repeater.timer);
      // React Aria calls this from an effect if the button is disabled while it is held.
      control.endSoon('button');
    },
    onPress({ target }) {
      if (!repeater.hasRepeated) control.commit('button', control.stepOf(handle(), sign));
      announceValue(control, target, handle());
    },
  };
}
