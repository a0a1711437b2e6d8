import { createAxis, withExtraStops, type Axis } from '../axes/axis.js';
import { clamp, roundTo } from '../math/numbers.js';
import type { Values } from './Model.js';
import type { Rules } from './rules.js';
import { linearScale } from '../axes/scales.js';
import { gridStops } from '../axes/stops.js';
import { evenTicks } from '../axes/ticks.js';

/** Removes binary noise, and nothing that a sum of shares would miss. */
const tidy = (share: number) => roundTo(share, 15);
const sum = (shares: readonly number[]) => shares.reduce((total, share) => total + share, 0);

/** Shares that sum to 1. A missing one gets an equal share, and the rest keep their proportions. */
export function normalise(shares: readonly (number | undefined)[]): number[] {
  const known = shares.filter((share): share is number => Number.isFinite(share));
  const total = sum(known.map((share) => Math.max(share, 0)));
  return shares.map((share) =>
    total && Number.isFinite(share)
      ? (Math.max(share!, 0) / total) * (known.length / shares.length)
      : 1 / shares.length,
  );
}

/** Where the dividers between shares lie, from 0 to 1. These are what the engine slides. */
export function toDividers(shares: readonly number[]): Values {
  return shares.slice(1).map((_, index) => roundTo(sum(shares.slice(0, index + 1)), 14));
}

export function toShares(dividers: Values): number[] {
  return [...dividers, 1].map((end, index) => tidy(end - (dividers[index - 1] ?? 0)));
}

/** Rules for dividers that move by `step` and leave each share its minimum. */
export function shareRules(minimums: readonly number[], step: number): Rules {
  const limits = [minimums[0] ?? 0, tidy(1 - (minimums.at(-1) ?? 0))] as const;
  const stops = gridStops(0, 1, step);
  const isInside = (tick: number) => tick > 0 && tick < 1 && tick >= limits[0] && tick <= limits[1];
  const base = createAxis(0, 1, stops, linearScale(0, 1));
  // Thirds are on no grid, and are shown as they are.
  const anywhere = (value: number) => clamp(value, 0, 1);
  const fine: Axis = { ...base, floor: anywhere, ceil: anywhere };
  return {
    axis: {
      ...withExtraStops(base, limits),
      fine,
      stepSize: step,
      resolution: step,
      ticks: (room) => evenTicks(stops, room).filter(isInside),
    },
    limits,
    minDistance: minimums.slice(1, -1),
  };
}
