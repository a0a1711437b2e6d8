import { windowOf } from './element.js';
import type { Stop } from './listen.js';

/* A test's DOM has no layout, and so may lack the observers of size and visibility. */

/** Calls back before the next paint, and again whenever one of the elements changes size. */
export function observeSize(elements: readonly Element[], onResize: () => void): Stop {
  const Observer = elements[0] && windowOf(elements[0]).ResizeObserver;
  const observer = Observer && new Observer(() => onResize());
  for (const element of elements) observer?.observe(element);
  return () => observer?.disconnect();
}

export function observeIntersection(
  elements: readonly Element[],
  onChange: (entries: IntersectionObserverEntry[]) => void,
  options?: IntersectionObserverInit,
): Stop {
  const Observer = elements[0] && windowOf(elements[0]).IntersectionObserver;
  const observer = Observer && new Observer(onChange, options);
  for (const element of elements) observer?.observe(element);
  return () => observer?.disconnect();
}

/** Calls back at the next frame after the nodes change, once however often they did. */
export function observeMutations(
  nodes: readonly Node[],
  options: MutationObserverInit,
  onChange: () => void,
): Stop {
  const [first] = nodes;
  const view = (first?.ownerDocument ?? (first as Document | undefined))?.defaultView ?? window;
  let frame = 0;
  const observer = new view.MutationObserver(() => {
    frame ||= view.requestAnimationFrame(() => {
      frame = 0;
      onChange();
    });
  });
  for (const node of nodes) observer.observe(node, options);
  return () => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
  };
}
