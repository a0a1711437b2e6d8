'use client';

import { clsx } from 'clsx';
import type { CSSProperties } from 'react';
import { mergeProps as mergeAriaProps } from 'react-aria/mergeProps';
import { chainHandlers, isHandler } from './listeners.js';

type Style = CSSProperties | undefined;
type Dynamic<T, V> = T | ((renderProps: V) => T);

type ClassNames = Record<string, string> | undefined;

interface Styled {
  [name: string]: unknown;
  classNames?: ClassNames;
  className?: Dynamic<string | undefined, object>;
  style?: Dynamic<Style, { defaultStyle?: Style }>;
}

type Intersection<T extends readonly unknown[]> = T extends readonly [infer First, ...infer Rest]
  ? ([NonNullable<First>] extends [never] ? unknown : NonNullable<First>) & Intersection<Rest>
  : T extends readonly []
    ? unknown
    : NonNullable<T[number]>;

/** The value of a prop that may be a function of render props. */
export function resolve<T, V>(value: Dynamic<T, V>, renderProps: V): T {
  return typeof value === 'function' ? (value as (renderProps: V) => T)(renderProps) : value;
}

function mergeClassNames(a: Styled['className'], b: Styled['className']): Styled['className'] {
  if (typeof a !== 'function' && typeof b !== 'function') return clsx(a, b);
  return (renderProps) => clsx(resolve(a, renderProps), resolve(b, renderProps));
}

function mergeStyles(a: Styled['style'], b: Styled['style']): Styled['style'] {
  if (typeof a !== 'function' && typeof b !== 'function') return { ...a, ...b };
  return (renderProps) => {
    const outer = resolve(a, renderProps);
    const defaultStyle = { ...renderProps.defaultStyle, ...outer };
    return { ...outer, ...resolve(b, { ...renderProps, defaultStyle }) };
  };
}

function mergeEach(a: ClassNames, b: ClassNames): ClassNames {
  const merged = { ...a, ...b };
  for (const slot in a) merged[slot] = clsx(a[slot], b?.[slot]);
  return merged;
}

/**
 * Merges props, weakest first. Handlers chain in that order, and a promise from one is returned.
 * Every ref receives the element. Class names join, `classNames` key by key, and styles combine,
 * whether values or functions. For the rest, the last defined wins.
 */
export function mergeProps<T extends (object | null | undefined)[]>(...layers: T): Intersection<T> {
  let merged: Styled = { ...layers[0] };
  for (const layer of layers.slice(1) as (Styled | null | undefined)[]) {
    if (!layer) continue;
    const below = merged;
    const { className, classNames, style } = below;
    merged = mergeAriaProps(below, layer);
    if (className) merged.className = mergeClassNames(className, layer.className);
    if (classNames) merged.classNames = mergeEach(classNames, layer.classNames);
    if (style) merged.style = layer.style ? mergeStyles(style, layer.style) : style;
    for (const name in layer) {
      const [a, b] = [below[name], layer[name]];
      if (isHandler(name, a) && isHandler(name, b)) merged[name] = chainHandlers(a, b);
    }
  }
  return merged as Intersection<T>;
}
