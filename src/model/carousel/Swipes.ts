/** A wheel has no release, so a pause this long ends a swipe. In milliseconds. */
const PAUSE = 150;
/** The pixels that a swipe travels before its first step. */
const THRESHOLD = 30;

/** Finds steps in a trackpad's movements, and none in the coasting that follows a swipe. */
export class Swipes {
  #time = -Infinity;
  #last = 0;
  #peak = 0;
  /** The least movement since it began to coast. */
  #trough = Infinity;
  /** The pixels left before the next step. */
  #left = THRESHOLD;
  #hasStepped = false;

  /** Whether a movement makes a step. A long swipe makes another every `stride` pixels. */
  add(delta: number, time: number, stride: number): boolean {
    const size = Math.abs(delta);
    const isPushedAgain = size > 3 * this.#trough + 6;
    if (time - this.#time > PAUSE || delta * this.#last < 0 || isPushedAgain) this.#begin();

    this.#peak = Math.max(this.#peak, size);
    if (this.#hasStepped && size < this.#peak / 2) this.#trough = Math.min(this.#trough, size);
    const isSlowing = size < Math.abs(this.#last) || this.#trough < Infinity;
    this.#time = time;
    this.#last = delta;
    if (this.#hasStepped && isSlowing) return false;

    this.#left -= size;
    if (this.#left > 0) return false;
    this.#left = stride;
    this.#hasStepped = true;
    return true;
  }

  #begin() {
    this.#peak = 0;
    this.#trough = Infinity;
    this.#left = THRESHOLD;
    this.#hasStepped = false;
  }
}
