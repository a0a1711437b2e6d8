import { isSameList } from '../math/numbers.js';
import type { NullableValues } from '../values/Model.js';

/** In milliseconds. A parent that has not answered by then has refused. */
export const ANSWER_TIMEOUT = 1000;

/** Older requests are dropped, or a parent that always refuses would make the list grow for ever. */
const MAX_AGE = 10_000;

interface Request {
  chosen: NullableValues;
  gesture: object | undefined;
  time: number;
  hasMissedRender: boolean;
}

export function isSameValues(a: NullableValues, b: NullableValues): boolean {
  return a && b ? isSameList(a, b) : a === b;
}

/**
 * What a control has asked for and does not show yet. Input outruns rendering, and a parent may
 * answer late, so the next step starts from the last request for as long as that may come true.
 */
export class Requests {
  #shown: NullableValues = null;
  #open: Request[] = [];
  /** How the parent answered last: in the very next render, or later. */
  #pace?: 'prompt' | 'slow';

  add(chosen: NullableValues, gesture: object | undefined): void {
    this.#open.push({ chosen, gesture, time: performance.now(), hasMissedRender: false });
  }

  /** Takes in what a render shows. */
  hear(shown: NullableValues): void {
    if (!isSameValues(shown, this.#shown)) {
      const index = this.#open.findIndex(({ chosen }) => isSameValues(chosen, shown));
      if (index >= 0) this.#pace = this.#open[index]!.hasMissedRender ? 'slow' : 'prompt';
      // A value that nobody asked for is the parent's own, and settles every request.
      this.#open = index >= 0 ? this.#open.slice(index + 1) : [];
    }
    this.#shown = shown;
    if (!this.#open.length) return;
    const now = performance.now();
    this.#open = this.#open.filter(
      ({ time }, index, all) => index === all.length - 1 || now - time < MAX_AGE,
    );
    for (const request of this.#open) request.hasMissedRender = true;
  }

  /** What the next intent starts from, in a gesture or between two. */
  expected(gesture: { source: string } | undefined): NullableValues {
    const last = this.#open.at(-1);
    if (!last) return this.#shown;
    return !last.hasMissedRender || this.#mayStillCome(last, gesture) ? last.chosen : this.#shown;
  }

  /** A late answer looks like a refusal, so this goes by how the parent has answered before. */
  #mayStillCome(request: Request, gesture: { source: string } | undefined) {
    if (!gesture || request.gesture !== gesture) {
      return this.#pace === 'slow' && performance.now() - request.time < ANSWER_TIMEOUT;
    }
    // A pointer asks for a place and not for a step, so it can never run away from a refusal.
    return this.#pace !== 'prompt' || gesture.source === 'drag';
  }

  /** The last request, while nothing says that the parent has refused it. */
  get unanswered(): NullableValues | undefined {
    const last = this.#open.at(-1);
    const isRecent = last && performance.now() - last.time < ANSWER_TIMEOUT;
    return isRecent && this.#pace !== 'prompt' ? last.chosen : undefined;
  }

  /** Whether some values are the very ones that were last rendered. */
  isShown(chosen: NullableValues): boolean {
    return chosen === this.#shown;
  }
}
