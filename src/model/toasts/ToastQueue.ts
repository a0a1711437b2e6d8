import { WaitingLine } from './WaitingLine.js';

export type ToastCloseReason =
  'timeout' | 'close' | 'action' | 'cancel' | 'swipe' | 'escape' | 'programmatic';

/** What the queue needs to know of a toast. */
export interface Queued {
  /** Milliseconds on screen. With 0 or `Infinity` it stays. */
  timeout?: number;
  /** Whether it takes the place of a toast that stays, rather than wait for it. */
  isUrgent?: boolean;
  onClose?(reason: ToastCloseReason): void;
  onExited?(): void;
  /** For a toast whose owner decides when it closes. It is called in place of closing. */
  onCloseRequest?(reason: ToastCloseReason): void;
}

export interface Entry<T> {
  readonly id: string;
  readonly content: T;
  /** Whether it has closed, and keeps its place only until it has finished leaving. */
  readonly isLeaving: boolean;
}

interface Timer {
  /** Milliseconds left as of `since`, or as of now if it is not running. */
  left: number;
  since?: number;
  handle?: ReturnType<typeof setTimeout>;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST = 2 ** 31 - 1;

const isTimed = ({ timeout = 0 }: Queued) => timeout > 0 && timeout <= LONGEST;

/** A callback that throws is reported, and stops neither the queue nor the effect that called it. */
function tell(callback: () => void) {
  try {
    callback();
  } catch (error) {
    setTimeout(() => {
      throw error;
    });
  }
}

/**
 * Shows toasts in the order they came, a few at a time. Every method brings the state up to date
 * before it calls anything of the user's, so those callbacks are free to use the queue.
 */
export class ToastQueue<T extends Queued> {
  #shown: readonly Entry<T>[] = [];
  readonly #waiting = new WaitingLine<T>();
  readonly #timers = new Map<string, Timer>();
  readonly #pauses = new Set<unknown>();
  readonly #listeners = new Set<() => void>();
  #limit = 0;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
    };
  };

  /** The toasts on screen, oldest first. */
  readonly getShown = (): readonly Entry<T>[] => this.#shown;

  /** How many toasts wait, beyond those for which a leaving one is making room. */
  readonly getOverflow = (): number =>
    Math.max(0, this.#waiting.size - this.#shown.filter((entry) => entry.isLeaving).length);

  readonly getIsPaused = (): boolean => this.#pauses.size > 0;

  /** Whether anything is there to show toasts. */
  get hasRoom(): boolean {
    return this.#limit > 0;
  }

  /** The content of a toast that has not closed. */
  get(id: string): T | undefined {
    return (
      this.#waiting.get(id) ??
      this.#shown.find((entry) => entry.id === id && !entry.isLeaving)?.content
    );
  }

  /** The milliseconds that a toast on screen has left, unless it stays. */
  timeLeft(id: string): number | undefined {
    const { left, since } = this.#timers.get(id) ?? {};
    const isRunning = left !== undefined && since !== undefined;
    return isRunning ? left - (performance.now() - since) : left;
  }

  /** Adds a toast. One with the same id, even if it is leaving, is replaced in place and timed anew. */
  put(id: string, content: T): void {
    this.#clearTimer(id);
    this.amend(id, content);
  }

  /** The same, but the toast's time runs on unless its timeout is another. */
  amend(id: string, content: T): void {
    if (this.get(id)?.timeout !== content.timeout) this.#clearTimer(id);
    if (this.#shown.some((entry) => entry.id === id)) {
      this.#show(
        this.#shown.map((entry) => (entry.id === id ? { id, content, isLeaving: false } : entry)),
      );
    } else {
      this.#waiting.add(id, content);
      if (this.#shown.length < this.#limit || content.isUrgent) this.#show(this.#shown);
      else this.#publish();
    }
  }

  close(id: string, reason: ToastCloseReason): void {
    const content = this.get(id);
    if (content?.onCloseRequest) content.onCloseRequest(reason);
    else this.dismiss(id, reason);
  }

  closeAll(reason: ToastCloseReason = 'programmatic'): void {
    for (const id of [...this.#waiting.ids(), ...this.#shown.map((entry) => entry.id)]) {
      this.close(id, reason);
    }
  }

  /** Closes a toast without asking its owner. */
  dismiss(id: string, reason: ToastCloseReason): void {
    const content = this.get(id);
    if (!content) return;
    const wasWaiting = this.#waiting.take(id);
    this.#clearTimer(id);
    if (wasWaiting) this.#publish();
    else {
      this.#show(
        this.#shown.map((entry) => (entry.id === id ? { ...entry, isLeaving: true } : entry)),
      );
    }
    tell(() => content.onClose?.(reason));
    if (wasWaiting) tell(() => content.onExited?.());
    else if (!this.hasRoom) this.exit(id);
  }

  /** Gives up the place of a toast that has finished leaving. */
  exit(id: string): void {
    const entry = this.#shown.find((each) => each.id === id && each.isLeaving);
    if (!entry) return;
    this.discard(id);
    tell(() => entry.content.onExited?.());
  }

  /** Takes a toast away with no callback. */
  discard(id: string): void {
    this.#clearTimer(id);
    if (this.#waiting.take(id)) return this.#publish();
    this.#show(this.#shown.filter((entry) => entry.id !== id));
  }

  /** Sets how many toasts show at once. Any beyond that wait again, with the time they have left. */
  setLimit(limit: number): void {
    this.#limit = limit;
    this.#show(this.#shown);
    if (!limit) for (const { id } of this.#shown) this.exit(id);
  }

  /** Timers run only while no reason is pausing them. */
  setPaused(reason: unknown, isPaused: boolean): void {
    if (this.#pauses.has(reason) === isPaused) return;
    if (isPaused) this.#pauses.add(reason);
    else this.#pauses.delete(reason);
    this.#publish();
  }

  #show(entries: readonly Entry<T>[]) {
    const extra = entries.filter((entry) => !entry.isLeaving).slice(this.#limit);
    if (extra.length) this.#waiting.addFirst(extra);
    const shown = entries.filter((entry) => !extra.includes(entry));
    while (shown.length < this.#limit && this.#waiting.size) {
      const id = this.#waiting.next!;
      // One that comes back must not cover what is being read.
      if (this.#waiting.isDisplaced(id)) shown.unshift(this.#admit(id));
      else shown.push(this.#admit(id));
    }
    this.#makeWay(shown);
    for (const { id, content, isLeaving } of shown) {
      const isDue = isTimed(content) && !isLeaving && !this.#timers.has(id);
      if (isDue) this.#timers.set(id, { left: content.timeout! });
    }
    this.#shown = shown;
    this.#publish();
  }

  #admit(id: string): Entry<T> {
    return { id, content: this.#waiting.take(id)!, isLeaving: false };
  }

  /** Gives the places of toasts that stay to urgent ones. Of two urgent ones, the unseen wins. */
  #makeWay(shown: Entry<T>[]) {
    // A place is about to be free.
    if (shown.some((entry) => entry.isLeaving)) return;
    const stays = ({ id, content }: Entry<T>) =>
      !isTimed(content) || this.#timers.get(id)?.left === Infinity;
    while (this.#waiting.nextUrgent !== undefined) {
      const staying = shown.filter(stays);
      const out = staying.find(({ content }) => !content.isUrgent) ?? staying[0];
      const id = out?.content.isUrgent ? this.#waiting.nextUnseen : this.#waiting.nextUrgent;
      if (!out || id === undefined) return;
      shown.splice(shown.indexOf(out), 1);
      shown.push(this.#admit(id));
      this.#waiting.addDisplaced(out.id, out.content);
    }
  }

  #publish() {
    for (const [id, timer] of this.#timers) {
      if (this.#pauses.size || this.#waiting.get(id)) {
        clearTimeout(timer.handle);
        this.#timers.set(id, { left: this.timeLeft(id)! });
      } else if (timer.since === undefined && timer.left !== Infinity) {
        timer.since = performance.now();
        timer.handle = setTimeout(() => {
          // An owner that declines to close is not asked again.
          this.#timers.set(id, { left: Infinity });
          this.close(id, 'timeout');
          if (this.#waiting.nextUrgent !== undefined) this.#show(this.#shown);
        }, timer.left);
      }
    }
    for (const listener of [...this.#listeners]) listener();
  }

  #clearTimer(id: string) {
    clearTimeout(this.#timers.get(id)?.handle);
    this.#timers.delete(id);
  }
}
