'use client';

import { forwardRef, type Context } from 'react';
import {
  Group as AriaGroup,
  GroupContext as AriaGroupContext,
  type GroupProps as AriaGroupProps,
} from 'react-aria-components/Group';
import type { ContextValue } from 'react-aria-components/slots';
import { lookProps, type Part } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { useSharedId } from '../../slots/useSharedId.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { fieldFamily } from './recipe.js';

export interface GroupProps
  extends Omit<AriaGroupProps, 'color'>, ThemeProps, ClassNamesProps<typeof fieldFamily> {}

export const GroupContext = AriaGroupContext as Context<ContextValue<GroupProps, HTMLDivElement>>;

/** The box of a field, around its inputs and buttons. */
export const Group: Part<GroupProps> = /* @__PURE__ */ forwardRef(
  function Group(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, GroupContext);
    useSharedId(merged, GroupContext);
    const { size, color, variant, classNames, ...props } = merged;
    const look = useLook(fieldFamily, merged);
    return provide(
      GroupContext,
      null,
    )(<AriaGroup {...props} {...lookProps(look, props)} ref={ref} />);
  },
);
