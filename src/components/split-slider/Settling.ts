import type { DragEnd } from '../../host/drag.js';
import { animate, prefersReducedMotion } from '../../dom/motion.js';
import type { Control, Hold } from '../../engine/types.js';
import { moveTo, thumbOf } from '../../model/values/Model.js';
import { clamp } from '../../model/math/numbers.js';
import { Speedometer, SPRING_DURATION, springRemainder } from '../../model/math/spring.js';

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

  /** Of two fingers, only the one that moved last is followed between the steps. */
  follow(control: Control, { handle, position: [position = 0], time }: Hold): void {
    const thumb = thumbOf(handle);
    if (thumb !== this.#held?.thumb) this.#speed = new Speedometer();
    const from = clamp(position, ...control.snapshot.model.reach(control.values, thumb));
    this.#speed.record(time, position);
    this.draw((this.#held = { thumb, from, remainder: 1 }));
  }

  release(control: Control, reason: DragEnd, hold: Hold | undefined, hasMomentum: boolean): void {
    const held = this.#held;
    const speed = hold ? this.#speed.read(hold.time) : 0;
    this.#held = undefined;
    this.#speed = new Speedometer();
    if (!held || !hold?.isAlone || held.thumb !== hold.handle) return this.draw(undefined);

    const isFling =
      hasMomentum && reason === 'release' && Math.abs(speed) * hold.spot.length > FLING_SPEED;
    if (isFling) control.act('drag', moveTo(held.thumb, held.from + speed * FLING_TIME));

    const distance = control.values[held.thumb]! - held.from;
    const { surface } = control;
    if (Math.abs(distance) < 1e-4 || !surface || prefersReducedMotion(surface)) {
      return this.draw(undefined);
    }

    control.store.handOver('motion');
    this.#finish = () => control.store.end('motion');
    this.#cancel = animate(surface, SPRING_DURATION, (elapsed) => {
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
