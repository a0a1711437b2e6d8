import { isOnTheWay } from '../model/math/numbers.js';
import type { Mark, SliderSegmentData, SliderState, SliderTickData } from './data.js';
import { pressProps } from './features/pointer.js';
import { drawnPositionOf } from './thumbs.js';
import type { Snapshot } from './types.js';

/* What lies along a control's one axis, besides its thumbs. */

/** Any more could not be told apart, so only every second, third and so on is drawn. */
const MOST_MARKS = 1000;

const inOrder = (a: number, b: number): [number, number] => (a <= b ? [a, b] : [b, a]);

/**
 * The values that a fill covers: from the first thumb to the last, or from `origin` to the one. On a
 * loop the first may be the higher.
 */
export function selectionOf(
  { values, minValue }: SliderState,
  origin: number = minValue,
): [number, number] {
  return values.length > 1 ? [values[0]!, values.at(-1)!] : inOrder(origin, values[0] ?? origin);
}

/** Where two values lie on the track, lowest position first. */
export function spanOf(state: SliderState, from: number, to: number): [number, number] {
  return inOrder(state.getValuePercent(from), state.getValuePercent(to));
}

export function segmentsOf(snapshot: Snapshot): SliderSegmentData[] {
  const { minValue, values, maxValue, getValuePercent } = snapshot.state;
  const edges = [
    getValuePercent(minValue),
    ...values.map((_, thumb) => drawnPositionOf(snapshot, thumb)),
    getValuePercent(maxValue),
  ];
  return [minValue, ...values].map((startValue, index) => {
    const [start, end] = inOrder(edges[index]!, edges[index + 1]!);
    return { index, startValue, endValue: values[index] ?? maxValue, start, end };
  });
}

export function tickOf({ control, kind, model, state, ui }: Snapshot, mark: Mark): SliderTickData {
  const [from, to] = selectionOf(state, ui.fillOffset ?? kind.fillOffset);
  return {
    ...mark,
    position: state.getValuePercent(mark.value),
    isFilled: !state.isEmpty && isOnTheWay(mark.value, from, to),
    tickProps: pressProps(control, { position: [model.axisOf(0).toPosition(mark.value)] }),
  };
}

/** The marks if they are listed, otherwise stops no closer than the track divided by `room`. */
export function ticksOf(snapshot: Snapshot, room: number): SliderTickData[] {
  const { min, max, ticks } = snapshot.model.axisOf(0);
  const marks = snapshot.kind.codec.marks ?? ticks?.(room).map((value) => ({ value })) ?? [];
  const inBounds = marks.filter(({ value }) => value >= min && value <= max);
  const stride = Math.ceil(inBounds.length / MOST_MARKS);
  return inBounds
    .filter((_, index) => index % stride === 0 || index === inBounds.length - 1)
    .map((mark) => tickOf(snapshot, mark));
}
