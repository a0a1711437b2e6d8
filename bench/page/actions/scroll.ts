import type { ScrollContender } from '../contender.js';
import { watch } from '../wait.js';

export function scrollActions({ scrollsBy, viewport, labels, readScroll }: ScrollContender) {
  const scroll = watch('scroll position', readScroll);
  const getBox = () => document.querySelector(viewport)!.getBoundingClientRect();
  return {
    readScroll,
    noteScroll: scroll.note,
    scrollPainted: scroll.changePainted,

    /** A point near the far end, which leaves a drag room to pull the timeline along. */
    scrollGrip() {
      const { right, y, height } = getBox();
      return { scrollsBy, x: right - 50, y: y + height / 2 };
    },

    labelsInView() {
      const { left, right } = getBox();
      return [...document.querySelectorAll(labels)]
        .filter((label) => {
          const { x } = label.getBoundingClientRect();
          return x >= left && x <= right;
        })
        .map((label) => label.textContent)
        .join();
    },
  };
}
