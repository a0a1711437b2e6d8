const PATIENCE_MS = 5000;

export function nextTask(delay = 0) {
  return new Promise((resolve) => setTimeout(resolve, delay));
}

/** A task queued from an animation frame runs after that frame's style, layout and paint. */
export function nextPaint() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Runs `work` and waits for two frames, as some libraries measure and render again. */
export async function painted(work: () => void) {
  // In a timer's callback, because Chromium does not report microtasks as script time.
  setTimeout(work);
  await nextTask();
  // Timers run in order, so this one follows any that `work` set.
  await nextTask();
  await nextPaint();
  await nextPaint();
}

export async function until(isDone: () => boolean, complaint: string) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!isDone()) {
    if (performance.now() > deadline) throw new Error(complaint);
    await nextTask();
  }
}

/** Follows something that each step of a gesture must change. */
export function watch(what: string, read: () => unknown) {
  let seen: unknown;
  return {
    note: () => void (seen = read()),
    async changePainted() {
      await until(() => read() !== seen, `The ${what} stayed at ${seen}.`);
      seen = read();
      await nextPaint();
    },
  };
}
