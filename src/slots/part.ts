import { clsx } from 'clsx';
import {
  useContext,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type JSX,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import type { SlotProps } from 'react-aria-components/slots';
import type { RenderProps } from 'react-aria-components/useRenderProps';
import { addClasses, mergeClasses, partClasses, type Look, type Theme } from '../theme/look.js';
import { ThemeContext } from '../theme/useLook.js';
import { mergeProps, resolve } from './mergeProps.js';
import { asText, renderable } from './text.js';

type Tag = keyof HTMLElementTagNameMap & keyof JSX.IntrinsicElements;

type GlobalAttribute =
  | 'id'
  | 'title'
  | 'role'
  | 'tabIndex'
  | 'dir'
  | 'lang'
  | 'hidden'
  | 'inert'
  | 'translate'
  | 'suppressHydrationWarning'
  | `aria-${string}`
  | `on${EventFamily}${string}`;

type EventFamily =
  | `${'' | 'Aux' | 'Double'}Click`
  | `${'' | 'Got' | 'Lost'}Pointer`
  | 'ContextMenu'
  | 'Mouse'
  | 'Touch'
  | 'Key'
  | 'Focus'
  | 'Blur'
  | 'Scroll'
  | 'Wheel'
  | 'Animation'
  | 'Transition';

const GLOBAL_ATTRIBUTE =
  /^((id|title|role|tabIndex|dir|lang|hidden|inert|translate|suppressHydrationWarning)$|data-|aria-|on((Aux|Double)?Click|(Got|Lost)?Pointer|ContextMenu|Mouse|Touch|Key|Focus(?!Change)|Blur|Scroll|Wheel|Animation|Transition))/;

export type DOMProps<E> = Pick<HTMLAttributes<E>, GlobalAttribute & keyof HTMLAttributes<E>>;

/** A part's `slot`. Editors suggest the `Known` names, and any other still compiles. */
export type SlotName<Known extends string> = Known | (string & {}) | null;

/** What every part accepts. `V` is its render props. */
export interface PartProps<V, T extends Tag = 'div'>
  extends RenderProps<V, T>, SlotProps, DOMProps<HTMLElementTagNameMap[T]> {}

/** The render props of a part that has no state. */
export type NoRenderProps = Record<never, never>;

export type Part<P, E = HTMLDivElement> = ForwardRefExoticComponent<P & RefAttributes<E>>;

/** What a part adds to its element. Users' props are merged over these. */
export interface OwnProps<E> extends HTMLAttributes<E> {
  [data: `data-${string}`]: unknown;
  ref: Ref<E>;
  className: string;
}

function pickDOMProps(props: object): object | undefined {
  let picked: Record<string, unknown> | undefined;
  for (const key in props) {
    const value = props[key as keyof object];
    if (value !== undefined && GLOBAL_ATTRIBUTE.test(key)) (picked ??= {})[key] = value;
  }
  return picked;
}

const wholeText = (children: ReactNode) => asText(children) ?? children;

/** A part's stable class, followed by the user's. */
function withClass(stable: string, className: string | undefined): string {
  if (!className) return stable;
  const given = clsx(className);
  return given.startsWith(`${stable} `) || given === stable ? given : clsx(stable, given);
}

/** `withClass` for a React Aria component, which resolves the function itself. */
export function composeClass<V>(
  stable: string,
  className: string | undefined | ((renderProps: V) => string),
  theme: Theme = {},
): (renderProps: V) => string {
  return (renderProps) =>
    mergeClasses(
      theme,
      withClass(stable, resolve(className, { ...renderProps, defaultClassName: stable })),
    );
}

/** The `className` and `style` for a React Aria component: a look's, and then the user's. */
export function lookProps<P extends { className?: unknown; style?: unknown }>(
  look: Look,
  props: P,
): Pick<P, 'className' | 'style'> {
  return {
    className: composeClass(look.className, props.className as string | undefined, look.inner),
    style: look.style
      ? mergeProps({ style: look.style }, { style: props.style }).style
      : props.style,
  };
}

/** `resolve`, with the part's own default among the render props. They are copied only if read. */
function resolveWith<T>(
  prop: T | ((renderProps: never) => T),
  values: unknown,
  key: string,
  own: unknown,
) {
  return typeof prop === 'function'
    ? (resolve(prop, { ...(values as object), [key]: own } as never) as T)
    : prop;
}

/** Completes a part's own attributes with the user's DOM props, class, style and slot. */
function attributesOf<V, T extends Tag>(
  props: PartProps<V, T>,
  values: V,
  own: OwnProps<HTMLElementTagNameMap[T]>,
  stable: string,
  children: ReactNode,
) {
  const style = resolveWith(props.style, values, 'defaultStyle', own.style ?? {});
  const className = resolveWith(props.className, values, 'defaultClassName', stable);
  const passed = pickDOMProps(props);
  const attributes = passed ? mergeProps(own, passed) : own;
  attributes.className = withClass(stable, className);
  if (style) attributes.style = { ...own.style, ...style };
  attributes.children = children;
  if (props.slot) attributes.slot = props.slot;
  attributes['data-rac'] = '';
  return attributes;
}

/**
 * Renders a part's element from its own attributes and the user's props: resolves functions of
 * `values`, passes DOM props on and honours `render`. `wrap` adds to the resolved children. `own`
 * becomes the element's props, so it must be a new object.
 */
export function usePart<V, T extends Tag>(
  tag: T,
  props: PartProps<V, T>,
  values: V,
  own: OwnProps<HTMLElementTagNameMap[T]>,
  wrap: (children: ReactNode) => ReactNode = wholeText,
): ReactElement {
  const theme = useContext(ThemeContext);
  const stable = addClasses(own.className, partClasses(theme, own.className, props.slot));
  const content = resolveWith(props.children, values, 'defaultChildren', own.children);
  const children = wrap(renderable(content ?? own.children));
  const attributes = attributesOf(props, values, own, stable, children);
  attributes.className = mergeClasses(theme, attributes.className);
  return props.render ? props.render(attributes as never, values) : jsx(tag, attributes);
}
