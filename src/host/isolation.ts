import type { DOMAttributes, SyntheticEvent } from 'react';
import { isOn } from './gesture.js';

const stop = (event: SyntheticEvent): void => event.stopPropagation();

/**
 * Keeps a press or focus on a toast from what is around it, in React's tree and in the page: a row
 * would take it for its own, and a dialog for one outside. Releases pass, as buttons await them on
 * the document, and so does a click on a link, for routers.
 */
export const isolation: DOMAttributes<Element> = {
  onPointerDown: stop,
  onMouseDown: stop,
  onTouchStart: stop,
  onDoubleClick: stop,
  onFocus: stop,
  onClick(event) {
    if (!isOn('a[href]', event)) stop(event);
  },
};
