import { perControl } from '../perControl.js';
import type { Control, Feature } from '../types.js';

/** In pixels. */
const REACH = 10;

const drawnMarksOf = perControl(() => new Set<{ value: number }>());

/** Makes a magnet of a mark that a part has drawn, until the returned function is called. */
export function addMagnet(control: Control, value: number): () => void {
  const mark = { value };
  drawnMarksOf(control).add(mark);
  return () => void drawnMarksOf(control).delete(mark);
}

/** Marks attract the pointer. */
export const magnets: Feature = {
  attract(control, { position: [pointer = 0], length }) {
    const { model, kind } = control.snapshot;
    const distanceTo = (position: number) => Math.abs(model.lead(pointer, position)) * length;
    const [closest] = [...(kind.codec.marks ?? []), ...drawnMarksOf(control)]
      .map(({ value }) => model.axisOf(0).toPosition(value))
      .filter((position) => distanceTo(position) < REACH)
      .sort((a, b) => distanceTo(a) - distanceTo(b));
    return closest === undefined ? undefined : [closest];
  },
};
