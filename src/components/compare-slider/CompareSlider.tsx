'use client';

import {
  createContext,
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
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps } from '../../control/HelpText.js';
import { useHelp } from '../../control/useFieldParts.js';
import { useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { pinDirection } from '../../dom/element.js';
import { valueAt } from '../../engine/features/hover.js';
import { surfacePropsOf } from '../../engine/group.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { readChoice, readNumber } from '../../model/props/read.js';
import { moveTo } from '../../model/values/Model.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { Part, PartProps } from '../../slots/part.js';
import { provide, usePublish } from '../../slots/usePublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { CompareSliderHandle } from './CompareSliderHandle.js';
import { CompareSliderItem, CompareSliderItemContext } from './CompareSliderItem.js';
import { CompareSliderLabel, CompareSliderLabelContext } from './CompareSliderLabel.js';
import { compareSliderFamily } from './recipe.js';
import { GripContext, measureGrip, sideSlots, type Grip } from './side.js';
import { useCompareControl, type CompareOptions } from './useCompareControl.js';
import { useHint } from './useHint.js';
import { usePictures } from './usePictures.js';

export interface CompareSliderProps
  extends
    CompareOptions,
    Pick<FieldProps, 'errorMessage'>,
    ThemeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof compareSliderFamily> {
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

const FITS = ['cover', 'contain', 'fill', 'none', 'scale-down'] as const;

/** A ratio of sizes that have not loaded is 0, NaN or Infinity, and would leave no frame. */
function readRatio(ratio: unknown) {
  const number = readNumber(ratio);
  if (number !== undefined) return number > 0 && number < Infinity ? number : undefined;
  return typeof ratio === 'string' && !/^\s*0\s*\/|\/\s*0\s*$/.test(ratio) ? ratio : undefined;
}

const isCaption = (label: ReactNode) => !!label || label === 0;

type AnatomyProps = Pick<
  CompareSliderProps,
  'before' | 'after' | 'beforeLabel' | 'afterLabel' | 'errorMessage'
>;

const Anatomy = /* @__PURE__ */ memo(function Anatomy({
  before,
  after,
  beforeLabel,
  afterLabel,
  errorMessage,
}: AnatomyProps) {
  return (
    <>
      <CompareSliderItem slot="before">{before}</CompareSliderItem>
      <CompareSliderItem slot="after">{after}</CompareSliderItem>
      {isCaption(beforeLabel) && (
        <CompareSliderLabel slot="before">{beforeLabel}</CompareSliderLabel>
      )}
      {isCaption(afterLabel) && <CompareSliderLabel slot="after">{afterLabel}</CompareSliderLabel>}
      <CompareSliderHandle />
      <HelpText errorMessage={errorMessage} />
    </>
  );
});

/** Lays two things over each other, with a divider between them. Its value runs from 0 to 100. */
export const CompareSlider: Part<CompareSliderProps> =
  /* @__PURE__ */ defineControl<CompareSliderProps>(
    CompareSliderContext,
    function CompareSlider({ props, rootRef: outerRef, locale }) {
      const ref = useRef<HTMLDivElement>(null);
      const {
        before,
        after,
        beforeLabel,
        afterLabel,
        errorMessage,
        aspectRatio,
        fit,
        dragTarget = 'frame',
      } = props;
      const [sway, stopHint] = useHint(ref, !!props.hint && !props.isDisabled && !props.isReadOnly);
      const snapshot = useCompareControl(props, locale, {
        draw: (value) => value + sway,
        onInput: stopHint,
      });
      const { control, state } = snapshot;
      const { ref: surfaceRef, ...press } = surfacePropsOf(control);
      useLayoutEffect(() => pinDirection(ref.current), [ref]);
      usePictures(ref);
      const [grip, setGrip] = useState<Grip>();

      const style = useMemo(
        () =>
          ({
            aspectRatio: readRatio(aspectRatio),
            '--detent--fit': readChoice(fit, FITS),
          }) as CSSProperties,
        [aspectRatio, fit],
      );

      const follow = (event: PointerEvent) => {
        if (event.pointerType === 'touch' || event.buttons || control.isFixed) return;
        control.act('hover', moveTo(0, valueAt(control, event)), event.nativeEvent);
      };

      return useRoot(snapshot, props, {
        ref: joinRefs<HTMLDivElement>(joinRefs(ref, outerRef), surfaceRef),
        family: compareSliderFamily,
        attributes: {
          style,
          'data-drag-target': dragTarget,
          'data-auto-size': aspectRatio === 'auto' || undefined,
          onFocus: stopHint,
          onPointerDownCapture: (event) =>
            setGrip(measureGrip(event.currentTarget, state.orientation)),
          ...(dragTarget === 'frame' && {
            ...press,
            onDragStart: (event) => event.preventDefault(),
          }),
          ...(props.followsPointer && {
            onPointerMove: follow,
            onPointerLeave: () => control.store.end('hover'),
          }),
        },
        publish: [
          usePublish(CompareSliderItemContext, { wiring: sideSlots }),
          usePublish(CompareSliderLabelContext, { wiring: sideSlots }),
          ...useHelp(snapshot, errorMessage),
          provide(GripContext, state.isDragging ? grip : undefined),
        ],
        children: <Anatomy {...{ before, after, beforeLabel, afterLabel, errorMessage }} />,
      });
    },
  );
