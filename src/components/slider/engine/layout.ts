import type { Engine } from './Engine.js';
import { press } from './pointer.js';
import type { Mark, SliderSegmentData, SliderState, SliderTickData } from './types.js';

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

export function segmentsOf({ state, options: { draw } }: Engine): SliderSegmentData[] {
  const { minValue, values, maxValue } = state;
  const drawn = draw ? values.map(draw) : values;
  return [minValue, ...values].map((startValue, index) => {
    const [start, end] = spanOf(state, drawn[index - 1] ?? minValue, drawn[index] ?? maxValue);
    return { index, startValue, endValue: values[index] ?? maxValue, start, end };
  });
}

export function tickOf({ slider, state, memory }: Engine, mark: Mark): SliderTickData {
  const [from, to] = selectionOf(state, memory.origin);
  return {
    ...mark,
    position: state.getValuePercent(mark.value),
    isFilled: mark.value >= from && mark.value <= to,
    tickProps: { onPointerDown: (event) => press(slider, event, { mark: mark.value }) },
  };
}

/** The marks if they are listed, otherwise stops no closer than the track divided by `room`. */
export function ticksOf(engine: Engine, room: number): SliderTickData[] {
  const { options, state } = engine;
  return (options.marks ?? options.ticks?.(room).map((value) => ({ value })) ?? [])
    .filter(({ value }) => value >= state.minValue && value <= state.maxValue)
    .map((mark) => tickOf(engine, mark));
}
