import { snap } from '../../../model/axis.js';
import { clamp, isSameList } from '../../../model/numbers.js';
import { repair, type Rules, type Values } from '../../../model/rules.js';
import { reach } from '../../../model/solve.js';
import type { Controller, Memory } from './Controller.js';
import type { EngineOptions, SliderState } from './types.js';

/** A snapshot of a slider, in the shape that React Aria's slider parts read. */
export function createState(
  slider: Controller,
  options: EngineOptions,
  rules: Rules,
  { dragged, focused }: Memory,
  values: Values,
  resetValues: Values,
): SliderState {
  const { props, step } = options;
  const { isInverted = false } = props;
  const { axis } = rules;
  const flip = (position: number) => (isInverted ? 1 - position : position);
  const getValuePercent = (value: number) => flip(clamp(axis.toPosition(value), 0, 1));
  const getPercentValue = (percent: number) => snap(axis, axis.toValue(flip(percent)));
  const setThumbValue = (thumb: number, to: number) =>
    void slider.act('code', { type: 'move', thumb, to });
  const nudge = (sign: number) => (thumb: number, size?: number) =>
    size && size > step
      ? setThumbValue(thumb, slider.valueOf(thumb) + sign * size)
      : slider.step('code', thumb, sign);

  return {
    values: values as number[],
    defaultValues: (isSameList(resetValues, values)
      ? values
      : repair(resetValues, rules)) as number[],
    minValue: axis.min,
    maxValue: axis.max,
    step,
    pageSize: options.pageStep ?? axis.pageSteps * step,
    orientation: props.orientation ?? 'horizontal',
    isInverted,
    isDisabled: props.isDisabled ?? false,
    isReadOnly: props.isReadOnly ?? false,
    isDragging: dragged !== undefined,
    focusedThumb: focused === 'range' ? undefined : focused,

    getThumbValue: (thumb) => values[thumb]!,
    getThumbPercent: (thumb) => getValuePercent(values[thumb]!),
    getThumbValueLabel: (thumb) => options.format(values[thumb]!, thumb, values),
    getThumbMinValue: (thumb) => reach(values, thumb, rules)[0],
    getThumbMaxValue: (thumb) => reach(values, thumb, rules)[1],
    getFormattedValue: (value = values as number[]) => options.formatAll([value].flat()),
    getValuePercent,
    getPercentValue,
    isThumbDragging: (thumb) => dragged === thumb || dragged === 'range',
    isThumbEditable: (thumb) => !rules.locked?.includes(thumb),

    setThumbValue,
    setThumbPercent: (thumb, percent) => setThumbValue(thumb, getPercentValue(percent)),
    incrementThumb: nudge(1),
    decrementThumb: nudge(-1),
    addThumb: (at) => void slider.act('code', { type: 'add', at }),
    removeThumb: (thumb) => void slider.act('code', { type: 'remove', thumb }),
    setThumbEditable: (thumb, isEditable) => slider.setThumbDisabled(thumb, !isEditable),
    setThumbDragging(thumb, isDragging) {
      slider.remember({ dragged: isDragging ? thumb : undefined });
      if (isDragging) slider.store.begin('drag');
      else slider.store.end('drag', false);
    },
    setFocusedThumb(thumb) {
      if (thumb !== undefined) slider.focus(thumb);
      else if (focused !== undefined) slider.inputs.get(focused)?.blur();
    },
  };
}
