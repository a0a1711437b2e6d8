import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ToastQueue } from '../../src/model/ToastQueue';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const ids = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const timeouts = fc.constantFrom(0, 100, 250, Infinity);
const plain = fc.oneof(
  fc.record({ type: fc.constant('put'), id: ids, timeout: timeouts }),
  fc.record({ type: fc.constantFrom('close', 'exit'), id: ids }),
  fc.record({ type: fc.constant('closeAll') }),
  fc.record({
    type: fc.constant('pause'),
    reason: fc.constantFrom('hover', 'hidden'),
    isOn: fc.boolean(),
  }),
  fc.record({ type: fc.constant('limit'), limit: fc.nat(3) }),
);
const commands = fc.array(
  fc.oneof(
    plain,
    fc.record({
      type: fc.constant('put'),
      id: ids,
      timeout: timeouts,
      onClose: plain,
      onExited: plain,
    }),
    fc.record({ type: fc.constant('wait'), ms: fc.constantFrom(50, 100, 300) }),
  ),
  { maxLength: 40, size: 'max' },
);

test('whatever happens, callbacks included, each toast closes once, on time, and none is lost', () => {
  fc.assert(
    fc.property(commands, (script) => {
      vi.clearAllTimers();
      const queue = new ToastQueue();
      /** The model: each open toast, with the time that it has had on screen. */
      const open = new Map();
      const pauses = new Set();
      let limit = 0;
      const showing = () =>
        queue
          .getShown()
          .filter((entry) => !entry.isLeaving)
          .map((entry) => entry.id);

      function run(command) {
        const { type, id, timeout } = command ?? {};
        if (type === 'put') {
          open.set(id, { timeout, age: 0 });
          const onClose = (reason) => {
            expect(open.has(id), 'closes once').toBe(true);
            if (reason === 'timeout') expect(open.get(id).age).toBe(timeout);
            open.delete(id);
            run(command.onClose);
          };
          queue.put(id, { timeout, onClose, onExited: () => run(command.onExited) });
        }
        if (type === 'close') queue.close(id, 'close');
        if (type === 'exit') queue.exit(id);
        if (type === 'closeAll') queue.closeAll();
        if (type === 'limit') {
          limit = command.limit;
          // As with a pause, one that is put back at its very last moment goes a tick later.
          for (const toast of showing()
            .slice(limit)
            .map((key) => open.get(key)))
            if (toast.timeout && toast.age === toast.timeout) toast.age -= 50;
          queue.setLimit(limit);
        }
        if (type === 'pause') {
          // Paused at its very last moment, a toast goes in the first tick after that.
          for (const toast of open.values())
            if (command.isOn && toast.timeout && toast.age === toast.timeout) toast.age -= 50;
          pauses[command.isOn ? 'add' : 'delete'](command.reason);
          queue.setPaused(command.reason, command.isOn);
        }
        for (let ms = 0; ms < (command?.ms ?? 0); ms += 50) {
          if (!pauses.size) for (const key of showing()) open.get(key).age += 50;
          vi.advanceTimersByTime(50);
        }
      }

      for (const command of script) {
        run(command);
        expect(showing().length).toBeLessThanOrEqual(limit);
        expect([...'abcde'].filter((id) => queue.get(id))).toEqual([...open.keys()].sort());
        if (queue.getShown().length < limit) expect(showing()).toHaveLength(open.size);
        for (const { timeout, age } of open.values())
          expect(age).toBeLessThanOrEqual(timeout || Infinity);
      }
      while (open.size) queue.closeAll();
      expect(vi.getTimerCount()).toBe(0);
    }),
  );
});

test('toasts show in the order they came, each timed from when it shows', () => {
  const queue = new ToastQueue();
  const closed = [];
  for (const id of 'abc')
    queue.put(id, {
      timeout: 100,
      onClose: () => (closed.push([id, performance.now() - start]), queue.exit(id)),
    });
  const start = performance.now();
  vi.advanceTimersByTime(1000);
  queue.setLimit(1);
  vi.advanceTimersByTime(1000);
  expect(closed).toEqual([
    ['a', 1100],
    ['b', 1200],
    ['c', 1300],
  ]);
});

test('a timeout too long for setTimeout does not fire at once', () => {
  const queue = new ToastQueue();
  queue.setLimit(1);
  queue.put('a', { timeout: 2 ** 31 });
  vi.advanceTimersByTime(10);
  expect(queue.get('a')).toBeDefined();
});
