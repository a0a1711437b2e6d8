'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useFrame, useSnapshot, useStateIfRead } from '../../control/context.js';
import { surfacePropsOf } from '../../engine/group.js';
import { useRangeInputProps } from '../../engine/thumbs.js';
import { useHover } from '../../hooks/useHover.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import type { SliderTrackProps } from '../slider/SliderTrack.js';
import { Band, HitArea } from './Band.js';
import { useFace } from './face.js';
import { dialClasses } from './recipe.js';

export type DialTrackProps = SliderTrackProps;

export const DialTrackContext: Context<ContextValue<DialTrackProps, HTMLDivElement>> =
  createContext<ContextValue<DialTrackProps, HTMLDivElement>>(null);

/** The square that holds the ring, its fill, marks and thumbs. Other children go in the centre. */
export const DialTrack: Part<DialTrackProps> = /* @__PURE__ */ definePart(
  function DialTrack(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, DialTrackContext);
    const { start, sweep, drag } = useFace('DialTrack');
    const frame = useFrame('DialTrack');
    const { control, orientation, isDisabled, hasRangeHandle } = frame;
    const surface = surfacePropsOf(control);
    const state = useStateIfRead(props);
    const { isHovered, onPointerEnter, onPointerLeave } = useHover(props, isDisabled);

    return usePart(
      'div',
      props,
      { orientation, isDisabled, isHovered, state },
      {
        ...surface,
        ref: joinRefs<HTMLDivElement>(ref, surface.ref),
        className: dialClasses.track,
        'data-drag': drag,
        'data-multiple': frame.hasSeveralThumbs || undefined,
        'data-disabled': isDisabled || undefined,
        'data-hovered': isHovered || undefined,
        onPointerEnter,
        onPointerLeave,
      },
      (children) => (
        <>
          <Band start={start} sweep={sweep} />
          <HitArea start={start} sweep={sweep} />
          {children}
          {hasRangeHandle && <ArcHandle />}
        </>
      ),
    );
  },
);

/** The arc as a control of its own, for a keyboard or a screen reader to turn it whole. */
function ArcHandle() {
  const snapshot = useSnapshot('DialTrack');
  const { focused, isFocusVisible } = snapshot.ui;
  return (
    <div
      className={useClass(dialClasses.range)}
      data-focus-visible={(focused === 'range' && isFocusVisible) || undefined}
    >
      <input {...useRangeInputProps(snapshot)} suppressHydrationWarning />
    </div>
  );
}
