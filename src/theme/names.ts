/** The names of the colour tokens and the shapes, apart from their styles, which no app's script needs. */

export const COLORS = [
  'accent',
  'neutral',
  'red',
  'orange',
  'yellow',
  'lime',
  'green',
  'cyan',
  'blue',
  'purple',
  'pink',
] as const;

export const NEUTRALS = [
  'surface',
  'foreground',
  'muted',
  'border',
  'field-border',
  'track',
] as const;

export const SHADES = [
  'accent-foreground',
  'accent-hover',
  'accent-soft',
  'accent-border',
  'accent-ring',
  'accent-text',
  'accent-gradient',
] as const;

export const SLIDER_SHAPES = ['rail', 'pill', 'bar', 'hairline'] as const;
export const DIAL_SHAPES = ['ring', 'knob'] as const;

/** A value for each of the names, and no more. */
export type Named<Names extends readonly string[], T = string> = Record<Names[number], T>;
