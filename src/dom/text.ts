import { windowOf } from './element.js';

/** A generous width in pixels for one character of a label. */
const CHARACTER = 7.5;

/** Measures text in an element's font without any layout. With no element it guesses. */
export function textMeasurer(element?: Element | null): (text: string) => number {
  const view = element && windowOf(element);
  const canvas = view?.OffscreenCanvas && new view.OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return (text) => text.length * CHARACTER;
  const { fontSize, fontFamily } = view.getComputedStyle(element!);
  canvas.font = `500 ${fontSize} ${fontFamily}`;
  return (text) => canvas.measureText(text).width;
}
