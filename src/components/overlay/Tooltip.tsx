'use client';

import { forwardRef, type Context, type ReactNode } from 'react';
import type { ContextValue, SlotProps } from 'react-aria-components/slots';
import {
  Tooltip as AriaTooltip,
  TooltipContext as AriaTooltipContext,
  OverlayArrow,
  type TooltipProps as AriaTooltipProps,
} from 'react-aria-components/Tooltip';
import { mergeProps, resolve } from '../../slots/mergeProps.js';
import { composeClass, type Part } from '../../slots/part.js';
import { asText, renderable, shelterText } from '../../slots/text.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { provide } from '../../slots/usePublish.js';
import type { ThemeProps } from '../../theme/props.js';
import { useTheme, useThemeClass } from '../../theme/ThemeProvider.js';
import { ClearSlots } from '../shared/ClearSlots.js';
import { useOverlay } from './useOverlay.js';

export interface TooltipProps extends AriaTooltipProps, SlotProps, ThemeProps {}

/** React Aria's own context, so that either library's trigger opens either's `Tooltip`. */
export const TooltipContext = AriaTooltipContext as Context<
  ContextValue<TooltipProps, HTMLDivElement>
>;

/** Page translation replaces text nodes, and React copes only with text that is all of an element. */
function apart(node: ReactNode) {
  const text = asText(node);
  return text ? <span className="detent-tooltip-text">{text}</span> : shelterText(renderable(node));
}

/** A short description beside its trigger, in the theme of the place where the trigger is. */
export const Tooltip: Part<TooltipProps> = /* @__PURE__ */ forwardRef(
  function Tooltip(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, TooltipContext);
    useSharedId(merged, TooltipContext);
    const { size, color, variant, ...props } = merged;
    const theme = useTheme(merged);
    const stable = useThemeClass('detent-tooltip', { ...theme, color: theme.color ?? 'neutral' });
    const overlay = useOverlay(props.triggerRef, ref);

    return overlay.portal(
      provide(
        TooltipContext,
        null,
      )(
        <AriaTooltip
          {...mergeProps(
            { offset: 8, arrowBoundaryOffset: 8 },
            overlay.placing,
            overlay.theme as object,
            props,
          )}
          className={composeClass(stable, props.className)}
          ref={overlay.ref}
        >
          {(values) => (
            <ClearSlots>
              <OverlayArrow className="detent-tooltip-arrow" />
              {apart(resolve(props.children, values))}
            </ClearSlots>
          )}
        </AriaTooltip>,
      ),
    );
  },
);
