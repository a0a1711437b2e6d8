'use client';

import { createContext, useCallback, useContext, useState, useRef, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { useFrame, useSnapshot } from '../../control/context.js';
import { sliderClasses } from '../../control/recipe.js';
import { OwnThumbContext } from '../../control/thumbContext.js';
import { boxMeasurer, extentIn, overlap } from '../../dom/box.js';
import type { Orientation } from '../../dom/element.js';
import { useLength } from '../../dom/useLength.js';
import type { SliderState } from '../../engine/data.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { joinOverlapping } from '../../model/layout/overlap.js';
import { invariant } from '../../model/props/invariant.js';
import { definePart } from '../../slots/definePart.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { fitInside, keepInside, trackOf } from './fitting.js';
import { useTouched } from './useTouched.js';

export interface SliderTooltipRenderProps {
  /** The slider's values, and methods to change them. */
  state: SliderState;
  /** The thumb that the bubble is on. */
  index: number;
  /** The values to show: several, when close bubbles have joined. */
  values: number[];
  /** Those values, formatted. */
  text: string;
  /** @selector [data-open] */
  isOpen: boolean;
}

export type SliderTooltipProps = PartProps<SliderTooltipRenderProps>;

export const SliderTooltipContext: Context<ContextValue<SliderTooltipProps, HTMLDivElement>> =
  createContext<ContextValue<SliderTooltipProps, HTMLDivElement>>(null);

/** The bubbles that have joined, and how far their middle is from the first one's thumb. */
interface Joined {
  indexes: number[];
  offset: number;
}

function openBubbles(own: HTMLElement) {
  const all = (trackOf(own) ?? own.closest('[role=group]'))?.querySelectorAll<HTMLElement>(
    `.${sliderClasses.tooltip}[data-open]:not([data-hovered])`,
  );
  return [...(all ?? [])].sort((a, b) => +a.dataset.index! - +b.dataset.index!);
}

/** Off a straight track, as on a dial, bubbles that touch join on the first one's thumb. */
function findTouching(own: HTMLElement, bubbles: HTMLElement[]): Joined | undefined {
  const group = new Set([own]);
  for (const member of group) {
    const box = member.getBoundingClientRect();
    for (const other of bubbles) if (overlap(box, other.getBoundingClientRect())) group.add(other);
  }
  const members = bubbles.filter((bubble) => group.has(bubble));
  if (members.length < 2) return;
  return { indexes: members.map((bubble) => +bubble.dataset.index!), offset: 0 };
}

/** Measures the open bubbles of a track, each still showing its own value, to find one's group. */
function findJoined(own: HTMLElement, orientation: Orientation): Joined | undefined {
  const bubbles = openBubbles(own);
  if (bubbles.length < 2) return;
  if (!trackOf(own)) return findTouching(own, bubbles);
  const group = joinOverlapping(fitInside(bubbles))
    .map((members) => members.map((member) => bubbles[member]!))
    .find((members) => members.length > 1 && members.includes(own));
  if (!group) return;

  const track = boxMeasurer(trackOf(own)!)();
  const centreOf = (bubble: HTMLElement) => {
    const [start, end] = extentIn(track, bubble.closest(`.${sliderClasses.thumb}`)!, orientation);
    return (start + end) / 2;
  };
  return {
    indexes: group.map((bubble) => +bubble.dataset.index!),
    offset: (centreOf(group.at(-1)!) - centreOf(group[0]!)) / 2,
  };
}

/** A bubble with the value of the thumb that it is in. */
export const SliderTooltip: Part<SliderTooltipProps> = /* @__PURE__ */ definePart(
  function SliderTooltip(localProps, localRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [props, outerRef] = useSlotProps(localProps, localRef, SliderTooltipContext);
    const { state, ui } = useSnapshot('SliderTooltip');
    const frame = useFrame('SliderTooltip');
    const thumb = useContext(OwnThumbContext);
    invariant(thumb, 'SliderTooltip', 'it must be inside a thumb. Put it in <SliderThumb>.');
    const { index } = thumb;
    const { orientation } = frame;
    const asked = thumb.tooltip ?? frame.tooltip;
    const tooltip = asked ?? 'auto';

    const isTouched = useTouched(frame.control, tooltip === 'auto');
    const hasAttention = thumb.isFocusVisible || (thumb.isFocused && isTouched);
    const isInUse = state.isDragging ? thumb.isDragging : hasAttention;
    const isRangeInUse = ui.dragged.includes('range') || ui.focused === 'range';
    const isKeptOpen = tooltip === 'always' || (tooltip === 'auto' && (isInUse || isRangeInUse));
    // The other bubbles hear nothing of a hover, so that one lies over them and does not join.
    const isOpen = isKeptOpen || (tooltip === 'auto' && thumb.isHovered && !state.isDragging);

    // Each new state renders the bubbles apart. If they overlap, they join before the paint.
    const getTrack = useCallback(() => trackOf(ref.current), []);
    const length = useLength(getTrack, orientation, isOpen);
    const [found, setFound] = useState<Joined & { state: SliderState; length?: number }>();
    const joined = found?.state === state && found.length === length ? found : undefined;

    useLayoutEffect(() => {
      if (isOpen && ref.current) return keepInside(ref.current, joined?.offset);
    });
    // That is for drags and scrolls, which render at every frame. Rarer changes are placed at once.
    const resting = state.isDragging ? undefined : state.values[index];
    useLayoutEffect(() => {
      if (isOpen && ref.current) fitInside([ref.current], joined?.offset);
    }, [isOpen, joined, resting]);
    useLayoutEffect(() => {
      const group = isKeptOpen && ref.current && findJoined(ref.current, orientation);
      if (group) setFound({ ...group, state, length });
    }, [isKeptOpen, state, length, orientation]);

    const values = (joined?.indexes ?? [index]).map(state.getThumbValue);
    const text =
      joined && !state.isEmpty ? state.getFormattedValue(values) : state.getThumbValueLabel(index);
    const isShown = isOpen && (!joined || joined.indexes[0] === index);

    return usePart(
      'div',
      props,
      { state, index, values, text, isOpen: isShown },
      {
        ref: joinRefs(ref, outerRef),
        className: sliderClasses.tooltip,
        children: text,
        suppressHydrationWarning: true,
        // The input already speaks the value.
        'aria-hidden': true,
        'data-index': index,
        'data-orientation': orientation,
        'data-open': isShown || undefined,
        'data-tooltip': asked,
        'data-hovered': (isOpen && !isKeptOpen) || undefined,
        'data-touched': (isOpen && isTouched) || undefined,
      },
    );
  },
);
