import type { Interval } from '../model/math/numbers.js';
import { outerOf, windowOf, type Orientation } from './element.js';

export interface Point {
  clientX: number;
  clientY: number;
}

export type Vector = readonly [x: number, y: number];

/** The part of a transform that turns, mirrors and scales, in the terms of a `DOMMatrix`. */
type Turn = Pick<DOMMatrixReadOnly, 'a' | 'b' | 'c' | 'd'>;

const UPRIGHT: Turn = { a: 1, b: 0, c: 0, d: 1 };

/** An element as it is now, in its own pixels, whatever its ancestors do to it. */
export interface Box {
  width: number;
  height: number;
  /** Where a point of the screen is, from the element's own top left corner. */
  locate(point: Point): Vector;
  /** What a move in the element's own pixels comes to on the screen. */
  toScreen(move: Vector): Vector;
}

/** The property `rotate` is an angle, alone or after an axis's name or its three numbers. */
function rotateFunction(rotate: string): string {
  const words = rotate.split(' ');
  if (words.length === 4) return `rotate3d(${words})`;
  return words.length === 2 ? `rotate${words[0]}(${words[1]})` : `rotate(${words})`;
}

/** The properties `rotate` and `scale` and `transform`, in that order, as one `transform`. */
function transformOf({ rotate, scale, transform }: CSSStyleDeclaration): string {
  const isSet = (value: string | undefined) => !!value && value !== 'none';
  const functions: string[] = [];
  if (isSet(rotate)) functions.push(rotateFunction(rotate));
  if (isSet(scale)) functions.push(`scale(${scale.split(' ').slice(0, 2)})`);
  if (isSet(transform)) functions.push(transform);
  return functions.join(' ');
}

function turnOf(element: Element): Turn {
  const view = windowOf(element);
  if (isShape(element)) return element.getScreenCTM?.() ?? UPRIGHT;
  let transforms = '';
  for (let each: Element | undefined = element; each; each = outerOf(each)) {
    transforms = `${transformOf(view.getComputedStyle(each))} ${transforms}`.trim();
    if (isInTopLayer(each)) break;
  }
  return transforms && view.DOMMatrix ? new view.DOMMatrix(transforms) : UPRIGHT;
}

/** No ancestor's transform reaches there. */
function isInTopLayer(element: Element) {
  if (element.hasAttribute('popover')) return 'showPopover' in element;
  return element.localName === 'dialog' && element.matches(':modal');
}

function isShape(element: Element): element is SVGGraphicsElement {
  return !!(element as SVGElement).ownerSVGElement;
}

/** Its size before any transform. Where nothing is laid out, as in a test, it is as drawn. */
function sizeOf(element: Element, drawn: DOMRect): Vector {
  if (isShape(element)) {
    const { width, height } = element.getBBox?.() ?? drawn;
    return [width, height];
  }
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  const size: Vector = [offsetWidth ?? clientWidth, offsetHeight ?? clientHeight];
  return size[0] || size[1] ? size : [drawn.width, drawn.height];
}

/** Returns a function that measures. Styles are read once, and the place each time, as pages scroll. */
export function boxMeasurer(element: Element): () => Box {
  const turn = turnOf(element);
  return () => {
    const drawn = element.getBoundingClientRect();
    const [width, height] = sizeOf(element, drawn);
    // This makes up for what no transform tells: `zoom`, a `viewBox`, and the rounding of sizes.
    const fit = (length: number, expected: number) => (length && expected ? length / expected : 1);
    const fitX = fit(drawn.width, Math.abs(turn.a) * width + Math.abs(turn.c) * height);
    const fitY = fit(drawn.height, Math.abs(turn.b) * width + Math.abs(turn.d) * height);
    const [a, b, c, d] = [turn.a * fitX, turn.b * fitY, turn.c * fitX, turn.d * fitY];
    const determinant = a * d - b * c || 1;

    return {
      width,
      height,
      locate({ clientX, clientY }) {
        const x = clientX - (drawn.left + drawn.width / 2);
        const y = clientY - (drawn.top + drawn.height / 2);
        return [
          (d * x - c * y) / determinant + width / 2,
          (a * y - b * x) / determinant + height / 2,
        ];
      },
      toScreen: ([x, y]) => [a * x + c * y, b * x + d * y],
    };
  };
}

/** The stretch of a box that an element covers along an orientation, in the box's own pixels. */
export function extentIn(box: Box, element: HTMLElement, orientation: Orientation): Interval {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = box.locate({ clientX: left + width / 2, clientY: top + height / 2 });
  const [centre, length] =
    orientation === 'vertical' ? [y, element.offsetHeight] : [x, element.offsetWidth];
  return [centre - length / 2, centre + length / 2];
}

/** Whether two boxes on the screen overlap, or have less than `gap` between their sides. */
export function overlap(a: DOMRect, b: DOMRect, gap = 0): boolean {
  return a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom && b.top < a.bottom;
}
