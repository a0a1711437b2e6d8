'use client';

import { forwardRef, useContext, useInsertionEffect, type Context } from 'react';
import { OverlayTriggerStateContext } from 'react-aria-components/Dialog';
import {
  Popover as AriaPopover,
  PopoverContext as AriaPopoverContext,
  type PopoverProps as AriaPopoverProps,
} from 'react-aria-components/Popover';
import type { ContextValue } from 'react-aria-components/slots';
import { hideFromAncestors } from '../../host/gesture.js';
import { supplyCssEscape } from '../../host/simulated.js';
import { ClearSlots } from '../../parts/ClearSlots.js';
import { mergeProps, resolve } from '../../slots/mergeProps.js';
import { lookProps, type Part } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeContext, useLook } from '../../theme/useLook.js';
import { popoverFamily } from './recipe.js';
import { useOverlay } from './useOverlay.js';

export interface PopoverProps
  extends AriaPopoverProps, ThemeProps, ClassNamesProps<typeof popoverFamily> {}

/** React Aria's own context, so that its triggers open this `Popover` too. */
export const PopoverContext = AriaPopoverContext as Context<
  ContextValue<PopoverProps, HTMLElement>
>;

/** A panel that floats beside its trigger, in the theme of the place where the trigger is. */
export const Popover: Part<PopoverProps, HTMLElement> = /* @__PURE__ */ forwardRef(
  function Popover(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, PopoverContext);
    useSharedId(merged, PopoverContext);
    useInsertionEffect(supplyCssEscape, []);
    const { size, color, variant, ...props } = merged;
    const look = useLook(popoverFamily, merged);
    const trigger = useContext(OverlayTriggerStateContext);
    const isOpen = props.isOpen ?? trigger?.isOpen;
    const overlay = useOverlay(props.triggerRef, ref, { takesFocus: true, isOpen });
    // A submenu renders inside its parent's popover.
    const placing = props.trigger === 'SubmenuTrigger' ? null : overlay.placing;
    const placed = mergeProps(placing, overlay.theme as object, props);
    // A menu around the popover would take its keys. React Aria's popover has no `onKeyDown`.
    const renderWithOwnKeys: PopoverProps['render'] = (given, values) => {
      const domProps = mergeProps(given, { onKeyDown: hideFromAncestors });
      return props.render ? props.render(domProps, values) : <div {...domProps} />;
    };
    const render = overlay.isInForeignHost ? renderWithOwnKeys : props.render;

    return overlay.portal(
      provide(
        PopoverContext,
        null,
      )(
        <AriaPopover {...placed} {...lookProps(look, placed)} ref={overlay.ref} render={render}>
          {(values) =>
            provide(
              ThemeContext,
              look.inner,
            )(
              <ClearSlots>
                {overlay.opening}
                {resolve(props.children, values)}
              </ClearSlots>,
            )
          }
        </AriaPopover>,
      ),
    );
  },
);
