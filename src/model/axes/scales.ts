import { clamp } from '../math/numbers.js';
import type { Stops } from './stops.js';

/** Where values lie along a track. Positions run from 0 to 1 and rise with the value. */
export interface Scale {
  toPosition(value: number): number;
  toValue(position: number): number;
}

export function linearScale(min: number, max: number): Scale {
  return {
    toPosition: (value) => (value - min) / (max - min),
    toValue: (position) => min + position * (max - min),
  };
}

/** Equal ratios take equal room. The bounds share a sign, which may be negative. */
export function logScale(min: number, max: number): Scale {
  return {
    toPosition: (value) => Math.log(value / min) / Math.log(max / min),
    toValue: (position) => min * (max / min) ** position,
  };
}

/** Every stop takes equal room, whatever its value. */
export function ordinalScale({ last, at, indexOf }: Stops): Scale {
  const between = (index: number) => linearScale(at(index), at(index + 1));
  return {
    toPosition(value) {
      const index = clamp(indexOf(value), 0, last - 1);
      return (index + between(index).toPosition(value)) / last;
    },
    toValue(position) {
      const index = clamp(Math.floor(position * last), 0, last - 1);
      return between(index).toValue(position * last - index);
    },
  };
}
