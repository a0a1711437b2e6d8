import { magnets } from '../engine/features/magnets.js';
import { rangeDrag } from '../engine/features/rangeDrag.js';
import { thumbEditing } from '../engine/features/thumbEditing.js';
import type { Feature } from '../engine/types.js';
import type { NumberOptions } from './numberOptions.js';

/** The features that a slider's or a dial's props turn on. */
export function trackFeatures(props: NumberOptions): Feature[] {
  return [
    ...(props.allowsRangeDrag ? [rangeDrag] : []),
    ...(props.allowsThumbEditing ? [thumbEditing] : []),
    ...(props.snapToMarks ? [magnets] : []),
  ];
}
