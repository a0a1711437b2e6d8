import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ToastQueue } from '../../../src/model/toasts/ToastQueue';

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

test('an urgent toast never waits while one that stays shows, unless both are urgent and it is not new', () => {
  const put = fc.record({ id: ids, timeout: timeouts, isUrgent: fc.boolean() });
  const step = fc.oneof(put, put, fc.record({ close: ids }), fc.record({ ms: fc.constant(100) }));
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3 }),
      fc.array(step, { size: 'medium' }),
      (limit, script) => {
        vi.clearAllTimers();
        const queue = new ToastQueue();
        const open = new Set();
        queue.setLimit(limit);
        for (const { id, close, ms, ...content } of script) {
          const hadPlace = queue.getShown().some((entry) => entry.id === id);
          const onClose = () => (open.delete(id), queue.exit(id));
          if (id) {
            open.add(id);
            queue.put(id, { ...content, onClose });
          } else if (close) queue.close(close, 'close');
          else vi.advanceTimersByTime(ms);

          const shown = queue.getShown();
          const waiting = [...open].filter((key) => !shown.some((entry) => entry.id === key));
          expect(shown).toHaveLength(Math.min(limit, open.size));
          expect(queue.getOverflow()).toBe(waiting.length);
          const staying = shown.filter((entry) => [0, Infinity].includes(entry.content.timeout));
          for (const key of waiting.filter((each) => queue.get(each).isUrgent))
            expect(
              staying.filter((entry) => !entry.content.isUrgent || (key === id && !hadPlace)),
            ).toEqual([]);
        }
      },
    ),
  );
});

test('an urgent toast waits its turn behind one that will go', () => {
  const queue = new ToastQueue();
  queue.setLimit(1);
  queue.put('a', { timeout: 100 });
  queue.put('b', { isUrgent: true });
  expect(queue.getShown().map(({ id }) => id)).toEqual(['a']);
});

test('of 10,000 urgent toasts that stay, the newest show', () => {
  const queue = new ToastQueue();
  queue.setLimit(2);
  for (let count = 1; count <= 10_000; count++) queue.put(`${count}`, { isUrgent: true });
  expect(queue.getShown().map(({ id }) => id)).toEqual(['9999', '10000']);
  expect(queue.getOverflow()).toBe(9998);
});
