'use client';

import { clsx } from 'clsx';
import { createContext, Fragment, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { fraction, pin } from '../../control/placement.js';
import type { SliderThumbProps, SliderThumbRenderProps } from '../../control/thumbContext.js';
import { customise, splitProps } from '../../control/thumbInput.js';
import type { SliderThumbData } from '../../engine/data.js';
import { thumbDataOf } from '../../engine/thumbs.js';
import { useHover, type HoverEvents } from '../../hooks/useHover.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { usePad } from './pad.js';
import { xyPadClasses } from './recipe.js';

export interface XYPadThumbProps
  extends PartProps<Omit<SliderThumbRenderProps, 'index' | 'isRemoving'>>, HoverEvents {}

export const XYPadThumbContext: Context<ContextValue<XYPadThumbProps, HTMLDivElement>> =
  createContext<ContextValue<XYPadThumbProps, HTMLDivElement>>(null);

/** The handle for the point. It holds a native input for each axis, which share one tab stop. */
export const XYPadThumb: Part<XYPadThumbProps> = /* @__PURE__ */ definePart(
  function XYPadThumb(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, XYPadThumbContext);
    const { isDisabled } = usePad('XYPadThumb');
    const snapshot = useSnapshot('XYPadThumb');
    const { state } = snapshot;
    const { isHovered, onPointerEnter, onPointerLeave } = useHover(props, isDisabled);

    const [x, y] = [thumbDataOf(snapshot, 0), thumbDataOf(snapshot, 1)];
    const tabStop = y.isFocused ? y : x;
    const { isDragging, isFocused, isFocusVisible } = tabStop;

    const [forThumb, forInputs] = splitProps(props as SliderThumbProps);
    function inputOf(axis: SliderThumbData) {
      const { inputProps } = axis;
      // A name for the thumb adds to each axis's own.
      const label = clsx(forInputs?.['aria-label'], inputProps['aria-label']);
      const input = forInputs
        ? customise(
            inputProps,
            { ...forInputs, 'aria-label': label },
            undefined,
            snapshot.labelledBy,
          )
        : inputProps;
      return axis === tabStop ? input : { ...input, tabIndex: -1 };
    }

    const element = usePart(
      'div',
      forThumb as XYPadThumbProps,
      { state, isDragging, isHovered, isFocused, isFocusVisible, isDisabled },
      {
        ...x.thumbProps,
        ref,
        className: xyPadClasses.thumb,
        'data-dragging': isDragging || undefined,
        'data-hovered': isHovered || undefined,
        'data-focused': isFocused || undefined,
        'data-focus-visible': isFocusVisible || undefined,
        'data-disabled': isDisabled || undefined,
        'data-empty': state.isEmpty || undefined,
        onPointerEnter,
        onPointerLeave,
      },
      (children) => (
        <>
          {[x, y].map((axis) => (
            <Fragment key={axis.index}>
              <input
                {...inputOf(axis)}
                // Server and browser may word a number differently.
                suppressHydrationWarning
              />
              {axis.hiddenInputProps && <input {...axis.hiddenInputProps} />}
            </Fragment>
          ))}
          {children}
        </>
      ),
    );
    const carrier = pin(x.position, y.position, {
      '--detent-thumb-x': fraction(x.position),
      '--detent-thumb-y': fraction(y.position),
    });
    return <div {...carrier}>{element}</div>;
  },
);
