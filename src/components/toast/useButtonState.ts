import { useState, type DOMAttributes, type SyntheticEvent } from 'react';
import type { ButtonProps, ButtonRenderProps } from 'react-aria-components/Button';

type PressEvent = Parameters<NonNullable<ButtonProps['onPress']>>[0];
type PointerType = PressEvent['pointerType'];
type Source = SyntheticEvent<Element> & Partial<Pick<KeyboardEvent, 'key'>>;

const isPressKey = ({ key }: Source) => key === 'Enter' || key === ' ';

/** A native event in the shape that the handlers of a `Button` expect. */
function pressEvent(type: PressEvent['type'], pointerType: PointerType, event: Source): PressEvent {
  const { currentTarget: target, key } = event;
  const native = event.nativeEvent as MouseEvent;
  const { shiftKey, ctrlKey, metaKey, altKey, offsetX: x = 0, offsetY: y = 0 } = native;
  const modifiers = { shiftKey, ctrlKey, metaKey, altKey };
  return { type, pointerType, target, key, x, y, ...modifiers, continuePropagation() {} };
}

/** Follows the hover, focus and press of a native button, and calls a `Button`'s handlers. */
export function useButtonState(
  props: ButtonProps,
): [ButtonRenderProps, DOMAttributes<HTMLButtonElement>] {
  const { isDisabled = false, isPending = false } = props;
  const isActive = !isDisabled && !isPending;
  const [isHovered, setHovered] = useState(false);
  const [focus, setFocus] = useState<'visible' | 'quiet'>();
  const [pressedBy, setPressedBy] = useState<PointerType>();

  function hover(isOver: boolean, { currentTarget: target }: Source) {
    if (isOver === isHovered || (isOver && !isActive)) return;
    setHovered(isOver);
    const event = { pointerType: 'mouse', target: target as HTMLElement } as const;
    if (isOver) props.onHoverStart?.({ type: 'hoverstart', ...event });
    else props.onHoverEnd?.({ type: 'hoverend', ...event });
    props.onHoverChange?.(isOver);
  }
  function startPress(by: PointerType, event: Source) {
    if (pressedBy || !isActive) return;
    setPressedBy(by);
    props.onPressStart?.(pressEvent('pressstart', by, event));
    props.onPressChange?.(true);
  }
  function endPress(event: Source) {
    if (!pressedBy) return;
    setPressedBy(undefined);
    if (event.type.endsWith('up')) props.onPressUp?.(pressEvent('pressup', pressedBy, event));
    props.onPressEnd?.(pressEvent('pressend', pressedBy, event));
    props.onPressChange?.(false);
  }

  const values = {
    isDisabled,
    isPending,
    isHovered: isHovered && isActive,
    isPressed: !!pressedBy && isActive,
    isFocused: !!focus && !isDisabled,
    isFocusVisible: focus === 'visible' && !isDisabled,
  };
  const handlers: DOMAttributes<HTMLButtonElement> = {
    onPointerEnter: (event) => hover(event.pointerType !== 'touch', event),
    onPointerLeave(event) {
      hover(false, event);
      endPress(event);
    },
    onPointerDown(event) {
      if (event.button === 0) startPress(event.pointerType, event);
    },
    onPointerUp: endPress,
    onPointerCancel: endPress,
    onMouseDown(event) {
      if (props.preventFocusOnPress) event.preventDefault();
    },
    onKeyDown(event) {
      setFocus('visible');
      if (!isPressKey(event)) return;
      // A row or a form around the toast must not act on this key too.
      event.stopPropagation();
      if (event.repeat) event.preventDefault();
      else startPress('keyboard', event);
    },
    onKeyUp(event) {
      if (isPressKey(event)) endPress(event);
    },
    onClick(event) {
      const { pointerType, detail } = event.nativeEvent as PointerEvent;
      const hasFocusRing = focus === 'visible';
      const by = detail ? pointerType || 'mouse' : hasFocusRing ? 'keyboard' : 'virtual';
      if (isActive) props.onPress?.(pressEvent('press', by as PointerType, event));
      else event.preventDefault();
    },
    onFocus({ currentTarget }) {
      setFocus(currentTarget.matches(':focus-visible') ? 'visible' : 'quiet');
      props.onFocusChange?.(true);
    },
    onBlur(event) {
      setFocus(undefined);
      endPress(event);
      props.onFocusChange?.(false);
    },
  };
  return [values, handlers];
}
