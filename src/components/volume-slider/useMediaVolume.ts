import { useRef, useState } from 'react';
import { listen } from '../../dom/listen.js';
import { useEvent } from '../../hooks/useEvent.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { clamp } from '../../model/math/numbers.js';

type Sound = Partial<Pick<HTMLMediaElement, 'volume' | 'muted'>>;

/**
 * A media element's `volume` and `muted`, and a function that sets them. Each element starts with
 * whichever `defaults` there are.
 */
export function useMediaVolume(
  element: HTMLMediaElement | undefined,
  defaults: Sound,
): [Sound, (sound: Sound) => void] {
  const [volume, setVolume] = useState<number>();
  const [muted, setMuted] = useState<boolean>();
  const refresh = useEvent(() => {
    setVolume(element?.volume);
    setMuted(element?.muted);
  });

  function write(sound: Sound) {
    if (!element) return;
    // An element throws at a volume that is out of range.
    if (sound.volume !== undefined) Object.assign(element, { volume: clamp(sound.volume, 0, 1) });
    if (sound.muted !== undefined) Object.assign(element, { muted: sound.muted });
    refresh();
  }

  // Suspense runs an effect again for the same element.
  const startedRef = useRef<HTMLMediaElement>(undefined);
  const start = useEvent(() => {
    if (element !== startedRef.current) write(defaults);
    startedRef.current = element;
    refresh();
  });
  useLayoutEffect(() => {
    start();
    return element && listen(element, { volumechange: refresh });
  }, [element, start, refresh]);

  return [{ volume, muted }, write];
}
