import type { ToastContender } from '../contender.js';
import { isOnScreen } from '../geometry.js';
import { timeLimit } from '../limit.js';
import { painted, until } from '../wait.js';

export function toastActions({ card, raise, clear }: ToastContender) {
  let ids: unknown[];
  return {
    /** Returns whether the burst was cut short. */
    async burst(count: number, limitMs: number) {
      ids = [];
      const limit = timeLimit(limitMs);
      await painted(() =>
        limit.run(() => {
          for (let i = 0; i < count; i++) ids.push(raise(`Message ${i}`));
        }),
      );
      if (!document.querySelector(card)) throw new Error('No toast was rendered in time.');
      return limit.end();
    },

    countRaised: () => new Set(ids).size,

    /** Waits, because a toast slides and fades in. */
    toastShown: () =>
      until(() => [...document.querySelectorAll(card)].some(isShown), 'No toast is visible.'),

    clearToasts: () => clear(),
  };
}

function isShown(card: Element) {
  return (
    card.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    card.textContent.includes('Message') &&
    isOnScreen(card)
  );
}
