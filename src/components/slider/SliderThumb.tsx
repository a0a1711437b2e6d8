'use client';

import { clsx } from 'clsx';
import {
  createContext,
  forwardRef,
  useMemo,
  useState,
  type Context,
  type ReactNode,
  type Ref,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { mergeRefs } from 'react-aria/mergeRefs';
import { useHover, type HoverEvents } from '../../interactions/useHover.js';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { mergeProps } from '../../slots/mergeProps.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useContextProps.js';
import { useWiring } from '../../slots/wiring.js';
import { LabelContext } from '../text/Label.js';
import { useFrame, useParentSlider } from './context.js';
import type { Engine } from './engine/Engine.js';
import type { InputProps, SliderState, SliderThumbData } from './engine/types.js';
import { anchor, edgesOf } from './placement.js';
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

/** Props that describe or listen to the focusable element, which is the input. */
const FOR_INPUT = /^(aria-|on(Key|Focus|Blur)|(tabIndex|autoFocus|name|form)$)/;

/** Parts a thumb's props into its own and its input's. */
function splitProps(props: SliderThumbProps): [SliderThumbProps, SliderThumbProps?] {
  const entries = Object.entries(props);
  const forInput = entries.filter(([key]) => FOR_INPUT.test(key));
  if (!forInput.length) return [props];
  const forThumb = entries.filter((entry) => !forInput.includes(entry));
  return [Object.fromEntries(forThumb), Object.fromEntries(forInput)];
}

/** The input's props with the thumb's own over them. Its own names and descriptions add up. */
function customise(
  input: InputProps,
  { onFocusChange, ...own }: SliderThumbProps = {},
  labelId: string | undefined,
  sliderLabels: string | undefined,
): InputProps {
  const labels = clsx(labelId, own['aria-labelledby']);
  const label = own['aria-label'] ?? (labels ? undefined : input['aria-label']);
  const allLabels = clsx(labels, sliderLabels);
  return {
    ...(mergeProps(input, own, {
      onFocus: () => onFocusChange?.(true),
      onBlur: () => onFocusChange?.(false),
    }) as InputProps),
    'aria-label': label,
    'aria-labelledby': clsx(label && allLabels && input.id, allLabels) || undefined,
    'aria-describedby': clsx(input['aria-describedby'], own['aria-describedby']) || undefined,
  };
}

/** The handle for one value. It holds the native input that keys and screen readers use. */
export const SliderThumb: Part<SliderThumbProps> = /* @__PURE__ */ forwardRef(
  function SliderThumb(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SliderThumbContext);
    const engine = useParentSlider('SliderThumb');
    const thumb = engine.thumbs[props.index ?? 0];
    // The value may have fewer numbers than there are thumbs for a moment, as data loads.
    return thumb ? <Thumb props={props} engine={engine} thumb={thumb} elementRef={ref} /> : null;
  },
);

interface ThumbProps {
  props: SliderThumbProps;
  engine: Engine;
  thumb: SliderThumbData;
  elementRef: Ref<HTMLDivElement>;
}

function Thumb({ props, engine, thumb, elementRef }: ThumbProps) {
  const { state, slider, options, rules } = engine;
  const { index, position, isDragging, isRemoving, isFocused, isFocusVisible } = thumb;
  const { tooltip = 'never' } = useFrame('SliderThumb');
  const isDisabled = thumb.isDisabled || !!props.isDisabled;
  const { isHovered, onPointerEnter, onPointerLeave } = useHover(props, isDisabled);

  const [labelId, setLabelId] = useState<string>();

  useLayoutEffect(() => {
    if (!props.isDisabled) return;
    slider.setThumbDisabled(index, true);
    return () => slider.setThumbDisabled(index, false);
  }, [slider, index, props.isDisabled]);

  const [forThumb, forInput] = splitProps(props);
  const input =
    forInput || labelId
      ? customise(thumb.inputProps, forInput, labelId, engine.labelledBy)
      : thumb.inputProps;
  const inputRef = useMemo(() => mergeRefs(input.ref, props.inputRef), [input.ref, props.inputRef]);

  const exact = rules.axis.toPosition(thumb.value);
  const formValue = input.name && options.serialize?.(thumb.value, index);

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
  const element = usePart(
    'div',
    forThumb,
    renderProps,
    {
      ref: elementRef,
      className: 'detent-slider-thumb',
      children: tooltip === 'never' ? undefined : <SliderTooltip />,
      onPointerDown: thumb.thumbProps.onPointerDown,
      'data-orientation': state.orientation,
      'data-edge': edgesOf(position < 0.04, position > 0.96),
      'data-dragging': isDragging || undefined,
      'data-hovered': isHovered || undefined,
      'data-focused': isFocused || undefined,
      'data-focus-visible': isFocusVisible || undefined,
      'data-disabled': isDisabled || undefined,
      'data-removing': isRemoving || undefined,
      'data-outside': exact < 0 || exact > 1 || undefined,
      onPointerEnter,
      onPointerLeave,
    },
    (children) => (
      <>
        <input
          {...input}
          ref={inputRef}
          // The stylesheet hides it, which costs less than a style on each of hundreds.
          style={undefined}
          name={options.serialize ? undefined : input.name}
          disabled={isDisabled}
          // Server and browser may word a number or a date differently.
          suppressHydrationWarning
          aria-invalid={props.isInvalid || input['aria-invalid']}
          aria-required={props.isRequired}
        />
        {formValue && (
          <input
            type="hidden"
            name={input.name}
            form={input.form}
            value={formValue}
            disabled={isDisabled}
          />
        )}
        {children != null && (
          <OwnThumbContext.Provider value={renderProps}>
            <ThumbLabel id={`${input.id}-label`} onIdChange={setLabelId}>
              {children}
            </ThumbLabel>
          </OwnThumbContext.Provider>
        )}
      </>
    ),
  );
  return <div {...anchor(state.orientation, position)}>{element}</div>;
}

interface ThumbLabelProps {
  id: string;
  onIdChange: (id: string | undefined) => void;
  children: ReactNode;
}

/** Makes a `Label` inside a thumb name that thumb. */
function ThumbLabel({ id, onIdChange, children }: ThumbLabelProps) {
  const wiring = useMemo(
    () => ({ id, ref: (label: Element | null) => onIdChange(label?.id) }),
    [id, onIdChange],
  );
  return (
    <LabelContext.Provider value={useWiring(LabelContext, wiring)}>
      {children}
    </LabelContext.Provider>
  );
}
