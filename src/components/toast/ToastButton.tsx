import type { KeyboardEvent, ReactNode } from 'react';
import type { ButtonRenderProps } from 'react-aria-components/Button';
import { mergeProps } from '../../slots/mergeProps.js';
import { usePart, type PartProps } from '../../slots/part.js';
import { asText, shelterText } from '../../slots/text.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useLook } from '../../theme/useLook.js';
import { ButtonContext, type ButtonProps } from '../button/Button.js';
import { buttonFamily } from '../shared/buttonRecipe.js';
import type { FacedProps } from '../shared/useButton.js';
import { useButtonState } from './useButtonState.js';

const FORM_ATTRIBUTE = /^(form|name$|value$)/;

const isWords = (children: unknown) => typeof children === 'string' && /\p{L}/u.test(children);

/** A key handler of a `Button`'s may ask for its event to go on. Here it does so anyway. */
const keyHandler = (handler: ButtonProps['onKeyDown']) => (event: KeyboardEvent) =>
  handler?.(Object.assign(event, { continuePropagation() {} }));

/**
 * A native button with the look, the slots and the props of a `Button`. React Aria's, whose presses
 * also serve links, rows and long lists, would be a quarter of the toast's size.
 */
export function ToastButton(localProps: FacedProps): ReactNode {
  const [{ face, ...given }, ref] = useSlotProps(localProps, undefined, ButtonContext);
  const props: FacedProps = mergeProps(isWords(given.children) ? undefined : face, given);
  const { className, style } = useLook(buttonFamily, props);
  const [values, handlers] = useButtonState(props);

  const passed = {
    ...props,
    onClick: values.isPending ? undefined : props.onClick,
    onKeyDown: keyHandler(props.onKeyDown),
    onKeyUp: keyHandler(props.onKeyUp),
  };
  const native = {
    ...Object.fromEntries(Object.entries(props).filter(([name]) => FORM_ATTRIBUTE.test(name))),
    type: props.type ?? 'button',
    disabled: values.isDisabled,
  };
  return usePart(
    'button',
    passed as PartProps<ButtonRenderProps, 'button'>,
    values,
    {
      ...native,
      ...handlers,
      ref,
      className,
      style,
      autoFocus: props.autoFocus,
      // Without one, Safari does not focus a button that is clicked.
      tabIndex: props.excludeFromTabOrder ? -1 : 0,
      'aria-disabled': values.isPending || undefined,
      'data-disabled': values.isDisabled || undefined,
      'data-pending': values.isPending || undefined,
      'data-hovered': values.isHovered || undefined,
      'data-pressed': values.isPressed || undefined,
      'data-focused': values.isFocused || undefined,
      'data-focus-visible': values.isFocusVisible || undefined,
    },
    (content) => asText(content) ?? shelterText(content),
  );
}
