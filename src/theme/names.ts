/** The names of the colour tokens, apart from their values, which no app's script needs. */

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

/** A value for each of the names, and no more. */
export type Named<Names extends readonly string[], T = string> = Record<Names[number], T>;
