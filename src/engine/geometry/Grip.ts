import type { Position } from '../../model/values/Model.js';

/** How much of the pointer's travel counts in a fine drag. */
export const FINE = 0.1;

/** Carries something along with a pointer from wherever it was taken, so that it never jumps. */
export class Grip {
  #pointer: Position;
  #held: Position;

  constructor(pointer: Position, held: Position) {
    this.#pointer = pointer;
    this.#held = held;
  }

  /** Where the held thing is once it has gone `gain` times as far as the pointer. */
  follow(pointer: Position, gain: number): Position {
    const last = this.#pointer;
    this.#pointer = pointer;
    return (this.#held = this.#held.map((at, axis) => at + (pointer[axis]! - last[axis]!) * gain));
  }

  /** Forgets the travel past an end, so that turning back has an effect at once. */
  slipTo(held: Position): void {
    this.#held = held;
  }
}
