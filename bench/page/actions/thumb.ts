import type { SliderContender } from '../contender.js';
import { centreOf, isOnScreen } from '../geometry.js';
import { until, watch } from '../wait.js';

export function thumbActions({ thumb, readValue }: SliderContender, readCommitted: () => string) {
  const value = watch('value', readValue ?? readCommitted);
  return {
    noteValue: value.note,
    valuePainted: value.changePainted,

    committedOtherThan: (old: string) =>
      until(() => readCommitted() !== old, `onChange never left ${old}.`),

    countThumbs: () =>
      [...document.querySelectorAll(thumb)].filter(
        (element) =>
          element.checkVisibility({ visibilityProperty: true }) && element.clientWidth > 0,
      ).length,

    thumbCentre: () => centreOf(document.querySelector(thumb)!),
    isThumbOnScreen: () => isOnScreen(document.querySelector(thumb)!),
    isThumbAt: (x: number, y: number) => Boolean(document.elementFromPoint(x, y)?.closest(thumb)),
  };
}
