import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import { readList, readNumber } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';

const DEFAULT_INTERVAL = 5000;
/** A timer that is set for longer fires at once. */
const LONGEST_INTERVAL = 2 ** 31 - 1;

const MOST_SLIDES = 5000;

export function readIndex(value: unknown, prop: string): number | undefined {
  const number = readNumber(value);
  if (number !== undefined) return Math.trunc(Math.min(number, Number.MAX_SAFE_INTEGER));
  // NaN and an empty string are what a missing URL parameter turns into.
  if (value) warn('Carousel', `${prop} is not a number, so it is ignored. Pass a number from 0.`);
}

export function readInterval(value: unknown): number {
  const number = readNumber(value) ?? 0;
  if (number > 0) return Math.min(number, LONGEST_INTERVAL);
  if (value != null) warn('Carousel', 'playInterval is ignored. Pass milliseconds above 0.');
  return DEFAULT_INTERVAL;
}

/** What React can render of `slides`. Text is keyed by its words, to be known again when it moves. */
export function readSlides(
  slides: unknown,
  prop: string,
  repeats: Map<string, number> = new Map(),
): ReactNode {
  if (typeof slides === 'string' || typeof slides === 'number') {
    const text = String(slides);
    const repeat = repeats.get(text) ?? 0;
    repeats.set(text, repeat + 1);
    return <Fragment key={`${repeat} ${text}`}>{text}</Fragment>;
  }
  if (!slides || slides === true) return null;
  const list = readList(slides);
  if (list) return list.map((slide) => readSlides(slide, prop, repeats));
  // A server component's output may arrive as a lazy node or a promise, which are not elements.
  if (typeof slides === 'object' && ('$$typeof' in slides || 'then' in slides)) {
    return slides as ReactNode;
  }
  warn('Carousel', `${prop} holds something that cannot be shown. Map your data to elements.`);
  return null;
}

export function limitSlides<Slide>(slides: Slide[]): Slide[] {
  if (slides.length <= MOST_SLIDES) return slides;
  warn('Carousel', `only the first ${MOST_SLIDES} slides are shown. Pass fewer at a time.`);
  return slides.slice(0, MOST_SLIDES);
}

export interface Keyed {
  key: string;
  node: ReactNode;
}

/** Children one by one, those in fragments too. */
export function flatten(children: ReactNode, prefix: string = ''): Keyed[] {
  return Children.toArray(children).flatMap((node, index) => {
    if (!isValidElement<{ children?: ReactNode }>(node)) return { key: `${prefix}:${index}`, node };
    const key = `${prefix}${node.key}`;
    return node.type === Fragment ? flatten(node.props.children, key) : { key, node };
  });
}
