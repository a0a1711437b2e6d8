import { useImperativeHandle, type Ref } from 'react';
import { focus } from '../../engine/features/focus.js';
import { commitFromCode } from '../../engine/state.js';
import type { Control } from '../../engine/types.js';
import { readDate } from '../../model/calendar/read.js';
import { invariant } from '../../model/props/invariant.js';
import { moveTo } from '../../model/values/Model.js';
import { readFinite } from '../../model/props/read.js';
import type { View } from './context.js';
import type { DateSliderControl, DateThumb } from './types.js';
import type { Calendar } from './useCalendar.js';

/** Gives `controlRef` its methods. */
export function useControlRef(
  ref: Ref<DateSliderControl> | undefined,
  control: Control,
  calendar: Calendar,
  view: View,
): void {
  useImperativeHandle(ref, () => {
    const component = control.snapshot.kind.name;
    const { thumbs, timeline } = calendar;
    const indexOf = (thumb: DateThumb = thumbs.includes('point') ? 'point' : 'start') => {
      invariant(
        thumbs.includes(thumb),
        component,
        `it has no thumb "${thumb}". Use ${thumbs.join(' or ')}.`,
      );
      return thumbs.indexOf(thumb);
    };
    return {
      setValue(given, thumb) {
        const date = readDate(given, component, "setValue's date");
        if (!date) return;
        const time = timeline.toTime(date);
        const isExact = !calendar.availability?.isUnavailable(time);
        commitFromCode(control, moveTo(indexOf(thumb), time, isExact));
      },
      step(count, thumb) {
        const steps = Math.trunc(readFinite(count) ?? 0);
        if (steps) commitFromCode(control, control.stepOf(indexOf(thumb), steps));
      },
      focus: (thumb) => focus(control, indexOf(thumb)),
      scrollTo(target) {
        const date = typeof target === 'object' && readDate(target, component, "scrollTo's date");
        const thumb = typeof target === 'string' ? target : undefined;
        const time = date ? timeline.toTime(date) : control.values[indexOf(thumb)]!;
        const half = (view.window[1] - view.window[0]) / 2;
        view.show([time - half, time + half]);
      },
    };
  }, [control, calendar, view]);
}
