export type Orientation = 'horizontal' | 'vertical';

/** An element in a `<template>` has none of its own. React Aria's collections render into one. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

/** An element's document and any shadow root that it is in, which the document cannot see into. */
export function rootsOf(element: Element): Document[] {
  return [...new Set([element.ownerDocument, element.getRootNode() as Document])];
}

export function isRightToLeft(element: Element): boolean {
  return windowOf(element).getComputedStyle(element).direction === 'rtl';
}

/** The stylesheet learns the direction from `dir`. This tells it one that comes from elsewhere. */
export function pinDirection(element: HTMLElement | null): void {
  if (!element) return;
  const known = windowOf(element).getComputedStyle(element).getPropertyValue('--detent--dir');
  const sign = isRightToLeft(element) ? -1 : 1;
  if (Number(known || 1) !== sign) element.style.setProperty('--detent--dir', `${sign}`);
}

/** The element that another is laid out in, through slots and shadow roots. */
export function outerOf(element: Element): Element | undefined {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  );
}

/** The event that is being handled, for where React Aria does not pass the browser's own on. */
export function currentEvent(): Event | undefined {
  return globalThis.event;
}

/** An element and all that it is laid out in, nearest first. */
export function ancestryOf(element: Element | null | undefined): Element[] {
  return element ? [element, ...ancestryOf(outerOf(element))] : [];
}
