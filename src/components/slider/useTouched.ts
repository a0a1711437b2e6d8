import { useEffect, useState } from 'react';
import type { Control } from '../../engine/types.js';
import { listen } from '../../dom/listen.js';

/** How many milliseconds a touch outlasts its finger, which hid what it was changing. */
const LINGER = 1500;

/** Whether a finger is on a control, or has just been. A touch screen has this in place of hover. */
export function useTouched(control: Control, isEnabled: boolean): boolean {
  const [isTouched, setTouched] = useState(false);
  useEffect(() => {
    const element = control.surface;
    if (!isEnabled || !element) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onPointer = ({ type, pointerType }: PointerEvent) => {
      clearTimeout(timer);
      if (type === 'pointerdown') setTouched(pointerType === 'touch');
      else if (pointerType === 'touch') timer = setTimeout(() => setTouched(false), LINGER);
    };
    const stop = listen(element, {
      pointerdown: onPointer,
      pointerup: onPointer,
      pointercancel: onPointer,
    });
    return () => {
      stop();
      clearTimeout(timer);
      setTouched(false);
    };
  }, [control, isEnabled]);
  return isTouched;
}
