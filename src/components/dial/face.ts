'use client';

import { createContext, useContext, type Context } from 'react';
import type { Arc } from '../../engine/geometry/circular.js';
import { invariant } from '../../model/props/invariant.js';
import { modulo } from '../../model/math/numbers.js';
import { readFinite } from '../../model/props/read.js';

/** What a dial's parts need to know of its shape. */
export interface Face extends Arc {
  drag: 'rotary' | 'vertical';
}

export const FaceContext: Context<Face | null> = createContext<Face | null>(null);

export function useFace(part: string): Face {
  const face = useContext(FaceContext);
  invariant(face, part, 'it must be inside a dial. Wrap it in <Dial>.');
  return face;
}

/** The arc runs clockwise from one angle until it meets the other. */
export function readArc(startAngle: unknown, endAngle: unknown, isLooping: boolean): Arc {
  const start = readFinite(startAngle) ?? (isLooping ? 0 : -135);
  const end = isLooping ? start : (readFinite(endAngle) ?? 135);
  return { start, sweep: modulo(end - start, 360) || 360 };
}

/** In degrees clockwise from the top. */
export const angleOf = ({ start, sweep }: Arc, position: number): number =>
  start + sweep * position;

/** Which way a position lies from the centre, as a unit to the right and one upwards. */
export function directionOf(arc: Arc, position: number): [x: number, y: number] {
  const radians = (angleOf(arc, position) * Math.PI) / 180;
  return [Math.sin(radians), Math.cos(radians)];
}

/** Where a position is in the square that the ring touches, from its bottom left. */
export function pointOf(arc: Arc, position: number): [x: number, y: number] {
  const [x, y] = directionOf(arc, position);
  return [(1 + x) / 2, (1 + y) / 2];
}
