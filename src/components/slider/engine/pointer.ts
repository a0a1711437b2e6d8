import type { PointerEvent } from 'react';
import {
  followPointer,
  isDragPress,
  type DragEnd,
  type Point,
} from '../../../dom/drag.js';
import { survey, type TrackPoint } from '../../../dom/element.js';
import { snap } from '../../../model/axis.js';
import { clamp } from '../../../model/numbers.js';
import { solve } from '../../../model/solve.js';
import type { Controller } from './Controller.js';
import type { Handle } from './types.js';

/** All in pixels. */
const TOUCH_THRESHOLD = 6;
const CLICK_THRESHOLD = 3;
const MAGNET_RANGE = 10;
const REMOVAL_DISTANCE = 48;

/** What was pressed, if not the bare track. */
export interface PressTarget {
  thumb?: number;
  mark?: number;
}

/** Returns a function that finds points, with positions in the direction that values rise. */
export function surveyAxis(slider: Controller): (point: Point) => TrackPoint {
  const { orientation = 'horizontal', isInverted } = slider.props;
  const locate = survey(slider.track!, orientation);
  return (point) => {
    const found = locate(point);
    return isInverted ? { ...found, position: 1 - found.position } : found;
  };
}

/** The stop that the pointer chooses at a point. */
export function valueAt(slider: Controller, { position, length }: TrackPoint): number {
  const { rules } = slider;
  const { marks = [] } = slider.options;
  let value = rules.axis.toValue(position);
  let closest = MAGNET_RANGE;
  for (const mark of slider.props.snapToMarks ? [...marks, ...slider.magnets] : []) {
    const distance = Math.abs(rules.axis.toPosition(mark.value) - position) * length;
    if (distance < closest) [value, closest] = [mark.value, distance];
  }
  return snap(rules.axis, value);
}

/** The movable thumbs nearest to a position. Several, if they lie on top of each other. */
function nearestThumbs(slider: Controller, position: number): number[] {
  const positions = slider.values.map(slider.rules.axis.toPosition);
  const isWalledOff = (own: number) =>
    positions.some((wall, thumb) => slider.isLocked(thumb) && (wall - own) * (wall - position) < 0);
  // A thumb behind a disabled one could not get here, so it is the last choice.
  const cost = (own: number) => Math.abs(own - position) + (isWalledOff(own) ? 2 : 0);
  const movable = [...positions.keys()].filter((thumb) => !slider.isLocked(thumb));
  const [best] = [...movable].sort((a, b) => cost(positions[a]!) - cost(positions[b]!));
  return movable.filter((thumb) => positions[thumb] === positions[best!]);
}

/** One press of a pointer, from down to up. */
class Press {
  /** What may be held. A stack of thumbs narrows to one when the pointer first leaves it. */
  #handles: Handle[] = [];
  /** How far along the track the pointer is from what it holds, so that grabbing never jumps. */
  #offset = 0;
  #firstHeld?: Handle;
  readonly #shape;

  readonly #slider: Controller;
  readonly #down: TrackPoint;
  readonly #mark?: number;

  constructor(slider: Controller, down: TrackPoint, mark?: number) {
    this.#slider = slider;
    this.#down = down;
    this.#mark = mark;
    this.#shape = slider.values;
  }

  get #axis() {
    return this.#slider.rules.axis;
  }

  get isOnRange(): boolean {
    const { values, props, rules } = this.#slider;
    const { position } = this.#down;
    return (
      !!props.allowsRangeDrag &&
      !rules.locked?.length &&
      position > this.#axis.toPosition(values[0]!) &&
      position < this.#axis.toPosition(values.at(-1)!)
    );
  }

  /** Takes hold of something where it is. */
  grab(handles: Handle[], preferred = handles[0]!): void {
    this.#handles = handles;
    this.#offset = this.#down.position - this.#axis.toPosition(this.#slider.valueOf(preferred));
    this.#hold(preferred);
    if (preferred === 'range') return;
    this.#slider.options.onDrag?.(this.#slider, preferred, this.#down.position - this.#offset);
  }

  /** Brings the nearest thumb to the press, or adds one there. */
  place(): void {
    const [slider, down, mark] = [this.#slider, this.#down, this.#mark];
    const at = mark ?? valueAt(slider, down);
    if (mark !== undefined) this.#offset = down.position - this.#axis.toPosition(mark);

    if (slider.props.allowsThumbEditing) {
      const count = slider.values.length;
      const thumb = slider.act('drag', { type: 'add', at });
      if (slider.values.length > count) {
        this.#handles = [thumb];
        slider.focusLater(thumb);
        return slider.remember({ dragged: thumb, isFocusVisible: false });
      }
    }
    // A playhead takes any press between its neighbours.
    const playhead = slider.rules.yielding?.find(
      (thumb) => at >= slider.values[thumb - 1]! && at <= slider.values[thumb + 1]!,
    );
    this.#handles = playhead ? [playhead] : nearestThumbs(slider, down.position - this.#offset);
    if (!this.#handles.length) return;
    this.#hold(this.#handles[0]!);
    this.#moveTo(at, down.position - this.#offset);
  }

  move(found: TrackPoint): void {
    // The track has been hidden.
    if (found.length <= 0) return;
    const slider = this.#slider;
    if (!this.#handles.length) {
      if (this.isOnRange) this.grab(['range']);
      else this.place();
    }
    // The axis may go on past the track, but a pointer reaches only what is shown.
    const position =
      this.#handles[0] === 'range'
        ? clamp(found.position, 0, 1) - this.#offset
        : clamp(found.position - this.#offset, 0, 1);
    this.#moveTo(valueAt(slider, { ...found, position }), position);
    slider.pointer = { ...found, replay: () => this.move(found) };

    const thumb = slider.memory.dragged;
    if (!slider.props.allowsThumbEditing || typeof thumb !== 'number') return;
    const rest = solve(slider.values, { type: 'remove', thumb }, slider.rules).values;
    slider.remember({ isRemoving: found.distance > REMOVAL_DISTANCE && rest !== slider.values });
  }

  end(reason: DragEnd): void {
    const slider = this.#slider;
    if (reason === 'tap' && !this.#handles.length) this.place();
    const { dragged, isRemoving } = slider.memory;
    if (reason === 'release' && isRemoving) {
      slider.act('drag', { type: 'remove', thumb: dragged as number });
    } else if (reason === 'escape') {
      slider.store.revert();
      slider.focusLater(this.#firstHeld ?? 0);
    }
    slider.options.onDragEnd?.(slider, reason);
    slider.stopFollowing = slider.pointer = undefined;
    slider.remember({ dragged: undefined, isRemoving: false });
    slider.store.end('drag');
  }

  #hold(handle: Handle) {
    // Focus first: a linked field commits its text as it blurs, in a gesture of its own.
    this.#slider.focus(handle, false);
    this.#slider.store.begin('drag');
    this.#slider.remember({ dragged: handle });
    this.#firstHeld = handle;
  }

  #moveTo(to: number, position: number) {
    const slider = this.#slider;
    const handles = this.#handles;
    let [handle] = handles;
    if (handle === undefined) return;
    if (handle === 'range')
      return void slider.act('drag', { type: 'shift', to, shape: this.#shape });

    if (handles.length > 1) {
      if (to === slider.valueOf(handle)) return;
      if (to > slider.valueOf(handle)) handle = handles.at(-1) as number;
      this.#hold(handle);
    }
    const before = slider.values;
    const thumb = slider.act('drag', { type: 'move', thumb: handle, to });
    // A stack against a limit stays undecided until it is pulled the way that it can go.
    if (slider.values !== before) this.#handles = [thumb];
    slider.remember({ dragged: thumb });
    slider.options.onDrag?.(slider, thumb, position);
  }
}

/** Starts whatever a press on the track, a thumb or a mark leads to. */
export function press(slider: Controller, event: PointerEvent, target: PressTarget = {}): void {
  if (!slider.track || slider.stopFollowing || !isDragPress(event)) return;
  // Claims the press, and keeps it from selecting text or moving focus away.
  slider.guard.claim(event);
  if (slider.isFixed) return slider.focus(target.thumb, false);

  slider.options.onInput?.();
  const locate = surveyAxis(slider);
  const down = locate(event);
  const gesture = new Press(slider, down, target.mark);
  let threshold = 0;

  if (target.thumb !== undefined) {
    // Thumbs and their hit areas overlap, so the nearest is a better guess than the topmost.
    const thumbs = nearestThumbs(slider, down.position);
    const isSameSpot = slider.values[thumbs[0]!] === slider.values[target.thumb];
    if (slider.isLocked(target.thumb) && !isSameSpot) return;
    gesture.grab(thumbs, thumbs.includes(target.thumb) ? target.thumb : undefined);
  } else if (event.pointerType !== 'mouse') {
    // A finger or a pen on the track may be starting to scroll the page, or the track itself.
    threshold = slider.props.isScrollable ? Infinity : TOUCH_THRESHOLD;
  } else if (gesture.isOnRange || target.mark !== undefined) {
    threshold = CLICK_THRESHOLD;
    if (!gesture.isOnRange) gesture.place();
  } else {
    gesture.place();
  }

  const along = slider.props.orientation === 'vertical' ? 'y' : 'x';
  slider.stopFollowing = followPointer(event, {
    threshold,
    axis: threshold === TOUCH_THRESHOLD ? along : undefined,
    onMove: (point) => gesture.move(locate(point)),
    onEnd: (reason) => gesture.end(reason),
  });
}
