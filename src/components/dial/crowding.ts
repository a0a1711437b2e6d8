import { overlap } from '../../dom/box.js';
import { observeSize } from '../../dom/observe.js';
import { dialClasses } from './recipe.js';

/** The least room between two labels, in pixels. */
const GAP = 4;

/** The two ends come first, and then each label that is clear of those kept so far. */
function hideCrowded(labels: Element[]) {
  const boxes = labels.map((label) => label.getBoundingClientRect());
  const kept = new Set<number>();
  for (const index of [0, labels.length - 1, ...labels.keys()]) {
    if (![...kept].some((other) => overlap(boxes[index]!, boxes[other]!, GAP))) kept.add(index);
  }
  labels.forEach((label, index) => label.toggleAttribute('data-crowded', !kept.has(index)));
}

/** Keeps the labels around a ring off each other, until the returned function is called. */
export function watchLabels(marks: Element | null): (() => void) | undefined {
  const labels = [...(marks?.querySelectorAll(`.${dialClasses.markLabel}`) ?? [])];
  if (marks && labels.length) return observeSize([marks, ...labels], () => hideCrowded(labels));
}
