import type { Orientation } from '../../dom/element.js';
import { readPositive } from '../../model/props/read.js';

export interface MovementOptions {
  /** Whether the first slide follows the last. */
  isLooping?: boolean;
  /** @default 'horizontal' */
  orientation?: Orientation;
  /**
   * How many slides a button, a key or a swipe moves by. `page` is as many as are in view.
   * @default 1
   */
  step?: number | 'page';
  /**
   * Where the slide at `index` rests.
   * @default 'start'
   */
  align?: 'start' | 'center';
  /**
   * How one slide gives way to the next. A fade shows one at a time.
   * @default 'slide'
   */
  transition?: 'slide' | 'fade';
  /** Whether a drag or a wheel leaves the slides wherever they come to rest. */
  isFreeScrolling?: boolean;
}

export type Movement = Required<MovementOptions>;

export function readMovement(props: MovementOptions): Movement {
  const isFade = props.transition === 'fade';
  return {
    isLooping: Boolean(props.isLooping),
    orientation: props.orientation === 'vertical' ? 'vertical' : 'horizontal',
    step:
      props.step === 'page'
        ? 'page'
        : Math.max(Math.trunc(readPositive('Carousel', 'step', props.step) ?? 1), 1),
    align: props.align === 'center' && !isFade ? 'center' : 'start',
    transition: isFade ? 'fade' : 'slide',
    isFreeScrolling: Boolean(props.isFreeScrolling) && !isFade,
  };
}
