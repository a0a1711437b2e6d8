import { magnets } from '../engine/features/magnets.js';
import { markLabels } from '../engine/features/markLabels.js';
import { rangeDrag } from '../engine/features/rangeDrag.js';
import { thumbEditing } from '../engine/features/thumbEditing.js';
import type { Feature } from '../engine/types.js';
import type { NumberOptions } from './numberOptions.js';

/** The features of a slider or a dial, with those that its props turn on. */
export function trackFeatures(props: NumberOptions): Feature[] {
  const features: Feature[] = [markLabels];
  if (props.allowsRangeDrag) features.push(rangeDrag);
  if (props.allowsThumbEditing) features.push(thumbEditing);
  if (props.snapToMarks) features.push(magnets);
  return features;
}
