import { useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Contender } from './contender.js';

const PATIENCE_MS = 5000;

/** What a measure can ask of the page. */
export function createActions({ default: Control, thumb, initialValue = 50 }: Contender) {
  let root: Root;
  let committed: string;
  let seen: string;
  const commit = (value: unknown) => void (committed = String(value));

  function Controlled() {
    const [value, setValue] = useState(initialValue);
    useLayoutEffect(() => commit(value), [value]);
    return (
      <div>
        <Control value={value} onChange={setValue} />
      </div>
    );
  }

  return {
    async mount(count: number) {
      const controls = Array.from({ length: count }, (_, i) => <Controlled key={i} />);
      // In a timer's callback, because Chromium does not report microtasks as script time.
      setTimeout(() => {
        root = createRoot(document.getElementById('root')!);
        flushSync(() => root.render(controls));
      });
      await nextTask();
      await nextPaint();
      // Some libraries measure the thumb and render again.
      await nextPaint();
    },

    async unmount() {
      root.unmount();
      await nextPaint();
    },

    async settle() {
      await nextPaint();
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      await nextPaint();
      seen = committed;
    },

    /** Resolves once a value other than the last one seen is on screen. */
    async changePainted() {
      const deadline = performance.now() + PATIENCE_MS;
      while (committed === seen) {
        if (performance.now() > deadline) throw new Error(`The value stayed at ${seen}.`);
        await nextTask();
      }
      seen = committed;
      await nextPaint();
    },

    countThumbs: () =>
      [...document.querySelectorAll(thumb)].filter(
        (element) =>
          element.checkVisibility({ visibilityProperty: true }) && element.clientWidth > 0,
      ).length,

    thumbCentre() {
      const { x, y, width, height } = document.querySelector(thumb)!.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    },

    isThumbAt: (x: number, y: number) => Boolean(document.elementFromPoint(x, y)?.closest(thumb)),
  };
}

function nextTask() {
  return new Promise((resolve) => setTimeout(resolve));
}

/** A task queued from an animation frame runs after that frame's style, layout and paint. */
function nextPaint() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
