import type { DragEnd } from '../../dom/drag.js';
import { animate, prefersReducedMotion } from '../../dom/motion.js';
import { clamp } from '../../model/numbers.js';
import { reach } from '../../model/solve.js';
import { Speedometer, SPRING_DURATION, springRemainder } from '../../model/spring.js';
import type { Controller } from '../slider/engine/Controller.js';

/** A divider that is drawn off its value: at `from`, or on its way from there to the value. */
export interface Loose {
  thumb: number;
  from: number;
  /** 1 at `from`, and 0 at the value. */
  remainder: number;
}

/** The least speed of a fling, in pixels a millisecond. */
const FLING_SPEED = 0.4;
/** A fling goes as far as it would in this many more milliseconds. */
const FLING_TIME = 110;

/** Draws a divider under the pointer while its value steps, and springs it to rest on release. */
export class Settling {
  #held?: Loose;
  #speed = new Speedometer();
  #finish?: () => void;
  #cancel?: () => void;

  constructor(private readonly draw: (loose: Loose | undefined) => void) {}

  follow(slider: Controller, thumb: number, position: number): void {
    const from = clamp(position, ...reach(slider.values, thumb, slider.rules));
    this.#speed.record(performance.now(), position);
    this.draw((this.#held = { thumb, from, remainder: 1 }));
  }

  release(slider: Controller, reason: DragEnd, hasMomentum: boolean): void {
    const held = this.#held;
    const speed = this.#speed.read(performance.now());
    this.#held = undefined;
    this.#speed = new Speedometer();
    if (!held) return;

    const isFling =
      hasMomentum &&
      reason === 'release' &&
      Math.abs(speed) * (slider.pointer?.length ?? 0) > FLING_SPEED;
    if (isFling) slider.act('drag', slider.moveTo(held.thumb, held.from + speed * FLING_TIME));

    const distance = slider.valueOf(held.thumb) - held.from;
    if (Math.abs(distance) < 1e-4 || prefersReducedMotion(slider.track!))
      return this.draw(undefined);

    slider.store.handOver('motion');
    this.#finish = () => slider.store.end('motion');
    this.#cancel = animate(slider.track!, SPRING_DURATION, (elapsed) => {
      const remainder = springRemainder(elapsed, distance, isFling ? speed : 0);
      if (remainder) this.draw({ ...held, remainder });
      else this.settle();
    });
  }

  /** Brings a moving divider to rest at once, which ends its gesture. */
  settle(): void {
    const finish = this.#finish;
    if (!finish) return;
    this.drop();
    finish();
  }

  /** Draws the divider at its value, and reports nothing. */
  drop(): void {
    this.#cancel?.();
    this.#cancel = this.#finish = this.#held = undefined;
    this.draw(undefined);
  }
}
