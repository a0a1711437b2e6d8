import {
  parseColor,
  type Color,
  type ColorChannel,
  type ColorSpace,
} from 'react-aria-components/ColorSlider';
import { readChoice } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';

const SPACES: Record<ColorChannel, ColorSpace[]> = {
  red: ['rgb'],
  green: ['rgb'],
  blue: ['rgb'],
  hue: ['hsl', 'hsb'],
  saturation: ['hsl', 'hsb'],
  lightness: ['hsl'],
  brightness: ['hsb'],
  alpha: ['rgb', 'hsl', 'hsb'],
};

/** The colour in a value, unless it is text that is none, as while someone is still typing it. */
export function readColor(value: unknown): Color | undefined {
  try {
    if (typeof value === 'string') return parseColor(value);
    return (value as Color | undefined)?.getColorSpace() ? (value as Color) : undefined;
  } catch {
    return undefined;
  }
}

export function readChannel(channel: unknown): ColorChannel {
  const channels = Object.keys(SPACES) as ColorChannel[];
  const known = readChoice(channel, channels);
  if (!known && channel != null)
    warn('ColorSlider', `channel must be one of ${channels.join(', ')}.`);
  return known ?? 'hue';
}

/** The space to work in: the one given, or else the colour's own, if it has the channel. */
export function spaceFor(
  channel: ColorChannel,
  given: ColorSpace | undefined,
  color: Color,
): ColorSpace {
  const spaces = SPACES[channel];
  if (given && !spaces.includes(given)) {
    const fix = `Set colorSpace to ${spaces.join(' or ')}, or leave it out.`;
    warn('ColorSlider', `${given} has no ${channel}. ${fix}`);
  }
  return readChoice(given, spaces) ?? readChoice(color.getColorSpace(), spaces) ?? spaces[0]!;
}

const looksSame = (a: Color, b: Color) => a.toString('hexa') === b.toString('hexa');

/**
 * A colour in `space`. Where it has lost its hue or saturation, as grey does in hex, they are
 * taken from the colour `before` it.
 */
export function convert(color: Color, space: ColorSpace, before: Color | undefined): Color {
  const from = color.getColorSpace();
  const converted = color.toFormat(space);
  if (from === space || space === 'rgb' || before?.getColorSpace() !== space) return converted;
  if (from === 'rgb' && looksSame(before, color)) return before;
  const doubtful: ColorChannel[] = from === 'rgb' ? ['hue', 'saturation'] : ['saturation'];
  return doubtful.reduce((best, channel) => {
    const kept = best.withChannelValue(channel, before.getChannelValue(channel));
    return looksSame(kept, color) ? kept : best;
  }, converted);
}

/** The colour that the track and the thumb show. Hue is shown pure, and only alpha shows alpha. */
export function displayed(color: Color, channel: ColorChannel): Color {
  if (channel === 'hue') return parseColor(`hsl(${color.getChannelValue('hue')}, 100%, 50%)`);
  return channel === 'alpha' ? color : color.withChannelValue('alpha', 1);
}

/** Gradient stops that lie where a thumb of that colour would. */
export function stopsOf(color: Color, channel: ColorChannel): string {
  const { maxValue } = color.getChannelRange(channel);
  const count = channel === 'hue' ? 6 : 2;
  return Array.from({ length: count + 1 }, (_, index) => {
    const stop = displayed(color.withChannelValue(channel, (maxValue * index) / count), channel);
    return `${stop.toString('css')} calc(var(--detent--thumb) / 2 + (100% - var(--detent--thumb)) * ${index} / ${count})`;
  }).join();
}
