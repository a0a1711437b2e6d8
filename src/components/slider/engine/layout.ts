import type { Controller } from './Controller.js';
import { press } from './pointer.js';
import type {
  EngineOptions,
  Mark,
  SliderSegmentData,
  SliderState,
  SliderTickData,
} from './types.js';

/** The values that a fill covers: from the first thumb to the last, or from `origin` to the one. */
export function selectionOf(
  { values, minValue }: SliderState,
  origin: number = minValue,
): [number, number] {
  const [from, to] = [values.length > 1 ? values[0]! : origin, values.at(-1) ?? origin];
  return from <= to ? [from, to] : [to, from];
}

/** Where two values lie on the track, lowest position first. */
export function spanOf(state: SliderState, from: number, to: number): [number, number] {
  const [a, b] = [state.getValuePercent(from), state.getValuePercent(to)];
  return a <= b ? [a, b] : [b, a];
}

export function segmentsOf(state: SliderState, draw: EngineOptions['draw']): SliderSegmentData[] {
  const { minValue, values, maxValue } = state;
  const drawn = draw ? values.map(draw) : values;
  return [minValue, ...values].map((startValue, index) => {
    const [start, end] = spanOf(state, drawn[index - 1] ?? minValue, drawn[index] ?? maxValue);
    return { index, startValue, endValue: values[index] ?? maxValue, start, end };
  });
}

export function tickOf(
  slider: Controller,
  state: SliderState,
  mark: Mark,
  origin?: number,
): SliderTickData {
  const [from, to] = selectionOf(state, origin);
  return {
    ...mark,
    position: state.getValuePercent(mark.value),
    isFilled: mark.value >= from && mark.value <= to,
    tickProps: { onPointerDown: (event) => press(slider, event, { mark: mark.value }) },
  };
}
