import { isOnTheWay } from '../../model/math/numbers.js';
import type { Feature, Snapshot } from '../types.js';

/** Dragging between the first thumb and the last moves them all. */
export const rangeDrag: Feature = {
  handleAt({ values, store, snapshot: { model } }, [position = 0]) {
    if (!store.expected || values.some((_, thumb) => model.isLocked(thumb))) return undefined;
    const [start = 0] = model.positionOf(values, 0);
    const [end = 0] = model.positionOf(values, values.length - 1);
    const isAtThumb = position === start || position === end;
    return !isAtThumb && isOnTheWay(position, start, end) ? 'range' : undefined;
  },
};

/** Whether the span is a tab stop of its own. */
export function hasRangeHandle({ kind, state }: Snapshot): boolean {
  return state.values.length > 1 && kind.features.includes(rangeDrag);
}
