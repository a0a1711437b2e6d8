import type { CSSProperties } from 'react';
import { ancestryOf, windowOf } from '../dom/element.js';
import type { Stop } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';

/** What an element elsewhere in the page needs, to look as it would beside its origin. */
export interface CarriedTheme {
  style: CSSProperties;
  dir: 'ltr' | 'rtl';
  'data-theme'?: string;
}

/** Every public variable but the positions, and the private three that choose a mode. */
const CARRIED =
  /^--detent-(-(pole|paper|dark)$|(?!-|(thumb|fill|pointer)-(position|start|end|x|y)$))/;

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

export const isSameTheme = (a: CarriedTheme | undefined, b: CarriedTheme): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** Gives an element that React does not render the theme and the language of `origin`. */
export function copyTheme(origin: Element, element: HTMLElement): void {
  const { style, dir } = themeAt(origin);
  const { colorScheme, fontFamily, ...variables } = style;
  element.style.cssText = '';
  Object.assign(element.style, { colorScheme, fontFamily });
  for (const [name, value] of Object.entries(variables))
    element.style.setProperty(name, `${value}`);
  element.dir = dir;
  element.lang = origin.closest('[lang]')?.getAttribute('lang') ?? '';
}

/** Calls back, at most once a frame, when the theme at an element may have changed. */
export function watchTheme(origin: Element, listener: () => void): Stop {
  const onChange = () => origin.isConnected && listener();
  const stopObserving = observeMutations(ancestryOf(origin), { attributes: true }, onChange);
  // A test's DOM may have no media queries, or a stub of them.
  const scheme = windowOf(origin).matchMedia?.('(prefers-color-scheme: dark)');
  scheme?.addEventListener?.('change', onChange);
  return () => {
    stopObserving();
    scheme?.removeEventListener?.('change', onChange);
  };
}
