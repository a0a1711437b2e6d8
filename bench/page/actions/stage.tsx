import { Fragment, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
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

  /** An editor: one parent holds every value, and passes inline handlers. */
  function Panel({ count }: { count: number }) {
    const [values, setValues] = useState(() => Array.from({ length: count }, (_, i) => valueAt(i)));
    useLayoutEffect(() => commit(values[0]), [values]);
    return values.map((value, index) => (
      <div key={index}>
        <Control value={value} onChange={(next) => setValues((all) => all.with(index, next))} />
      </div>
    ));
  }

  function Page({ count, onMount }: { count: number; onMount?: () => void }) {
    useEffect(() => void onMount?.(), [onMount]);
    return <Provider>{cellsOf(count)}</Provider>;
  }

  const cellsOf = (count: number) =>
    Array.from({ length: count }, (_, i) => <Cell key={i} index={i} />);
  const container = () => document.getElementById('root')!;

  async function show(content: ReactNode, linger = 0) {
    await painted(() => {
      root = createRoot(container());
      flushSync(() => root.render(<Provider>{content}</Provider>));
    });
    if (linger > 0) await nextTask(linger).then(nextPaint);
  }

  return {
    readCommitted: () => JSON.stringify(committed),

    mount: (count: number, linger = 0) => show(cellsOf(count), linger),
    mountPanel: (count: number, linger = 0) => show(<Panel count={count} />, linger),

    async showServerMarkup(count: number) {
      const { renderToString } = await import('react-dom/server');
      container().innerHTML = renderToString(<Page count={count} />);
      await nextPaint();
    },

    /** Through to the second paint, which counts a render that follows hydration. */
    async hydrate(count: number) {
      await new Promise<void>((onMount) => {
        root = hydrateRoot(container(), <Page count={count} onMount={onMount} />);
      });
      await nextPaint().then(nextPaint);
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
