import { boxMeasurer, extentIn } from '../../dom/box.js';
import { windowOf, type Orientation } from '../../dom/element.js';
import { shiftInside, thinOverlapping } from '../../model/layout/overlap.js';
import type { Interval } from '../../model/math/numbers.js';
import { sliderClasses } from '../../control/recipe.js';
import { observeSize } from '../../dom/observe.js';

/** The least room between two labels, in pixels. */
const LABEL_GAP = 6;

/** The track around an element. Its ref would not do, as it is set after its children's effects. */
export function trackOf(element: Element | null): HTMLElement | null | undefined {
  return element?.closest<HTMLElement>(`.${sliderClasses.track}`);
}

const orientationOf = (track: HTMLElement) => track.dataset.orientation as Orientation;

/**
 * Moves elements along their track just enough to keep them within it, after moving them `by`
 * pixels. Returns where they end up. All reading comes before any writing, for one layout in all.
 */
export function fitInside(elements: readonly HTMLElement[], by = 0): Interval[] {
  const track = elements[0] && trackOf(elements[0]);
  if (!track) return [];
  const orientation = orientationOf(track);
  for (const element of elements) element.style.removeProperty('--detent--shift');

  const box = boxMeasurer(track)();
  const bounds: Interval = [0, orientation === 'vertical' ? box.height : box.width];
  return elements
    .map((element) => extentIn(box, element, orientation))
    .map(([start, end], index) => {
      const shift = by + shiftInside([start + by, end + by], bounds);
      if (shift) elements[index]!.style.setProperty('--detent--shift', `${shift}px`);
      return [start + shift, end + shift];
    });
}

/**
 * Does `fitInside` once the browser has laid the page out, and before it paints. Measuring at once
 * would force a layout in each render. Returns a function that stops.
 */
export function keepInside(element: HTMLElement, by?: number): () => void {
  return observeSize([element], () => fitInside([element], by));
}

function arrange(labels: HTMLElement[]) {
  const placed = fitInside(labels)
    .map((box, index) => ({ box, label: labels[index]! }))
    .sort((a, b) => a.box[0] + a.box[1] - b.box[0] - b.box[1]);
  const boxes = placed.map(({ box }) => box);
  thinOverlapping(boxes, LABEL_GAP).forEach((isShown, index) =>
    placed[index]!.label.toggleAttribute('data-crowded', !isShown),
  );
}

const watched = new WeakMap<Element, { labels: Set<HTMLElement>; observer: ResizeObserver }>();

/** Keeps a label inside its track and off the others, until the returned function is called. */
export function watchLabel(label: HTMLElement): (() => void) | undefined {
  const track = trackOf(label);
  if (!track || !windowOf(track).ResizeObserver) return;
  if (!watched.has(track)) {
    const labels = new Set<HTMLElement>();
    const observer = new (windowOf(track).ResizeObserver)(() => arrange([...labels]));
    watched.set(track, { labels, observer });
  }
  const { labels, observer } = watched.get(track)!;
  labels.add(label);
  // Observing reports once at the start, so any number of changes get one pass before the paint.
  observer.observe(label);
  observer.observe(track);

  return () => {
    labels.delete(label);
    observer.unobserve(label);
    observer.unobserve(track);
    if (labels.size) observer.observe(track);
  };
}
