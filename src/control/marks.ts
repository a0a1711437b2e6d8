import type { SliderTickData } from '../engine/data.js';
import { ticksOf } from '../engine/layout.js';
import type { Snapshot } from '../engine/types.js';
import { clamp } from '../model/math/numbers.js';

/** The least room between generated marks, in pixels. */
const MARK_SPACING = 12;

/** A control's `marks`, or as many of its stops as fit a length. Until that is known, ten. */
export function marksAlong(snapshot: Snapshot, length: number | undefined): SliderTickData[] {
  return ticksOf(snapshot, length ? clamp(Math.floor(length / MARK_SPACING), 1, 100) : 10);
}
