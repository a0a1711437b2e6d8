import type { CSSProperties } from 'react';
import { windowOf } from '../dom/element.js';
import { COLORS, NEUTRALS, SHADES } from './names.js';

/** What an element elsewhere in the page needs, to look as it would beside its origin. */
export interface CarriedTheme {
  style: CSSProperties;
  dir: 'ltr' | 'rtl';
  'data-theme'?: string;
}

/** What a class or an attribute sets to choose a mode. */
const MODE = ['-pole', '-paper', '-dark'];

/** The pole is white in the dark mode, and black in the light. */
function modeOf(computed: CSSStyleDeclaration) {
  const pole = computed.getPropertyValue('--detent--pole').trim();
  if (!pole) return undefined;
  const isWhite = pole.includes('f');
  return isWhite ? 'dark' : 'light';
}

/** Reads the theme that applies at an element. */
export function themeAt(origin: Element): CarriedTheme {
  const computed = windowOf(origin).getComputedStyle(origin);
  const names = [...COLORS, ...NEUTRALS, ...SHADES, 'radius', 'font', ...MODE];
  const variables = names
    .map((name) => [`--detent-${name}`, computed.getPropertyValue(`--detent-${name}`)])
    .filter(([, value]) => value);
  const mode = modeOf(computed);
  return {
    style: {
      ...Object.fromEntries(variables),
      colorScheme: mode ?? computed.colorScheme,
      fontFamily: computed.fontFamily,
    },
    dir: computed.direction as 'ltr' | 'rtl',
    'data-theme': mode,
  };
}
