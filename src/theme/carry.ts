import type { CSSProperties } from 'react';
import { windowOf } from '../dom/element.js';

/** What an element elsewhere in the page needs, to look as it would beside its origin. */
export interface CarriedTheme {
  style: CSSProperties;
  dir: 'ltr' | 'rtl';
  'data-theme'?: string;
}

/** Every public variable but the positions, and the private three that choose a mode. */
const CARRIED = /^--detent-(-(pole|paper|dark)$|(?!-|(thumb|fill|pointer)-))/;

/** Users name colours of their own, so no list would do. Older Chromium lists them only in the map. */
function namesAt(origin: Element, computed: CSSStyleDeclaration) {
  const names = [...Array.from(computed), ...(origin.computedStyleMap?.().keys() ?? [])];
  return names.filter((name) => CARRIED.test(name)).sort();
}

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
  const variables = namesAt(origin, computed)
    .map((name) => [name, computed.getPropertyValue(name)])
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
