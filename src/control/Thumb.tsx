import { useMemo, useState, type ReactNode, type Ref } from 'react';
import { setThumbDisabled } from '../engine/features/parts.js';
import { thumbDataOf } from '../engine/thumbs.js';
import type { Snapshot } from '../engine/types.js';
import { useHover } from '../hooks/useHover.js';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';
import { LabelContext } from '../parts/text/Label.js';
import { joinRefs } from '../slots/joinRefs.js';
import { usePart } from '../slots/part.js';
import { wrapText } from '../slots/text.js';
import { provide, usePublish } from '../slots/usePublish.js';
import { edgesOf } from './placement.js';
import { OwnThumbContext, type SliderThumbProps } from './thumbContext.js';
import { customise, splitProps } from './thumbInput.js';

interface ThumbProps {
  className: string;
  /** What to show unless `props` has children. */
  children: ReactNode;
  props: SliderThumbProps;
  snapshot: Snapshot;
  index: number;
  elementRef: Ref<HTMLDivElement>;
}

/** The element that a pointer grabs, around the input that keys and screen readers use. */
export function Thumb({
  className,
  children,
  props,
  snapshot,
  index,
  elementRef,
}: ThumbProps): ReactNode {
  const { state, control, model } = snapshot;
  const thumb = thumbDataOf(snapshot, index, props.name);
  const {
    hiddenInputProps: hiddenInput,
    position,
    isDragging,
    isRemoving,
    isFocused,
    isFocusVisible,
  } = thumb;

  const isDisabled = thumb.isDisabled || !!props.isDisabled;
  const { isHovered, onPointerEnter, onPointerLeave } = useHover(props, isDisabled);

  const [labelId, setLabelId] = useState<string>();

  useLayoutEffect(() => {
    if (!props.isDisabled) return;
    setThumbDisabled(control, index, true);
    return () => setThumbDisabled(control, index, false);
  }, [control, index, props.isDisabled]);

  const [forThumb, forInput] = splitProps(props);
  const input =
    forInput || labelId
      ? customise(thumb.inputProps, forInput, labelId, snapshot.labelledBy)
      : thumb.inputProps;
  const inputRef = joinRefs(input.ref, props.inputRef);

  const exact = model.axisOf(index).toPosition(thumb.value);

  const renderProps = {
    state,
    color: state.getDisplayColor?.(),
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
      'data-orientation': state.orientation,
      'data-edge': edgesOf(position < 0.04, position > 0.96),
      'data-dragging': isDragging || undefined,
      'data-hovered': isHovered || undefined,
      'data-focused': isFocused || undefined,
      'data-focus-visible': isFocusVisible || undefined,
      'data-disabled': isDisabled || undefined,
      'data-empty': state.isEmpty || undefined,
      'data-removing': isRemoving || undefined,
      'data-outside': exact < 0 || exact > 1 || undefined,
      onPointerEnter,
      onPointerLeave,
      ...thumb.thumbProps,
    },
    (content) => (
      <>
        <input
          {...input}
          ref={inputRef}
          disabled={isDisabled}
          // Server and browser may word a number or a date differently.
          suppressHydrationWarning
          aria-invalid={props.isInvalid || input['aria-invalid']}
          aria-required={props.isRequired ?? input['aria-required']}
        />
        {hiddenInput && <input {...hiddenInput} form={input.form} disabled={isDisabled} />}
        {content != null &&
          provide(OwnThumbContext, { ...renderProps, tooltip: props.tooltip })(
            content === children ? (
              content
            ) : (
              <ThumbLabel id={`${input.id}-label`} onIdChange={setLabelId}>
                {wrapText(content)}
              </ThumbLabel>
            ),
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
  return usePublish(LabelContext, { wiring })(children);
}
