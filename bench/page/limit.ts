/**
 * Cancels the timers that some work set, if they are still changing the page after `ms`. A timer
 * or a call from the runner would queue behind them, but an observer runs in between.
 */
export function timeLimit(ms: number) {
  const deadline = performance.now() + ms;
  // Timer ids count up, so two of them bracket all that the work set.
  const nextTimerId = () => window.setTimeout(() => {});
  let [first, last] = [0, 0];
  let isReached = false;

  const observer = new MutationObserver(() => {
    if (performance.now() < deadline) return;
    isReached = true;
    observer.disconnect();
    for (let id = first; id < last; id++) clearTimeout(id);
  });

  return {
    run(work: () => void) {
      observer.observe(document.body, { childList: true, subtree: true });
      first = nextTimerId();
      work();
      last = nextTimerId();
    },

    /** Returns whether the limit was reached. */
    end() {
      observer.disconnect();
      return isReached;
    },
  };
}
