import { createContext, type Context, type CSSProperties } from 'react';
import { isRightToLeft, type Orientation } from '../../dom/element.js';
import { drawnPositionOf } from '../../engine/thumbs.js';
import type { Snapshot } from '../../engine/types.js';
import { compareSliderClasses } from './recipe.js';

export type CompareSide = 'before' | 'after';

export interface CompareSideRenderProps {
  /** @selector [data-side="before | after"] */
  side: CompareSide;
  /** @selector [data-orientation="horizontal | vertical"] */
  orientation: Orientation;
}

/** The side of the item that a label is in. */
export const SideContext: Context<CompareSide> = createContext<CompareSide>('before');

/** What the stylesheet knows at rest, as plain numbers for a drag, which then has less to parse. */
export interface Grip {
  /** 1 left to right, -1 right to left. */
  sign: number;
  /** How near the knob's centre may come to an edge, in percent. */
  inset: number;
}

export const GripContext: Context<Grip | undefined> = createContext<Grip | undefined>(undefined);

/** The pixels between the knob and an edge, as in the stylesheet. */
const CLEARANCE = 6;

export function measureGrip(frame: HTMLElement, orientation: Orientation): Grip {
  const size = orientation === 'vertical' ? 'offsetHeight' : 'offsetWidth';
  const knob = [...frame.querySelectorAll<HTMLElement>(`.${compareSliderClasses.handle}`)].at(-1);
  const inset = (((knob?.[size] ?? 0) / 2 + CLEARANCE) / frame[size]) * 100;
  return { sign: isRightToLeft(frame) ? -1 : 1, inset };
}

export const sideSlots = (): Record<CompareSide, { side: CompareSide }> => ({
  before: { side: 'before' },
  after: { side: 'after' },
});

/** How much of the frame the `before` side has as drawn, in percent. */
export function dividerOf(snapshot: Snapshot): number {
  const { state } = snapshot;
  const position = drawnPositionOf(snapshot, 0);
  return Math.round((state.isInverted ? 1 - position : position) * 1e6) / 1e4;
}

/**
 * Moves a box as large as the frame by a share of itself, which takes no layout and no paint.
 * `atRest` is the same share for when the stylesheet knows better.
 */
export function shift(
  orientation: Orientation,
  grip: Grip | undefined,
  percent: number,
  atRest = `${percent}%`,
): CSSProperties {
  const isVertical = orientation === 'vertical';
  if (grip) return { translate: isVertical ? `0 ${percent}%` : `${percent * grip.sign}%` };
  return { translate: isVertical ? `0 ${atRest}` : `calc(${atRest} * var(--detent--dir, 1))` };
}
