import { useState } from 'react';
import type { Feature } from '../../engine/types.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { Settling, type Loose } from './Settling.js';

/** A divider follows the pointer between its steps, and springs to one when it is let go. */
export function useSpring(hasMomentum: boolean): Feature {
  const [loose, setLoose] = useState<Loose>();
  const [settling] = useState(() => new Settling(setLoose));
  useLayoutEffect(() => () => settling.drop(), [settling]);
  return {
    onInput: () => settling.settle(),
    onDrag: (control, hold) => settling.follow(control, hold),
    onDrop: (control, reason, hold) => settling.release(control, reason, hold, hasMomentum),
    draw: (value, thumb) =>
      loose?.thumb === thumb ? value + (loose.from - value) * loose.remainder : value,
  };
}
