export function centreOf(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Whether nothing clips or covers the element's centre. */
export function isOnScreen(element: Element) {
  const { x, y } = centreOf(element);
  return element.contains(document.elementFromPoint(x, y));
}
