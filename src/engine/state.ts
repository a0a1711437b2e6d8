import { snap } from '../model/axes/axis.js';
import { moveTo, type Intent, type Values } from '../model/values/Model.js';
import { clamp, isSameList } from '../model/math/numbers.js';
import type { SliderState } from './data.js';
import { focus } from './features/focus.js';
import { setThumbDisabled } from './features/parts.js';
import { perControl } from './perControl.js';
import type { SnapshotBase, Control } from './types.js';

/** Applies an intent from the app's own code, which may be an effect. */
export function commitFromCode(control: Control, intent: Intent): void {
  control.withoutFlush(() => control.commit('code', intent));
}

/** The state's methods that change something. They are the same at every render. */
const settersOf = perControl((control) => {
  const apply = (intent: Intent) => commitFromCode(control, intent);
  const nudge = (thumb: number, sign: number, size = 0) =>
    apply(
      size > (control.snapshot.model.axisOf(thumb).stepSize ?? 1)
        ? moveTo(thumb, control.values[thumb]! + sign * size)
        : control.stepOf(thumb, sign),
    );

  return {
    setThumbValue: (thumb, value) => apply(moveTo(thumb, value)),
    setThumbPercent(thumb, percent) {
      const { model, kind } = control.snapshot;
      apply(
        moveTo(
          thumb,
          model.axisOf(thumb).toValue(kind.geometry.isInverted(thumb) ? 1 - percent : percent),
        ),
      );
    },
    incrementThumb: (thumb, size) => nudge(thumb, 1, size),
    decrementThumb: (thumb, size) => nudge(thumb, -1, size),
    addThumb: (at) => apply({ type: 'add', at }),
    removeThumb: (thumb) => apply({ type: 'remove', thumb }),
    setThumbEditable: (thumb, isEditable) => setThumbDisabled(control, thumb, !isEditable),
    setThumbDragging(thumb, isDragging) {
      control.setUi({ dragged: isDragging ? [thumb] : [] });
      control.withoutFlush(() =>
        isDragging ? control.store.begin('drag') : control.store.end('drag'),
      );
    },
    setFocusedThumb(thumb) {
      const { focused } = control.ui;
      if (thumb !== undefined) focus(control, thumb);
      else if (focused !== undefined) control.inputs.get(focused)?.blur();
    },
  } satisfies Partial<SliderState>;
});

/** A control's values, in the shape that React Aria's slider parts read. */
export function createState(base: SnapshotBase, values: Values, isEmpty: boolean): SliderState {
  const { control, props, kind, model, ui, resetTo, translate } = base;
  const { codec, geometry } = kind;
  const { dragged, focused } = ui;
  const axis = model.axisOf(0);
  const step = axis.stepSize ?? 1;
  const flip = (position: number, thumb = 0) =>
    geometry.isInverted(thumb) ? 1 - position : position;
  const percentOf = (value: number, thumb: number) =>
    flip(clamp(model.axisOf(thumb).toPosition(value), 0, 1), thumb);
  const defaults = resetTo ?? codec.blank;

  return {
    values: values as number[],
    defaultValues: (isSameList(defaults, values) ? values : model.repair(defaults)) as number[],
    minValue: axis.min,
    maxValue: axis.max,
    step,
    pageSize: model.pageStep ?? axis.pageSteps * step,
    orientation: geometry.orientation,
    isInverted: geometry.isInverted(0),
    isDisabled: !!props.isDisabled,
    isReadOnly: !!props.isReadOnly,
    isDragging: dragged.length > 0,
    isEmpty,
    focusedThumb: focused === 'range' ? undefined : focused,

    getThumbValue: (thumb) => values[thumb]!,
    getThumbPercent: (thumb) => percentOf(values[thumb]!, thumb),
    getThumbValueLabel: (thumb) =>
      isEmpty ? translate('notSet') : codec.format(values[thumb]!, thumb, values),
    getThumbMinValue: (thumb) => model.reach(values, thumb)[0],
    getThumbMaxValue: (thumb) => model.reach(values, thumb)[1],
    getFormattedValue(value) {
      if (value !== undefined) return codec.formatAll([value].flat());
      return isEmpty ? translate('notSet') : codec.formatAll(values);
    },
    getValuePercent: (value) => percentOf(value, 0),
    getPercentValue: (percent) => snap(axis, axis.toValue(flip(percent))),
    isThumbDragging: (thumb) =>
      dragged.includes(model.holderOf(thumb)) || dragged.includes('range'),
    isThumbEditable: (thumb) => !model.isLocked(thumb),
    ...settersOf(control),
  };
}
