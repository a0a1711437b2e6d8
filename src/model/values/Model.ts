import type { Axis } from '../axes/axis.js';
import type { Interval } from '../math/numbers.js';

/** What a control holds, as a number for each of its native inputs. */
export type Values = readonly number[];

/** The values, or `null` while the control is empty. */
export type NullableValues = Values | null;

/** What a gesture holds: a thumb by its index, or the whole range. */
export type Handle = number | 'range';

/** A place on a control, from 0 to 1 on each of its axes. A pointer can be beyond those. */
export type Position = readonly number[];

/** What an input asks for. Every input, from a pointer to a linked field, makes one of these. */
export type Intent =
  /**
   * With `isStep`, a swapping thumb leaps a neighbour that it may not come close to, and a thumb on a
   * loop goes the shorter way.
   */
  | { type: 'move'; thumb: number; to: number; isStep?: boolean; isExact?: boolean }
  /** Slides every thumb, taking the first to `to`. `shape` is the span to keep. */
  | { type: 'shift'; to: number; shape?: Values; isExact?: boolean }
  /** Replaces every value, unless that would break a rule. */
  | { type: 'set'; values: Values }
  | { type: 'add'; at: number }
  | { type: 'remove'; thumb: number };

export interface Outcome {
  values: Values;
  /** The thumb that the user now holds, which a swap or an edit changes. */
  thumb: number;
}

/** Says which values are valid, and what an intent makes of them. It is pure. */
export interface Model {
  /** False while the bounds leave one value only, as they do until they have loaded. */
  readonly hasChoice: boolean;
  /** The thumb that holds a value. One thumb may hold several. */
  holderOf(index: number): number;
  axisOf(thumb: number): Axis;
  /** The lowest and the highest value that can be chosen on a thumb's axis. */
  limitsOf(thumb: number): Interval;
  /** The nearest values that can be shown. */
  repair(values: Values): Values;
  /** The whole next list of values. It is never less valid than the current one. */
  solve(values: Values, intent: Intent): Outcome;
  /** The lowest and the highest value that a handle can be moved to from here. */
  reach(values: Values, handle: Handle): Interval;
  /** Whether a thumb is at the limit that lies one way, 1 or -1. */
  isAtEnd(values: Values, thumb: number, sign: number): boolean;
  isLocked(thumb: number): boolean;
  /** This model, with more thumbs that cannot be moved. */
  lock(thumbs: readonly number[]): Model;

  /** What `count` presses of an arrow key ask for, or of a page key. */
  step(values: Values, handle: Handle, count: number, isPage: boolean): Intent;
  /** How far a page key moves, where that is not the axis's own number of steps. */
  readonly pageStep?: number;

  positionOf(values: Values, handle: Handle): Position;
  /** How far one position lies ahead of another. */
  lead(from: number, to: number): number;
  /** The nearest position that is on the control. */
  confine(position: Position): Position;
  /** The thumbs nearest to a position, of those free to move. Several, if they coincide. */
  nearest(values: Values, position: Position, taken: readonly Handle[]): number[];
  /** What a pointer asks for as it holds a handle at a position, in a drag that began at `origin`. */
  drag(handle: Handle, position: Position, origin: Values): Intent;
}

/** The thumb whose value stands for a handle. */
export function thumbOf(handle: Handle): number {
  return handle === 'range' ? 0 : handle;
}

/** The intent to take a handle to a value. With `isExact`, that need not be a stop. */
export function moveTo(handle: Handle, to: number, isExact = false): Intent {
  return handle === 'range'
    ? { type: 'shift', to, isExact }
    : { type: 'move', thumb: handle, to, isExact };
}
