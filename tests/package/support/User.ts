import { expect } from '@playwright/test';
import type { Driver, Key, Point } from './driver.js';

export const until = <T>(read: () => Promise<T>, message?: string) =>
  expect.poll(read, { message, intervals: [30], timeout: 10_000 });

/** Works the gallery with a real mouse and real keys, in the document or in its shadow root. */
export class User {
  constructor(readonly driver: Driver) {}

  async open(url: string) {
    await this.driver.goto(url);
    await until(() => this.count('#ready'), 'the gallery is ready').toBe(1);
  }

  /** Runs `read` in the page, on the elements that match. It cannot use variables from here. */
  all<T, A>(selector: string, read: (elements: HTMLElement[], argument: A) => T, argument?: A) {
    const root = `(document.getElementById('root')?.shadowRoot ?? document)`;
    const elements = `[...${root}.querySelectorAll(${JSON.stringify(selector)})]`;
    return this.driver.evaluate<Awaited<T>>(`(${read})(${elements}, ${JSON.stringify(argument)})`);
  }

  count(selector: string) {
    return this.all(selector, (elements) => elements.length);
  }

  text(selector: string) {
    return this.all(selector, (elements) => elements.map((one) => one.textContent).join());
  }

  /** What the form would submit under a name. */
  value(name: string) {
    return this.all(
      '#gallery',
      ([form], key) => new FormData(form as HTMLFormElement).getAll(key).join(),
      name,
    );
  }

  /** Waits until an element is at rest, and returns its centre and its padding box. */
  async find(selector: string) {
    const measure = () =>
      this.all(selector, async ([element]) => {
        if (!element) return null;
        const before = JSON.stringify(element.getBoundingClientRect());
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        const box = element.getBoundingClientRect();
        if (!box.width || JSON.stringify(box) !== before) return null;
        return {
          x: box.x + box.width / 2,
          y: box.y + box.height / 2,
          left: box.x + element.clientLeft,
          width: element.clientWidth,
          isRtl: getComputedStyle(element).direction === 'rtl',
        };
      });
    let found: Awaited<ReturnType<typeof measure>> = null;
    await until(async () => (found = await measure()), `${selector} is at rest`).not.toBeNull();
    return found!;
  }

  /** The point at a position from 0 to 1 along an element, in its direction. */
  async along(selector: string, position: number): Promise<Point> {
    const { left, width, y, isRtl } = await this.find(selector);
    return { x: left + width * (isRtl ? 1 - position : position), y };
  }

  async hover(selector: string) {
    const { x, y } = await this.find(selector);
    // React Aria shows a tooltip only to a pointer that has already moved on the page.
    await this.driver.mouse({ x: 2, y: 2 }, { x, y });
  }

  async click(selector: string) {
    await this.driver.mouse(await this.find(selector), 'down', 'up');
  }

  async drag(from: Point, to: Point) {
    const path = [0.1, 0.5, 1].map((share) => ({ x: from.x + (to.x - from.x) * share, y: from.y }));
    await this.driver.mouse(from, 'down', ...path, 'up');
  }

  /** `forward` is the arrow key that points the way the gallery reads. */
  async press(key: Key | 'forward') {
    if (key !== 'forward') return this.driver.press(key);
    const { isRtl } = await this.find('#gallery');
    return this.driver.press(isRtl ? 'ArrowLeft' : 'ArrowRight');
  }

  /** Whether the element is what a pointer at its centre would hit: shown, and not covered. */
  async sees(selector: string) {
    const centre = await this.find(selector);
    return this.all(
      selector,
      ([element], { x, y }) =>
        element!.contains((element!.getRootNode() as Document).elementFromPoint(x, y)),
      centre,
    );
  }
}
