'use client';

import { createContext, useContext, useRef, type Context } from 'react';
import { createPortal } from 'react-dom';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { anchor, edgesOf } from '../../control/placement.js';
import { segmentsOf } from '../../engine/layout.js';
import { definePart } from '../../slots/definePart.js';
import { usePart, type Part, type PartProps, type SlotName } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { Color, ThemeProps } from '../../theme/props.js';
import { ThemeContext, useClass, useLook } from '../../theme/useLook.js';
import { useParentSplit } from './context.js';
import { LegendEntry } from './LegendEntry.js';
import { splitSliderClasses } from './recipe.js';
import { useIsCut } from './useIsCut.js';

export interface SplitSliderSegmentRenderProps {
  index: number;
  label: string;
  /** From 0 to 1. */
  share: number;
  /** The formatted share. */
  text: string;
  /**
   * Whether its name is in the legend, for want of room.
   * @selector [data-in-legend]
   */
  isInLegend: boolean;
}

export interface SplitSliderSegmentProps
  extends PartProps<SplitSliderSegmentRenderProps>, Omit<ThemeProps, 'size'> {
  /** The slot whose props it takes from its context. With `null` it takes none. */
  slot?: SlotName<'start' | 'end'>;

  /**
   * Which side this is. The slots `start` and `end` set it.
   * @default 0
   */
  index?: number;
}

export const SplitSliderSegmentContext: Context<
  ContextValue<SplitSliderSegmentProps, HTMLDivElement>
> = createContext<ContextValue<SplitSliderSegmentProps, HTMLDivElement>>(null);

/** For the segments after the first, keeping neighbours apart. Yellow alone needs black text. */
const COLORS: Color[] = ['cyan', 'orange', 'green', 'pink', 'blue', 'red', 'purple', 'lime'];

/** The first segment has the theme's colour, and the rest take turns with the others. */
function colorAt(index: number, first: Color | undefined) {
  if (!index) return first;
  const others = COLORS.filter((other) => other !== first);
  return others[(index - 1) % others.length];
}

const SEGMENT = { classes: { root: splitSliderClasses.segment } };

/** A panel of the bar, with its label and its share. */
export const SplitSliderSegment: Part<SplitSliderSegmentProps> = /* @__PURE__ */ definePart(
  function SplitSliderSegment(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, SplitSliderSegmentContext);
    const {
      segments,
      shares,
      value,
      variant: given,
      formatShare,
      legend,
    } = useParentSplit('SplitSliderSegment');
    const snapshot = useSnapshot('SplitSliderSegment');
    const shareClass = useClass(splitSliderClasses.share);
    const nameClass = useClass(splitSliderClasses.name);
    const { index = 0 } = props;
    const { label = '', color } = segments[index] ?? {};
    const share = shares[index] ?? 0;
    const { isEmpty } = snapshot.state;
    const text = isEmpty ? snapshot.translate('notSet') : formatShare(share, index);

    // The second of two sides is the quiet rest of the whole, as is any side while none is chosen.
    const isRest = isEmpty || (typeof value === 'number' && index === 1);
    const theme = useContext(ThemeContext);
    const [first, variant] = [theme.color, given ?? theme.variant];
    const usual = isRest ? 'neutral' : colorAt(index, first);
    const own = {
      color: props.color ?? color ?? usual,
      variant: props.variant ?? (isRest && variant !== 'outline' ? 'soft' : variant),
    };
    const isInvalid = snapshot.validation.isInvalid && !index;
    const { className, style } = useLook(SEGMENT, own, isInvalid);

    const nameRef = useRef<HTMLSpanElement>(null);
    const isInLegend = useIsCut(nameRef, legend ? label : '');

    const element = usePart(
      'div',
      props,
      { index, label, share, text, isInLegend },
      {
        ref,
        className,
        style,
        // The dividers speak the labels and shares.
        'aria-hidden': true,
        'data-index': index,
        'data-in-legend': isInLegend || undefined,
        'data-edge': edgesOf(index === 0, index === segments.length - 1),
        children: (
          <>
            <span ref={nameRef} className={nameClass}>
              {label}
            </span>
            <span className={shareClass}>{text}</span>
          </>
        ),
      },
    );
    const span = index in segments ? segmentsOf(snapshot)[index] : undefined;
    if (!span) return null;
    const entry = isInLegend && <LegendEntry {...{ index, label, text, isInvalid }} theme={own} />;
    return (
      <div {...anchor('horizontal', span.start, span.end)}>
        {element}
        {entry && legend && createPortal(entry, legend)}
      </div>
    );
  },
);
