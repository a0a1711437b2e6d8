import type { ComponentType, ReactNode } from 'react';

export interface ContenderProps<T = number> {
  value: T;
  onChange: (value: T) => void;
}

/** What every contender's file exports. */
export interface Contender<T = unknown> {
  default: ComponentType<ContenderProps<T>>;
  /** Wraps the whole root, once. */
  Provider?: ComponentType<{ children: ReactNode }>;
  /** The value in the middle of the track. @default 50 */
  initialValue?: T;
  /** With `false`, `onChange` is recorded but renders nothing again. @default true */
  isControlled?: boolean;
}

/** What `mount` and `drag` also need. */
export interface SliderContender {
  /** Selects the element whose centre the mouse grabs. */
  thumb: string;
  /** Reads the value from the page, for a library that delays `onChange`. */
  readValue?: () => string;
}

/** What `scroll` also needs. */
export interface ScrollContender {
  scrollsBy: 'wheel' | 'drag';
  /** Selects the box that clips the timeline. */
  viewport: string;
  /** Selects the labels of the scale. */
  labels: string;
  /** In pixels from the start. */
  readScroll: () => number;
}

/** What `burst` also needs. The default export is the region. */
export interface ToastContender {
  /** Selects a toast. */
  card: string;
  /** Returns the toast's id. */
  raise: (title: string) => unknown;
  clear: () => void;
}
