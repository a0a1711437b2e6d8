import type { MouseEvent, PointerEvent } from 'react';
import type { Point } from '../../dom/box.js';
import { followPointer, isDragPress, type DragOptions } from '../../host/drag.js';
import { claim, interactiveChildOf, isField } from '../../host/gesture.js';
import type { Position } from '../../model/values/Model.js';
import type { PressProps } from '../data.js';
import type { Spot } from '../geometry/Geometry.js';
import { perControl } from '../perControl.js';
import type { Control } from '../types.js';
import { Drag } from './Drag.js';
import { focus } from './focus.js';
import { resetIntent } from './resetValue.js';

/** How many pixels a pointer goes before a press that may be something else is a drag. */
const TOUCH_THRESHOLD = 6;
const CLICK_THRESHOLD = 3;

/** What was pressed, if not the bare surface: a thumb, or a mark that stands for a position. */
export interface PressTarget {
  thumb?: number;
  position?: Position;
}

type Threshold = Pick<DragOptions, 'threshold' | 'axis'>;

const pointersOf = perControl(() => ({
  drags: new Set<Drag>(),
  cleanups: new Set<() => void>(),
  lastPress: undefined as Point | undefined,
}));

/** Takes the pressed thumb. Returns false if it cannot be had. */
function grabThumb(control: Control, drag: Drag, down: Spot, pressed: number) {
  const { model } = control.snapshot;
  const { values } = control;
  const isFree = !model.isLocked(pressed) && !drag.taken.includes(pressed);
  // Thumbs and their hit areas overlap, so the nearest is a better guess than the topmost.
  const nearest = model.nearest(values, down.position, drag.taken);
  if (!nearest.length || (!isFree && values[nearest[0]!] !== values[pressed])) return false;
  drag.grab(nearest, nearest.includes(pressed) ? pressed : undefined);
  return true;
}

/** Acts on a press on the bare surface or a mark, unless it must wait to see what the press is. */
function pressSurface(
  control: Control,
  drag: Drag,
  event: PointerEvent,
  pressed: 'mark' | 'child' | 'bare',
): Threshold {
  // A finger or a pen may be starting to scroll the page, or the track itself.
  if (event.pointerType && event.pointerType !== 'mouse') {
    const swipe = control.snapshot.kind.geometry.swipe(control.surface!);
    if (swipe === 'none') return { threshold: Infinity };
    return { threshold: TOUCH_THRESHOLD, axis: swipe === 'any' ? undefined : swipe };
  }
  if (pressed === 'child' || drag.wouldGrab) return { threshold: CLICK_THRESHOLD };
  drag.place();
  // A mark's exact value survives an unsteady hand.
  return { threshold: pressed === 'mark' ? CLICK_THRESHOLD : 0 };
}

/** Another finger joins a gesture if there is a thumb left for it. */
function mayJoin({ values, ui, snapshot }: Control, event: PointerEvent, pointerCount: number) {
  if (event.pointerType !== 'touch' || ui.dragged.includes('range')) return false;
  const { model } = snapshot;
  const hasFreeThumb = model.nearest(values, model.positionOf(values, 0), ui.dragged).length > 0;
  const thumbs = new Set(values.map((_, index) => model.holderOf(index)));
  return hasFreeThumb && pointerCount < thumbs.size;
}

/** A click and then a quick drag make a double click too, which is not meant as one. */
function doubleClick(control: Control, event: MouseEvent) {
  const { clientX, clientY } = pointersOf(control).lastPress ?? event;
  const hasDragged = Math.hypot(event.clientX - clientX, event.clientY - clientY) > TOUCH_THRESHOLD;
  const intent = resetIntent(control);
  if (!intent || hasDragged || event.defaultPrevented || control.isFixed) return;
  if (interactiveChildOf(event.currentTarget, event.target)) return;
  // The event would go on from a thumb to the surface, and reset twice.
  event.preventDefault();
  control.commit('drag', intent, event.nativeEvent);
}

function press(control: Control, event: PointerEvent, { thumb, position: mark }: PressTarget) {
  const { surface } = control;
  // A field inside the control keeps its presses. A button or a link keeps those that are clicks.
  const child = interactiveChildOf(event.currentTarget, event.target);
  if (!surface || !isDragPress(event) || (child && isField(child))) return;
  // Otherwise the press would select text and move the focus.
  event.preventDefault();
  claim(event.nativeEvent, event.currentTarget);
  if (control.isFixed) return focus(control, thumb, false);
  const pointers = pointersOf(control);
  const { drags, cleanups } = pointers;
  if (drags.size && !mayJoin(control, event, drags.size)) return;
  pointers.lastPress = { clientX: event.clientX, clientY: event.clientY };
  for (const feature of control.features) feature.onInput?.(control);

  const { kind, model } = control.snapshot;
  const near = thumb === undefined ? undefined : model.positionOf(control.values, thumb);
  const locate = kind.geometry.survey(surface, near);
  const down = locate(event);
  const drag = new Drag(control, drags, event.nativeEvent, down, mark);
  drags.add(drag);

  const pressed = mark ? 'mark' : child ? 'child' : 'bare';
  let wait: Threshold = { threshold: child ? CLICK_THRESHOLD : 0 };
  if (thumb === undefined) wait = pressSurface(control, drag, event, pressed);
  else if (!grabThumb(control, drag, down, thumb)) return void drags.delete(drag);

  const stop = followPointer(event, {
    ...wait,
    onMove(move) {
      drag.time = move.timeStamp;
      drag.move(locate(move), move.shiftKey && !!control.snapshot.props.allowsFineDrag);
    },
    onEnd(reason, { timeStamp }) {
      cleanups.delete(stop);
      drag.time = timeStamp;
      drag.end(reason === 'tap' && pressed === 'child' ? 'cancel' : reason);
    },
  });
  cleanups.add(stop);
  // The press itself may have unmounted the control.
  if (!control.isMounted) stopDragging(control);
}

/** For the surface, a thumb or a mark. */
export function pressProps(control: Control, target: PressTarget = {}): PressProps {
  return {
    onPointerDown: (event) => press(control, event, target),
    onDoubleClick: (event) => doubleClick(control, event),
  };
}

/** Lets go of every pointer, and reports nothing. */
export function stopDragging(control: Control): void {
  const { drags, cleanups } = pointersOf(control);
  cleanups.forEach((stop) => stop());
  cleanups.clear();
  drags.clear();
}

/** Takes back every press, for a gesture that turns out to be another, such as a pinch. */
export function cancelDragging(control: Control): void {
  for (const drag of [...pointersOf(control).drags]) drag.end('escape');
  stopDragging(control);
}
