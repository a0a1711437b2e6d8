import type { Contender, ScrollContender, SliderContender, ToastContender } from '../contender.js';
import { createStage } from './stage.js';
import { scrollActions } from './scroll.js';
import { thumbActions } from './thumb.js';
import { toastActions } from './toast.js';

/** What a measure can ask of the page. */
export function createActions(
  contender: Contender & SliderContender & ScrollContender & ToastContender,
) {
  const stage = createStage(contender);
  return {
    ...stage,
    ...thumbActions(contender, stage.readCommitted),
    ...scrollActions(contender),
    ...toastActions(contender),
  };
}
