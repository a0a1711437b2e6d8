/**
 * A user may set a colour to `currentColor`. A part that is filled with it and has text of a
 * contrasting colour would then be filled with that text's colour, as CSS reads `currentColor` anew
 * on each element. So such text is black or white with the fill in digits too small to see, and an
 * alpha of 0.999 to say so. `recovered` reads the fill back, and leaves any other colour as it is.
 */

const CHANNELS = ['r', 'g', 'b'];

/** 1 for a colour that wants white text and 0 for black. Either gives 4.5:1 at the switch. */
export const WANTS_WHITE = 'clamp(0, 1790 - 2126 * r - 7152 * g - 722 * b, 1)';

/** Black or white, for text on `fill`. A channel goes in 0 to 0.0001, or in 0.998 to 1. */
export function textOn(fill: string): string {
  const channels = CHANNELS.map(
    (c) => `calc(round(${WANTS_WHITE}) * (0.998 + 0.0019 * ${c}) + 0.0001 * ${c})`,
  );
  return `color(from ${fill} srgb-linear ${channels.join(' ')} / 0.999)`;
}

export function recovered(color: string): string {
  const isText = 'clamp(0, min(alpha - 0.998, 1 - alpha) * 10000 - 1, 1)';
  const channels = CHANNELS.map((c) => {
    const fill = `(${c} - 0.998 * round(${c})) / (0.0001 + 0.0019 * round(${c}))`;
    return `calc(${c} + ${isText} * (${fill} - ${c}))`;
  });
  return `color(from ${color} srgb-linear ${channels.join(' ')} / max(alpha, ${isText}))`;
}
