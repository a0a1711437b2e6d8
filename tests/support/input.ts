import { onTestFinished } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';

/** Real input, sent through the DevTools protocol. Points are in the test page's viewport. */

function send(method, params?) {
  hasHadInput = true;
  return cdp().send(method, params);
}

let hasHadInput = true;

// These tell React Aria that the mouse is not in use, even from a script, until it next moves.
for (const type of ['keydown', 'click', 'focusin'])
  addEventListener(type, () => (hasHadInput = true), { capture: true });

export const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
/** It waits for a frame too, as on a busy machine timers come due together, before any render. */
export const sleep = (ms) => new Promise((done) => setTimeout(done, ms)).then(frame);

/** Stops the time that animation frames are told. Returns a function that moves it on. */
export function holdFrameClock() {
  const request = window.requestAnimationFrame;
  let now = performance.now();
  window.requestAnimationFrame = (callback) => request(() => callback(now));
  onTestFinished(() => void (window.requestAnimationFrame = request));
  return (ms) => ((now += ms), frame());
}

export function centreOf(element, dx = 0, dy = 0) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2 + dx, y: top + height / 2 + dy };
}

function onScreen(target) {
  const { x, y } = target instanceof Element ? centreOf(target) : target;
  const { left, top, width } = window.frameElement.getBoundingClientRect();
  const scale = width / innerWidth;
  return { x: left + x * scale, y: top + y * scale };
}

function createPointer(pointerType) {
  let at;
  let isDown = false;
  const dispatch = async (type, params?) => {
    const button = isDown || type === 'mouseReleased' ? 'left' : 'none';
    await send('Input.dispatchMouseEvent', {
      type,
      ...at,
      pointerType,
      button,
      buttons: +isDown,
      ...params,
    });
    await frame();
  };
  const pointer = {
    async move(target, params?) {
      at = onScreen(target);
      await dispatch('mouseMoved', params);
    },
    async down(target?, params?) {
      if (target) await pointer.move(target);
      isDown = true;
      await dispatch('mousePressed', { clickCount: 1, ...params });
    },
    async up(params?) {
      if (!isDown) return;
      isDown = false;
      await dispatch('mouseReleased', { clickCount: 1, ...params });
    },
    /** With no frame between down and up, which a busy machine would make a long press. */
    async click(target, params?) {
      if (target) await pointer.move(target);
      await Promise.all([pointer.down(undefined, params), pointer.up(params)]);
    },
    async doubleClick(target) {
      await pointer.click(target);
      await pointer.click(target, { clickCount: 2 });
    },
    async drag(from, ...path) {
      await pointer.down(from);
      for (const point of path) await pointer.move(point);
      await pointer.up();
    },
    /** A drag whose events are stamped 16 ms apart, however late the page comes to hear them. */
    async fling(path, { restsFor = 0, isHeardLate = false } = {}) {
      await pointer.move(path[0]);
      const start = Date.now();
      const after = (ms) => ({ timestamp: (start + ms) / 1000 });
      await pointer.down(undefined, after(0));
      for (const [index, point] of path.slice(1).entries()) {
        await pointer.move(point, after(16 * (index + 1)));
        if (isHeardLate) await sleep(150);
      }
      await pointer.up(after(16 * path.length + restsFor));
    },
    wheel: (deltaX, deltaY, params?) => dispatch('mouseWheel', { deltaX, deltaY, ...params }),
  };
  return pointer;
}

export const mouse = createPointer('mouse');
export const pen = createPointer('pen');

let finger;
const dispatchTouch = async (type, point?) => {
  finger = point;
  await send('Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [] });
  await frame();
};

export const touch = {
  down: (target) => dispatchTouch('touchStart', onScreen(target)),
  /** In small steps, as the browser decides on scrolling from the first few. */
  async move(target, steps = 6) {
    const [from, to] = [finger, onScreen(target)];
    for (let step = 1; step <= steps; step++) {
      const mix = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / steps;
      await dispatchTouch('touchMove', { x: mix('x'), y: mix('y') });
    }
  },
  up: () => dispatchTouch('touchEnd'),
  cancel: () => dispatchTouch('touchCancel'),
  async click(target) {
    await touch.down(target);
    await touch.up();
  },
  async drag(from, ...path) {
    await touch.down(from);
    for (const point of path) await touch.move(point);
    await touch.up();
  },
};

/** Several fingers at once. Each call names where some of them are, or which of them lift. */
export async function fingers(type, targets) {
  const touchPoints = Object.entries(targets).map(([id, at]) => ({ id: +id, ...onScreen(at) }));
  finger = type === 'touchEnd' && !touchPoints.length ? undefined : touchPoints[0];
  await send('Input.dispatchTouchEvent', { type, touchPoints });
  await frame();
}

/** For a mouse event's parameters. */
export const SHIFT = { modifiers: 8 };

export async function keys(text) {
  await userEvent.keyboard(text);
  await frame();
}

/** A headless tab cannot be hidden, so this imitates it. */
export function setHidden(isHidden) {
  Object.defineProperty(document, 'visibilityState', {
    configurable: true,
    value: isHidden ? 'hidden' : 'visible',
  });
  onTestFinished(() => delete document.visibilityState);
  document.dispatchEvent(new Event('visibilitychange'));
}

let isEmulating = false;

export async function emulate({ timeZone, ...media }) {
  isEmulating = true;
  const features = Object.entries(media).map(([name, value]) => ({ name, value }));
  await send('Emulation.setEmulatedMedia', { features });
  await send('Emulation.setTimezoneOverride', { timezoneId: timeZone ?? '' });
  await frame();
}

/** Takes the mouse to a corner, unless it is still there. */
export async function parkMouse() {
  if (hasHadInput) await mouse.move({ x: 995, y: 695 });
  hasHadInput = false;
}

export async function resetInput() {
  await mouse.up();
  await pen.up();
  if (finger) await touch.cancel();
  if (isEmulating) await emulate({});
  isEmulating = false;
}
