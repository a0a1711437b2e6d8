import { clamp } from './numbers.js';

/** The natural frequency, in radians a millisecond. */
const STIFFNESS = 0.028;

/** By then, under a thousandth of the distance is left. */
export const SPRING_DURATION = 340;

/**
 * The share of `distance` that a critically damped spring has left to go. It starts at `velocity`
 * (per millisecond), held to the most that it can absorb, so that it never overshoots.
 */
export function springRemainder(elapsed: number, distance: number, velocity: number): number {
  if (elapsed >= SPRING_DURATION) return 0;
  const push = clamp(velocity / (STIFFNESS * distance) || 0, 0, 1);
  const phase = STIFFNESS * Math.max(elapsed, 0);
  return (1 + (1 - push) * phase) * Math.exp(-phase);
}

/** Only this many of the last milliseconds count, so that a pause before release is no fling. */
const MEMORY = 100;

/** Measures how fast something was moving when it was let go. */
export class Speedometer {
  #samples: [time: number, position: number][] = [];

  record(time: number, position: number): void {
    this.#samples = [...this.#recent(time), [time, position]];
  }

  /** Distance a millisecond. */
  read(time: number): number {
    const samples = this.#recent(time);
    if (samples.length < 2) return 0;
    const [since, from] = samples[0]!;
    return (samples.at(-1)![1] - from) / Math.max(time - since, 1);
  }

  #recent(now: number) {
    return this.#samples.filter(([time]) => now - time <= MEMORY);
  }
}
