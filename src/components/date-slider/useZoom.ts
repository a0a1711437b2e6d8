import { useEffect, type KeyboardEventHandler, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { announce } from '../../host/announce.js';
import type { Point } from '../../dom/box.js';
import { listenToZoom } from '../../dom/zoom.js';
import { activeThumb } from '../../engine/features/focus.js';
import { cancelDragging } from '../../engine/features/pointer.js';
import type { Control, Feature } from '../../engine/types.js';
import { useEvent } from '../../hooks/useEvent.js';
import { countsTime, UNITS } from '../../model/calendar/units.js';
import { thumbOf } from '../../model/values/Model.js';
import { clamp } from '../../model/math/numbers.js';
import { sliderClasses } from '../../control/recipe.js';
import type { View } from './context.js';
import type { Calendar } from './useCalendar.js';

/** How much a key or a button magnifies. */
const STEP = 2;

/** `=` and `_` share their keys with the signs on many keyboards. */
const KEYS: Record<string, number> = { '+': 1, '=': 1, '-': -1, _: -1, '−': -1 };

/** Tells assistive technology of the keys. */
export const zoomShortcuts: Feature = { shortcuts: 'Plus -' };

/** Returns what a key or a button does: a step in or out, around the thumb if it is in view. */
export function useZoomStep(
  control: Control,
  { format, timeline, unit }: Calendar,
  { window, zoom }: View,
): (sign: number, origin: Element) => void {
  const describe = useEvent(() => {
    const [start, end] = window;
    if (countsTime(UNITS[unit])) return format.range(start, end);
    return format.range(timeline.startOfDay(start), timeline.startOfDay(end));
  });
  return useEvent((sign, origin) => {
    const { values, ui, snapshot } = control;
    if (!zoom || ui.dragged.length) return;
    const usual = values.length === 3 ? 1 : activeThumb(ui.active, values.length);
    const [position = 0] = snapshot.model.positionOf(values, thumbOf(ui.focused ?? usual));
    zoom.by(STEP ** sign, position >= 0 && position <= 1 ? position : 0.5);
    announce(origin, describe);
  });
}

const isOnThumb = ({ target }: Event) => !!(target as Element).closest(`.${sliderClasses.thumb}`);

/** Zooms by the wheel and by a pinch over an element, and returns its handler for the keys. */
export function useZoomInput(
  ref: RefObject<HTMLElement | null>,
  control: Control,
  calendar: Calendar,
  view: View,
): KeyboardEventHandler {
  const isEnabled = !!view.zoom;
  const onZoom = useEvent((factor: number, from: Point, to: Point) => {
    // The dates must not move under a thumb that is held.
    if (control.ui.dragged.length || !control.surface) return;
    const locate = control.snapshot.kind.geometry.survey(control.surface);
    const positionOf = (point: Point) => clamp(locate(point).position[0]!, 0, 1);
    const [before, after] = [positionOf(from), positionOf(to)];
    // The next event starts from this one's window.
    flushSync(() => view.zoom?.by(factor, before, after));
  });

  useEffect(() => {
    if (!isEnabled || !ref.current) return;
    return listenToZoom(ref.current, {
      onZoom,
      onPinchStart(first, second, hasFirstMoved) {
        const isDragUnderWay = hasFirstMoved && control.ui.dragged.length > 0;
        const holdsTwoThumbs = control.values.length > 1 && isOnThumb(first) && isOnThumb(second);
        if (isDragUnderWay || holdsTwoThumbs) return false;
        // Lifting the first finger would otherwise be a tap.
        cancelDragging(control);
        return true;
      },
    });
  }, [ref, control, isEnabled, onZoom]);

  const step = useZoomStep(control, calendar, view);
  return (event) => {
    const sign = KEYS[event.key];
    // With Ctrl or ⌘ these keys zoom the page.
    if (!sign || !isEnabled || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    step(sign, event.currentTarget);
  };
}
