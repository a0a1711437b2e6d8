import { windowOf } from '../dom/element.js';

const replays = new WeakSet<Event>();

/** Gives an element's ancestors a press that was kept from them, as it is released. */
export function replay(press: PointerEvent, from: Element): void {
  const copy = new (windowOf(from).PointerEvent)(press.type, press);
  replays.add(copy);
  from.parentNode?.dispatchEvent(copy);
}

/** Such a press can start no drag, which would wait for a release that has already come. */
export const isReplay = (press: Event): boolean => replays.has(press);
