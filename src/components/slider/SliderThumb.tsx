'use client';

import { clsx } from 'clsx';
import { createContext, forwardRef, useMemo, type Context, type ReactNode, type Ref } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { mergeRefs } from 'react-aria/mergeRefs';
import { useFocusRing } from 'react-aria/useFocusRing';
import { useHover, type HoverEvents } from 'react-aria/useHover';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { mergeProps } from '../../slots/mergeProps.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useContextProps } from '../../slots/useContextProps.js';
import { useSlotId } from '../../slots/useSlotId.js';
import { UNLINKED, useWiring } from '../../slots/wiring.js';
import { LabelContext } from '../text/Label.js';
import { useFrame, useParentSlider } from './context.js';
import type { SliderState, SliderThumbData } from './engine/types.js';
import { centre, edgesOf } from './placement.js';
import { OwnThumbContext, SliderTooltip } from './SliderTooltip.js';

export interface SliderThumbRenderProps {
  /** The slider's values, and methods to change them. */
  state: SliderState;
  /** Which thumb this is. */
  index: number;
  /** @selector [data-dragging] */
  isDragging: boolean;
  /** @selector [data-hovered] */
  isHovered: boolean;
  /** @selector [data-focused] */
  isFocused: boolean;
  /** @selector [data-focus-visible] */
  isFocusVisible: boolean;
  /** @selector [data-disabled] */
  isDisabled: boolean;
  /**
   * Whether the thumb has been dragged off the track, and goes if it is let go.
   * @selector [data-removing]
   */
  isRemoving: boolean;
}

export interface SliderThumbProps extends PartProps<SliderThumbRenderProps>, HoverEvents {
  /**
   * Which value this thumb holds. The slots `start` and `end` set it.
   * @default 0
   */
  index?: number;
  /** Whether this thumb is fixed. Others neither push nor pass it. */
  isDisabled?: boolean;
  isInvalid?: boolean;
  isRequired?: boolean;
  autoFocus?: boolean;
  /** The name that this thumb's value is submitted under. */
  name?: string;
  /** The id of the form to belong to. */
  form?: string;
  /** A ref to the native input. */
  inputRef?: Ref<HTMLInputElement>;
  onFocusChange?: (isFocused: boolean) => void;
}

export const SliderThumbContext: Context<ContextValue<SliderThumbProps, HTMLDivElement>> =
  createContext<ContextValue<SliderThumbProps, HTMLDivElement>>(null);

/** The handle for one value. It holds the native input that keys and screen readers use. */
export const SliderThumb: Part<SliderThumbProps> = forwardRef(
  function SliderThumb(localProps, localRef) {
    const [props, ref] = useContextProps(localProps, localRef, SliderThumbContext);
    const thumb = useParentSlider('SliderThumb').thumbs[props.index ?? 0];
    // The value may have fewer numbers than there are thumbs for a moment, as data loads.
    return thumb ? <Thumb props={props} thumb={thumb} elementRef={ref} /> : null;
  },
);

interface ThumbProps {
  props: SliderThumbProps;
  thumb: SliderThumbData;
  elementRef: Ref<HTMLDivElement>;
}

/** Props that describe or listen to the focusable element, which is the input. */
const FOR_INPUT = /^(aria-|on(Key|Focus$|Blur)|(tabIndex|autoFocus|name|form)$)/;

function Thumb({ props, thumb, elementRef }: ThumbProps) {
  const { state, slider, labelledBy } = useParentSlider('SliderThumb');
  const { tooltip = 'never' } = useFrame('SliderThumb');
  const { index, position, isDragging, isRemoving, inputProps } = thumb;
  const isDisabled = thumb.isDisabled || !!props.isDisabled;
  const { hoverProps, isHovered } = useHover({ ...props, isDisabled });
  const { focusProps, isFocused, isFocusVisible } = useFocusRing({ autoFocus: props.autoFocus });
  const [labelId, labelRef] = useSlotId();
  const inputRef = useMemo(
    () => mergeRefs(inputProps.ref, props.inputRef),
    [inputProps.ref, props.inputRef],
  );

  useLayoutEffect(() => {
    if (!props.isDisabled) return;
    slider.setThumbDisabled(index, true);
    return () => slider.setThumbDisabled(index, false);
  }, [slider, index, props.isDisabled]);

  const forInput: Record<string, unknown> = {};
  const forThumb: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(props)) {
    (FOR_INPUT.test(key) ? forInput : forThumb)[key] = value;
  }

  const labels = clsx(labelId, props['aria-labelledby']);
  const name = props['aria-label'] ?? (labels ? undefined : inputProps['aria-label']);
  const allLabels = clsx(labels, labelledBy);
  const input = (
    <input
      {...mergeProps(forInput, inputProps, focusProps, {
        onFocus: () => props.onFocusChange?.(true),
        onBlur: () => props.onFocusChange?.(false),
      })}
      ref={inputRef}
      name={props.name ?? inputProps.name}
      form={props.form ?? inputProps.form}
      disabled={isDisabled}
      aria-label={name}
      aria-labelledby={clsx(name && allLabels && inputProps.id, allLabels) || undefined}
      aria-describedby={
        clsx(inputProps['aria-describedby'], props['aria-describedby']) || undefined
      }
      aria-valuetext={props['aria-valuetext'] ?? inputProps['aria-valuetext']}
      aria-invalid={props.isInvalid || inputProps['aria-invalid']}
      aria-required={props.isRequired || undefined}
    />
  );

  const renderProps = {
    state,
    index,
    isDragging,
    isHovered,
    isFocused,
    isFocusVisible,
    isDisabled,
    isRemoving,
  };
  return usePart(
    'div',
    forThumb as SliderThumbProps,
    renderProps,
    {
      ...thumb.thumbProps,
      ...hoverProps,
      ref: elementRef,
      className: 'detent-slider-thumb',
      style: centre(state.orientation, position),
      children: tooltip === 'never' ? undefined : <SliderTooltip />,
      'data-orientation': state.orientation,
      'data-edge': edgesOf(position, position, 0.04),
      'data-dragging': isDragging || undefined,
      'data-hovered': isHovered || undefined,
      'data-focused': isFocused || undefined,
      'data-focus-visible': isFocusVisible || undefined,
      'data-disabled': isDisabled || undefined,
      'data-removing': isRemoving || undefined,
    },
    (children) => (
      <>
        {input}
        {children != null && (
          <OwnThumbContext.Provider value={renderProps}>
            <ThumbLabel id={`${inputProps.id}-label`} labelRef={labelRef}>
              {children}
            </ThumbLabel>
          </OwnThumbContext.Provider>
        )}
      </>
    ),
  );
}

interface ThumbLabelProps {
  id: string;
  labelRef: (element: Element | null) => void;
  children: ReactNode;
}

/** Makes a `Label` inside a thumb name that thumb. */
function ThumbLabel({ id, labelRef, children }: ThumbLabelProps) {
  const wiring = useMemo(() => ({ id, ref: labelRef }), [id, labelRef]);
  const value = useWiring(LabelContext, null, UNLINKED, wiring);
  return <LabelContext.Provider value={value}>{children}</LabelContext.Provider>;
}
