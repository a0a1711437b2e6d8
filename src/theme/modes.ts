import type { COLORS, Named } from './names.js';

type Shade = readonly [lightness: number, chroma: number];

/** A colour in OKLCH, for light mode and for dark. */
export type Modal = readonly [light: Shade, dark: Shade, hue: number];

// prettier-ignore
/** Each has 3:1 against the default surface of its mode. */
export const colors: Record<string, Modal> = {
  accent: [[0.54, 0.21], [0.7, 0.15], 275],
  neutral: [[0.3, 0.012], [0.88, 0.008], 275],
  red: [[0.57, 0.21], [0.7, 0.18], 25],
  orange: [[0.66, 0.18], [0.76, 0.155], 50],
  yellow: [[0.66, 0.135], [0.85, 0.16], 87],
  lime: [[0.64, 0.17], [0.83, 0.19], 129],
  green: [[0.53, 0.13], [0.74, 0.16], 156],
  cyan: [[0.64, 0.113], [0.77, 0.12], 215],
  blue: [[0.55, 0.195], [0.71, 0.15], 255],
  purple: [[0.55, 0.23], [0.72, 0.17], 303],
  pink: [[0.58, 0.21], [0.73, 0.17], 355],
} satisfies Named<typeof COLORS, Modal>;

// prettier-ignore
/**
 * At 3:1 on white these are mustard and olive. Where a browser can derive a darker edge to carry
 * the contrast, they are as bright as their names.
 */
export const brightColors: Record<string, Modal> = {
  yellow: [[0.85, 0.172], [0.87, 0.17], 91],
  lime: [[0.8, 0.205], [0.83, 0.19], 129],
};

// prettier-ignore
export const surface: Modal = [[1, 0], [0.215, 0.006], 275];
// prettier-ignore
export const foreground: Modal = [[0.22, 0.01], [0.96, 0.004], 275];

/** Black in light mode and white in dark. */
export const POLE = 'var(--detent--pole, CanvasText)';
