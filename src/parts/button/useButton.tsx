import type { ReactNode, Ref } from 'react';
import {
  Button as AriaButton,
  ButtonContext,
  type ButtonProps,
} from 'react-aria-components/Button';
import { keysPassedOn } from '../../slots/listeners.js';
import { mergeProps, resolve } from '../../slots/mergeProps.js';
import { lookProps } from '../../slots/part.js';
import { asText, renderable, wrapText } from '../../slots/text.js';
import { provide } from '../../slots/usePublish.js';
import { useSharedId } from '../../slots/useSharedId.js';
import type { ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { buttonFamily } from './recipe.js';

/** The name and the icon that a slot gives its button. Words among its children replace both. */
export interface Face {
  'aria-label': string;
  children?: ReactNode;
}

export interface FacedProps extends ButtonProps, ThemeProps {
  face?: Face;
  /** These two come from a parent such as Radix's with `asChild`. */
  disabled?: boolean;
  tabIndex?: number;
}

const hasWords = (children: unknown) =>
  [children].flat().some((child) => typeof child === 'string' && /\p{L}/u.test(child));

/** What a parent that renders the button as its own child gives it, and React Aria would drop. */
const NATIVE = /^(aria-|popover|command|(role|title|accessKey|draggable)$)/;

function nativeAttributes(props: object) {
  return Object.fromEntries(Object.entries(props).filter(([name]) => NATIVE.test(name)));
}

/** Renders a button from props that are already merged with its slot's. */
export function useButton({ face, ...props }: FacedProps, ref: Ref<HTMLButtonElement>): ReactNode {
  useSharedId(props, ButtonContext);
  const look = useLook(buttonFamily, props);
  const merged = mergeProps(hasWords(props.children) ? undefined : face, props);
  const render: ButtonProps['render'] = (attributes, values) => {
    // React Aria puts the children inside a provider, where page translation would strand text.
    const text = asText(resolve(merged.children, { ...values, defaultChildren: undefined }));
    const own = mergeProps(nativeAttributes(props), attributes, {
      children: text,
      tabIndex: props.tabIndex,
    });
    return props.render ? props.render(own, values) : <button {...own} />;
  };
  // `slot={null}` would also keep React Aria from merging again, but drops the attribute.
  return provide(
    ButtonContext,
    null,
  )(
    <AriaButton
      {...merged}
      {...lookProps(look, props)}
      isDisabled={props.isDisabled || props.disabled}
      {...keysPassedOn(props)}
      render={render}
      ref={ref}
    >
      {(values) => wrapText(renderable(resolve(merged.children, values)))}
    </AriaButton>,
  );
}
