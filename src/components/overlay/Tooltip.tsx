'use client';

import { forwardRef, type Context, type ReactNode } from 'react';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import {
  Tooltip as AriaTooltip,
  TooltipContext as AriaTooltipContext,
  OverlayArrow,
  type TooltipProps as AriaTooltipProps,
} from 'react-aria-components/Tooltip';
import { ClearSlots } from '../../parts/ClearSlots.js';
import { mergeProps, resolve } from '../../slots/mergeProps.js';
import { lookProps, type Part } from '../../slots/part.js';
import { asText, renderable, wrapText } from '../../slots/text.js';
import { provide } from '../../slots/usePublish.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import { classIn } from '../../theme/look.js';
import type { Color, ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { tooltipClasses, tooltipFamily } from './recipe.js';
import { useOverlay } from './useOverlay.js';

export interface TooltipProps
  extends AriaTooltipProps, SlotProps, ThemeProps, ClassNamesProps<typeof tooltipFamily> {
  /**
   * The colour that its shades derive from.
   * @default 'neutral'
   */
  color?: Color;
}

/** React Aria's own context, so that either library's trigger opens either's `Tooltip`. */
export const TooltipContext = AriaTooltipContext as Context<
  ContextValue<TooltipProps, HTMLDivElement>
>;

/** Page translation replaces text nodes, and React copes only with text that is all of an element. */
function apart(node: ReactNode) {
  const text = asText(node);
  return text ? <span className="detent-tooltip-text">{text}</span> : wrapText(renderable(node));
}

/** A short description beside its trigger, in the theme of the place where the trigger is. */
export const Tooltip: Part<TooltipProps> = /* @__PURE__ */ forwardRef(
  function Tooltip(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, TooltipContext);
    useSharedId(merged, TooltipContext);
    const { size, color, variant, ...props } = merged;
    const look = useLook(tooltipFamily, merged);
    const overlay = useOverlay(props.triggerRef, ref);
    const placed = mergeProps(
      { offset: 8, arrowBoundaryOffset: 8 },
      overlay.placing,
      overlay.theme as object,
      props,
    );

    return overlay.portal(
      provide(
        TooltipContext,
        null,
      )(
        <AriaTooltip {...placed} {...lookProps(look, placed)} ref={overlay.ref}>
          {(values) => (
            <ClearSlots>
              {overlay.opening}
              <OverlayArrow className={classIn(look, tooltipClasses.arrow)} />
              {apart(resolve(props.children, values))}
            </ClearSlots>
          )}
        </AriaTooltip>,
      ),
    );
  },
);
