import { useEffect, useState, type RefObject } from 'react';
import { useEvent } from '../hooks/useEvent.js';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';
import { rootsOf } from './element.js';
import { listen, stopAll } from './listen.js';

/** An audio or video element, or a ref to one. */
export type MediaProp = HTMLMediaElement | RefObject<HTMLMediaElement | null | undefined> | null;

const isRef = (media: MediaProp | undefined): media is RefObject<HTMLMediaElement | null> =>
  'current' in Object(media);

function elementOf(media: MediaProp | undefined) {
  const element = isRef(media) ? media.current : (media as HTMLMediaElement | null | undefined);
  // An element from a frame, or a player's custom element, is no instance of this window's class.
  return typeof element?.addEventListener === 'function' ? element : undefined;
}

/** The element that a `media` prop stands for, once the component at `rootRef` has mounted. */
export function useMediaElement(
  media: MediaProp | undefined,
  rootRef: RefObject<Element | null>,
): HTMLMediaElement | undefined {
  const [element, setElement] = useState<HTMLMediaElement>();
  const check = useEvent(() => {
    if (rootRef.current && elementOf(media) !== element) setElement(elementOf(media));
  });
  const hasRef = isRef(media);

  useLayoutEffect(check);
  // A parent's effect may fill the ref, and runs after this one.
  useEffect(() => {
    if (hasRef) queueMicrotask(check);
  });
  // A ref can change with no render here. The page still hears the new element's events.
  useEffect(() => {
    const root = rootRef.current;
    if (!hasRef || !root) return;
    const listeners = { loadstart: check, durationchange: check, play: check, volumechange: check };
    return stopAll(
      ...rootsOf(root).map((page) => listen(page, listeners, { capture: true })),
      listen(root, { pointerenter: check, focusin: check }),
    );
  }, [hasRef, rootRef, check]);

  return element;
}
