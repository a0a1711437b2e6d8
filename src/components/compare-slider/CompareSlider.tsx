'use client';

import {
  createContext,
  forwardRef,
  memo,
  useMemo,
  useRef,
  useState,
  type Context,
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { pinDirection } from '../../dom/element.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import type { Part, PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { useSlots } from '../../slots/wiring.js';
import type { ThemeProps } from '../../theme/props.js';
import { EngineContext } from '../control/context.js';
import { surveyAxis, valueAt } from '../slider/engine/pointer.js';
import { useBareRoot, type Contexts, type SliderRootRenderProps } from '../control/useRoot.js';
import { CompareSliderHandle } from './CompareSliderHandle.js';
import { CompareSliderItem, CompareSliderItemContext } from './CompareSliderItem.js';
import { CompareSliderLabel, CompareSliderLabelContext } from './CompareSliderLabel.js';
import { GripContext, measureGrip, sideSlots, type Grip } from './side.js';
import { useCompareEngine, type CompareOptions } from './useCompareEngine.js';
import { useHint } from './useHint.js';

export interface CompareSliderProps
  extends CompareOptions, ThemeProps, PartProps<SliderRootRenderProps> {
  /** What shows from the start of the frame to the divider. */
  before?: ReactNode;
  /** What shows from the divider to the end. */
  after?: ReactNode;
  /**
   * The shape of the frame. With `auto` it takes the size of its content.
   * @default '16 / 9'
   */
  aspectRatio?: number | string;
  /**
   * How an image or a video fills the frame.
   * @default 'cover'
   */
  fit?: 'cover' | 'contain' | 'fill' | 'none' | 'scale-down';
  /**
   * What can be dragged. With `handle`, the content stays interactive.
   * @default 'frame'
   */
  dragTarget?: 'frame' | 'handle';
  /** Whether the divider follows a hovering pointer. */
  followsPointer?: boolean;
  /** Whether the divider sways once when it first comes into view. The value stays. */
  hint?: boolean;
}

export const CompareSliderContext: Context<ContextValue<CompareSliderProps, HTMLDivElement>> =
  createContext<ContextValue<CompareSliderProps, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({
  before,
  after,
  beforeLabel,
  afterLabel,
}: Pick<CompareSliderProps, 'before' | 'after' | 'beforeLabel' | 'afterLabel'>) {
  return (
    <>
      <CompareSliderItem slot="before">{before}</CompareSliderItem>
      <CompareSliderItem slot="after">{after}</CompareSliderItem>
      {beforeLabel && <CompareSliderLabel slot="before">{beforeLabel}</CompareSliderLabel>}
      {afterLabel && <CompareSliderLabel slot="after">{afterLabel}</CompareSliderLabel>}
      <CompareSliderHandle />
    </>
  );
});

/** Lays two things over each other, with a divider between them. Its value runs from 0 to 100. */
export const CompareSlider: Part<CompareSliderProps> = /* @__PURE__ */ forwardRef(
  function CompareSlider(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, CompareSliderContext);
    const {
      before,
      after,
      beforeLabel,
      afterLabel,
      aspectRatio,
      fit,
      dragTarget = 'frame',
    } = props;
    const [sway, stopHint] = useHint(ref, !!props.hint && !props.isDisabled && !props.isReadOnly);
    const engine = useCompareEngine(props, { draw: (value) => value + sway, onInput: stopHint });
    const { slider } = engine;
    const { trackProps } = slider;

    const items = useSlots(CompareSliderItemContext, sideSlots);
    const labels = useSlots(CompareSliderLabelContext, sideSlots);
    useLayoutEffect(() => pinDirection(ref.current), [ref]);
    const [grip, setGrip] = useState<Grip>();

    const style = useMemo(
      () => ({ aspectRatio, '--detent--fit': fit }) as CSSProperties,
      [aspectRatio, fit],
    );

    const follow = (event: PointerEvent) => {
      if (event.pointerType === 'touch' || event.buttons || slider.isFixed) return;
      slider.act('hover', slider.moveTo(0, valueAt(slider, surveyAxis(slider)(event))));
    };

    return useBareRoot(
      engine,
      props,
      {
        ref: joinRefs<HTMLDivElement>(joinRefs(ref, outerRef), trackProps.ref),
        values: {},
        className: 'detent-compare-slider',
        attributes: {
          style,
          'data-drag-target': dragTarget,
          'data-auto-size': aspectRatio === 'auto' || undefined,
          onFocus: stopHint,
          onPointerDownCapture: (event) =>
            setGrip(measureGrip(event.currentTarget, engine.state.orientation)),
          ...(dragTarget === 'frame' && {
            onPointerDown: trackProps.onPointerDown,
            onDragStart: (event) => event.preventDefault(),
          }),
          ...(props.followsPointer && {
            onPointerMove: follow,
            onPointerLeave: () => slider.store.end('hover'),
          }),
        },
        children: <Anatomy {...{ before, after, beforeLabel, afterLabel }} />,
      },
      [
        [EngineContext, engine],
        [GripContext, engine.state.isDragging ? grip : undefined],
        [CompareSliderItemContext, items],
        [CompareSliderLabelContext, labels],
      ] as Contexts,
    );
  },
);
