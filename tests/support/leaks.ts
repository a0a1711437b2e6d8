import { onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';

export async function collectGarbage() {
  for (let pass = 0; pass < 2; pass++) await cdp().send('HeapProfiler.collectGarbage');
}

/** Holds the observers, the timers and the listeners on the page that have been started and not ended. */
export function watchLeaks() {
  const live = new Set();
  onTestFinished(() => restores.forEach((restore) => restore()));
  const restores = [];
  const wrap = (owner, name, wrapper) => {
    const original = owner[name];
    owner[name] = function (...args) {
      return wrapper.call(this, original.bind(this), ...args);
    };
    restores.push(() => (owner[name] = original));
  };
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const targets = new WeakMap();
    wrap(prototype, 'observe', function (observe, target, options) {
      live.add(this);
      targets.set(this, (targets.get(this) ?? new Set()).add(target));
      observe(target, options);
    });
    wrap(prototype, 'disconnect', function (disconnect) {
      live.delete(this);
      disconnect();
    });
    if (!prototype.unobserve) continue;
    wrap(prototype, 'unobserve', function (unobserve, target) {
      targets.get(this)?.delete(target);
      if (!targets.get(this)?.size) live.delete(this);
      unobserve(target);
    });
  }
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    wrap(window, start, (begin, callback, ...rest) => {
      const id = begin(
        (...args) => (start !== 'setInterval' && live.delete(stop + id), callback(...args)),
        ...rest,
      );
      live.add(stop + id);
      return id;
    });
    wrap(window, stop, (end, id) => (live.delete(stop + id), end(id)));
  }
  const page = [window, document, document.documentElement, document.body];
  const find = (target, type, listener, options) =>
    [...live].find(
      (each) =>
        each.target === target &&
        each.type === type &&
        each.listener === listener &&
        each.capture === !!(options?.capture ?? options === true),
    );
  wrap(EventTarget.prototype, 'addEventListener', function (add, type, listener, options) {
    const target = this ?? window;
    if (page.includes(target) && !options?.once && !find(target, type, listener, options)) {
      const entry = { target, type, listener, capture: !!(options?.capture ?? options === true) };
      live.add(entry);
      options?.signal?.addEventListener('abort', () => live.delete(entry));
    }
    add(type, listener, options);
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (remove, ...args) {
    live.delete(find(this ?? window, ...args));
    remove(...args);
  });
  return live;
}
