import type { DragEnd } from '../../host/drag.js';
import { isSameList } from '../../model/math/numbers.js';
import type { Handle, Model, Position, Values } from '../../model/values/Model.js';
import type { Spot } from '../geometry/Geometry.js';
import { FINE, Grip } from '../geometry/Grip.js';
import { commitsOnRelease } from '../props.js';
import type { Control, Hold } from '../types.js';
import { activeThumb, focusHeld, focusLater } from './focus.js';

/** Where a pointer counts as being, once features such as magnets have had their say. */
export function attracted(control: Control, spot: Spot): Position {
  return control.ask((feature) => feature.attract?.(control, spot)) ?? spot.position;
}

/** A parent that has heard nothing of the drag may have a newer value, as a player does. */
function valueAfterEscape({ snapshot: { props, given, model } }: Control) {
  const isUnaware = props.value !== undefined && commitsOnRelease(props);
  return isUnaware ? given && model.repair(given) : undefined;
}

/** One pointer on a control, from down to up. Two fingers are two of these in one gesture. */
export class Drag {
  /** The time stamp of the pointer's last event. */
  time: number;

  readonly #control: Control;
  /** Every pointer that is down on the control, this one too. */
  readonly #all: Set<Drag>;
  readonly #press: PointerEvent;
  readonly #down: Spot;
  /** The position of the mark that was pressed, if any. */
  readonly #mark?: Position;
  readonly #startValues: Values;

  /** What may be held. A stack of thumbs narrows to one when the pointer first leaves it. */
  #candidates: Handle[] = [];
  #handle?: Handle;
  #firstHeld?: Handle;
  #grip?: Grip;
  #hold?: Hold;
  /** Where features last put the handle. */
  #target?: Position;
  #hasBeenFine = false;
  /** The model that the grip's position is in terms of. */
  #gripModel: Model;

  constructor(control: Control, all: Set<Drag>, press: PointerEvent, down: Spot, mark?: Position) {
    this.time = press.timeStamp;
    this.#control = control;
    this.#all = all;
    this.#press = press;
    this.#down = down;
    this.#mark = mark;
    this.#startValues = control.values;
    this.#gripModel = control.snapshot.model;
  }

  get #model() {
    return this.#control.snapshot.model;
  }

  get #others() {
    return [...this.#all].filter((drag) => drag !== this);
  }

  /** What other pointers hold. */
  get taken(): Handle[] {
    return this.#others.flatMap((drag) => drag.#handle ?? []);
  }

  /** Whether a drag from where it was pressed takes hold of something, in place of bringing a thumb. */
  get wouldGrab(): boolean {
    return this.#handlesUnder() !== undefined;
  }

  /** Takes hold of something where it is. */
  grab(candidates: Handle[], handle: Handle = candidates[0]!): void {
    const position = this.#model.positionOf(this.#control.values, handle);
    this.#candidates = candidates;
    this.#grip = new Grip(this.#down.position, position);
    this.#take(handle);
    // Even a press that goes nowhere gives an empty control a value.
    if (this.#control.store.expected) this.#notifyFeatures(this.#down, position);
    else this.#moveTo(this.#down, position, position);
  }

  /** Brings the nearest thumb to the press, unless a feature makes a new one there. */
  place(): void {
    const down = this.#down;
    const position = this.#mark ?? this.#model.confine(down.position);
    const target = this.#mark ?? attracted(this.#control, { ...down, position });
    this.#grip = new Grip(down.position, this.#mark ?? down.position);
    if (this.#addAt(target)) return;

    const control = this.#control;
    const preferred = control.ask((feature) => feature.thumbFor?.(control, target));
    const isFree = preferred !== undefined && !this.taken.includes(preferred);
    this.#candidates = isFree
      ? [preferred]
      : this.#model.nearest(control.values, position, this.taken);
    if (!this.#candidates.length) return;
    this.#take(this.#candidates[0]!);
    this.#moveTo(down, position, target);
  }

  move(spot: Spot, isFine: boolean): void {
    // The control has been hidden.
    if (spot.length <= 0) return;
    if (!this.#grip) this.#start();
    const grip = this.#grip!;
    const model = this.#model;
    const { isRelative } = this.#control.snapshot.kind.geometry;
    if (isRelative) this.#followModelChange(grip);
    const gain = isFine ? FINE : 1;
    // A fine drag starts from where a magnet holds the thumb, and then has no more to do with them.
    if (isFine && !this.#hasBeenFine && this.#target) grip.slipTo(this.#target);
    this.#hasBeenFine ||= isFine;

    let position: Position;
    if (this.#handle === 'range') {
      // The span may start outside the window, but a pointer reaches only what is shown.
      position = grip.follow(model.confine(spot.position), gain);
    } else {
      position = model.confine(grip.follow(spot.position, gain));
      if (isFine || isRelative) grip.slipTo(position);
    }
    const target = this.#hasBeenFine ? position : attracted(this.#control, { ...spot, position });
    this.#moveTo(spot, position, target);
  }

  end(reason: DragEnd): void {
    const control = this.#control;
    if (reason === 'tap' && !this.#grip) this.#tap();
    if (reason === 'escape') {
      control.store.revert(valueAfterEscape(control));
      const hasFocus = control.ui.focused !== undefined;
      if (hasFocus && this.#firstHeld !== undefined) focusLater(control, this.#firstHeld);
    }
    const hold = this.#hold && { ...this.#hold, time: this.time, isAlone: !this.#others.length };
    for (const feature of control.features) feature.onDrop?.(control, reason, hold);

    this.#all.delete(this);
    this.#showDragged();
    if (!this.#all.size) control.store.end('drag');
  }

  #handlesUnder(): Handle[] | undefined {
    const control = this.#control;
    const { values, ui, snapshot } = control;
    if (snapshot.kind.geometry.isRelative) {
      // Where it was pressed says nothing, so it takes the thumb last used, or the nearest free one.
      const last = this.#model.positionOf(values, activeThumb(ui.active, values.length));
      return this.#model.nearest(values, last, this.taken);
    }
    if (this.#others.length) return undefined;
    const handle = control.ask((feature) => feature.handleAt?.(control, this.#down.position));
    return handle === undefined ? undefined : [handle];
  }

  /** For a press that waited to see whether it was a drag. */
  #start() {
    const handles = this.#handlesUnder();
    if (handles?.length) this.grab(handles);
    else this.place();
  }

  /** A tap brings a thumb there. Where only travel counts it gives focus, unless it is on a mark. */
  #tap() {
    const control = this.#control;
    const feature = control.features.find(({ onTap }) => onTap);
    if (feature) feature.onTap!(control);
    else if (this.#mark || !control.snapshot.kind.geometry.isRelative) this.place();
    else this.#start();
  }

  /** A new step or bound moves a value's position, which is no travel. */
  #followModelChange(grip: Grip) {
    const [before, after] = [this.#gripModel, this.#model].map((model) =>
      model.positionOf(this.#control.values, this.#handle ?? 0),
    );
    this.#gripModel = this.#model;
    if (!isSameList(before!, after!)) grip.slipTo(after!);
  }

  #addAt(position: Position) {
    const control = this.#control;
    // A new thumb would renumber the one under another finger.
    if (this.#others.length) return false;
    const intent = control.ask((feature) => feature.intentOfPress?.(control, position));
    if (!intent) return false;

    const thumb = control.act('drag', intent, this.#press);
    this.#candidates = [(this.#handle = thumb)];
    focusLater(control, thumb);
    control.setUi({ isFocusVisible: false });
    this.#showDragged();
    return true;
  }

  #take(handle: Handle) {
    this.#handle = this.#firstHeld = handle;
    // Focus first: a linked field commits its text as it blurs, in a gesture of its own.
    focusHeld(this.#control, handle);
    this.#control.store.begin('drag');
    this.#showDragged();
  }

  /** `position` is where the pointer puts the handle, and `target` where features would have it. */
  #moveTo(spot: Spot, position: Position, target: Position) {
    const control = this.#control;
    if (this.#handle === undefined) return;
    this.#target = target;
    if (this.#candidates.length > 1) this.#chooseFromStack(target);
    const handle = this.#handle;
    const before = control.values;
    const thumb = control.act(
      'drag',
      this.#model.drag(handle, target, this.#startValues),
      this.#press,
    );

    // A stack against a limit stays undecided until it is pulled the way that it can go.
    if (handle !== 'range' && !isSameList(before, control.values)) {
      this.#candidates = [(this.#handle = thumb)];
      for (const other of this.#others) other.#makeWay(handle, thumb);
      this.#showDragged();
    }
    this.#notifyFeatures(spot, position);
  }

  /** Of thumbs on top of each other, only the last can go up and only the first down. */
  #chooseFromStack(target: Position) {
    const free = this.#candidates.filter((handle) => !this.taken.includes(handle));
    const intent = this.#model.drag(this.#handle!, target, this.#startValues);
    if (intent.type !== 'move') return;
    const value = this.#control.values[intent.thumb]!;
    const { toPosition } = this.#model.axisOf(intent.thumb);
    const lead = this.#model.lead(toPosition(value), toPosition(intent.to));
    if (lead) this.#take(lead > 0 ? free.at(-1)! : free[0]!);
  }

  /** Another finger's thumb has passed this one's, which changes its index. */
  #makeWay(from: number, to: number) {
    const own = this.#handle;
    const wasPassed = typeof own === 'number' && (own - from) * (own - to) <= 0;
    if (!wasPassed) return;
    this.#candidates = [(this.#handle = own - Math.sign(to - from))];
  }

  #notifyFeatures(spot: Spot, position: Position) {
    const control = this.#control;
    this.#hold = {
      handle: this.#handle!,
      spot,
      position,
      time: this.time,
      hasMoved: spot !== this.#down,
      isAlone: !this.#others.length,
      reapply: () => this.move(spot, false),
    };
    for (const feature of control.features) feature.onDrag?.(control, this.#hold);
  }

  #showDragged() {
    const dragged = [...this.#all].flatMap((drag) => drag.#handle ?? []);
    if (!isSameList(dragged, this.#control.ui.dragged)) this.#control.setUi({ dragged });
  }
}
