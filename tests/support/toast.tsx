import { Button, createToastQueue, ToastQueueContext, ToastRegion } from 'detent-ui';
import { onTestFinished } from 'vitest';
import { page } from 'vitest/browser';
import { frame } from './input';
import { parts, render } from './render';

/** The toasts that have not closed, front first. */
export const cards = () => parts('toast').filter((card) => !card.hasAttribute('data-exiting'));
export const titles = () => cards().map((card) => card.querySelector('[slot=title]').textContent);
export const button = (name, index = 0) =>
  page.getByRole('button', { name, exact: true }).elements()[index];

/** Brings the stack to rest. Drawing every frame on the way there would only take longer. */
export async function rest() {
  await frame();
  await frame();
  const moving = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
  for (const transition of moving) transition.finish();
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

/**
 * Returns a function that hands over what the page has given a screen reader to say since it was
 * last called: each alert that has arrived, and whatever has come into a live region that stayed put.
 */
export function listenToLiveRegions() {
  const heard = [];
  let records = [];
  function take() {
    const added = records.flatMap((record) =>
      record.type === 'characterData' ? [record.target] : [...record.addedNodes],
    );
    records = [];
    const isInner = (node) => added.some((other) => other !== node && other.contains(node));
    for (const node of new Set(added.filter((each) => each.isConnected && !isInner(each)))) {
      const alert = node.matches?.('[role=alert]') ? node : node.querySelector?.('[role=alert]');
      const live = node.parentElement.closest('[role=alert], [aria-live]');
      if (node.parentElement.closest('[aria-hidden=true], [inert]') || !node.textContent) continue;
      if (alert) heard.push(`alert: ${alert.textContent}`);
      else if (live && live.ariaLive !== 'off')
        heard.push(`${live.ariaLive ?? 'alert'}: ${node.textContent}`);
    }
  }
  // The browser reports a frame's changes together.
  const observer = new MutationObserver((more) => {
    if (!records.length) void frame().then(take);
    // A region that comes empty has stayed put by the time of its text, however late the frame is.
    const isEmptyRegion = (node) => node.matches?.('[data-live-announcer]:empty');
    records.push(...more.filter(({ addedNodes }) => ![...addedNodes].some(isEmptyRegion)));
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  onTestFinished(() => observer.disconnect());
  return () => heard.splice(0);
}
