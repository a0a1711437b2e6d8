import { Fragment, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Contender } from '../contender.js';
import { nextPaint, nextTask, painted } from '../wait.js';

/** Mounts a contender as an app would, and records the value that the app gets. */
export function createStage({
  default: Control,
  Provider = Fragment,
  initialValue = 50,
  isControlled = true,
}: Contender) {
  let root: Root;
  let committed: unknown;
  const commit = (value: unknown) => void (committed = value);

  // Values differ as in an app, since a browser styles identical elements only once.
  const valueAt = (index: number) =>
    typeof initialValue === 'number' ? (initialValue + index * 37) % 101 : initialValue;

  function Cell({ index }: { index: number }) {
    const [value, setValue] = useState<unknown>(valueAt(index));
    useLayoutEffect(() => commit(value), [value]);
    return (
      <div>
        <Control value={value} onChange={isControlled ? setValue : commit} />
      </div>
    );
  }

  return {
    readCommitted: () => JSON.stringify(committed),

    async mount(count: number, linger = 0) {
      const cells = Array.from({ length: count }, (_, i) => <Cell key={i} index={i} />);
      await painted(() => {
        root = createRoot(document.getElementById('root')!);
        flushSync(() => root.render(<Provider>{cells}</Provider>));
      });
      if (linger > 0) await nextTask(linger).then(nextPaint);
    },

    async unmount() {
      root.unmount();
      await nextPaint();
    },

    async settle() {
      await nextPaint();
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      await nextPaint();
    },
  };
}
