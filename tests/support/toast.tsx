import { Button, createToastQueue, ToastQueueContext, ToastRegion } from 'detent-ui';
import { page } from 'vitest/browser';
import { frame } from './input';
import { parts, render } from './render';

/** The toasts that have not closed, front first. */
export const cards = () => parts('toast').filter((card) => !card.hasAttribute('data-exiting'));
export const titles = () => cards().map((card) => card.querySelector('[slot=title]').textContent);
export const button = (name, index = 0) =>
  page.getByRole('button', { name, exact: true }).elements()[index];

/** Waits for the stack to come to rest. */
export async function rest() {
  await frame();
  await frame();
  const moving = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
  await Promise.allSettled(moving.map(({ finished }) => finished));
  await frame();
}

export function mountRegion(props?, children?, toast = createToastQueue()) {
  const ui = (inside) => (
    <ToastQueueContext.Provider value={toast}>
      <Button>Page</Button>
      {inside}
      <ToastRegion {...props} />
    </ToastQueueContext.Provider>
  );
  const { rerender } = render(ui(children));
  return { toast, update: (inside) => rerender(ui(inside)) };
}
