import { useMemo, useState, type ReactNode, type Ref } from 'react';
import { useHover } from '../../hooks/useHover.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { usePart } from '../../slots/part.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { shelterText } from '../../slots/text.js';
import { useWiring } from '../../slots/wiring.js';
import { LabelContext } from '../text/Label.js';
import { OwnThumbContext } from './context.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { SliderThumbData } from '../slider/engine/types.js';
import { edgesOf } from './placement.js';
import type { SliderThumbProps } from '../slider/SliderThumb.js';
import { customise, splitProps } from './thumbInput.js';

interface ThumbProps {
  className: string;
  /** What to show unless `props` has children. */
  children: ReactNode;
  props: SliderThumbProps;
  engine: Engine;
  thumb: SliderThumbData;
  elementRef: Ref<HTMLDivElement>;
}

/** The element that a pointer grabs, around the input that keys and screen readers use. */
export function Thumb({
  className,
  children,
  props,
  engine,
  thumb,
  elementRef,
}: ThumbProps): ReactNode {
  const { state, slider, options, rules } = engine;
  const { index, position, isDragging, isRemoving, isFocused, isFocusVisible } = thumb;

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
  const inputRef = joinRefs(input.ref, props.inputRef);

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
  return usePart(
    'div',
    forThumb,
    renderProps,
    {
      ref: elementRef,
      className,
      children,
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
    (content) => (
      <>
        <input
          {...input}
          ref={inputRef}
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
        {content != null && (
          <OwnThumbContext.Provider value={renderProps}>
            {content === children ? (
              content
            ) : (
              <ThumbLabel id={`${input.id}-label`} onIdChange={setLabelId}>
                {shelterText(content)}
              </ThumbLabel>
            )}
          </OwnThumbContext.Provider>
        )}
      </>
    ),
  );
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
