'use client';

import { createContext, forwardRef, useSyncExternalStore, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { createPortal } from 'react-dom';
import { useOrigin } from '../../host/useOrigin.js';
import { readNumber } from '../../model/props/read.js';
import type { Entry } from '../../model/toasts/ToastQueue.js';
import { warn } from '../../model/props/warn.js';
import type { Part } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { provide } from '../../slots/usePublish.js';
import { ThemeProvider } from '../../theme/ThemeProvider.js';
import { repair } from './options.js';
import type { ToastRegionProps } from './props.js';
import { queueOf, ToastQueueContext, useToast } from './queue.js';
import { Region } from './Region.js';
import type { Item } from './types.js';
import { useLayer, usePlacement } from './useLayer.js';
import { useLimit } from './useLimit.js';

export const ToastRegionContext: Context<ContextValue<ToastRegionProps, HTMLDivElement>> =
  createContext<ContextValue<ToastRegionProps, HTMLDivElement>>(null);

const NONE: readonly Entry<Item>[] = [];

function readLimit(maxVisible: unknown = 3) {
  const limit = readNumber(maxVisible);
  if (limit !== undefined && limit >= 1) return Math.floor(limit);
  warn('ToastRegion', 'maxVisible must be a number, 1 or more.');
  return limit === undefined ? 3 : 1;
}

/** Where toasts show. Mount one, near the root of the app. */
export const ToastRegion: Part<ToastRegionProps> = /* @__PURE__ */ forwardRef(
  function ToastRegion(localProps, localRef) {
    const [merged, ref] = useSlotProps(repair(localProps), localRef, ToastRegionContext);
    const props = repair(merged);
    const { size, color, variant } = props;
    const nearest = useToast();
    const toasts = props.queue ?? nearest;
    const queue = queueOf(toasts, 'ToastRegion');
    const [origin, probe] = useOrigin();
    const layer = useLayer(origin);
    const isNewest = useLimit(queue, layer && readLimit(props.maxVisible));
    const all = useSyncExternalStore(queue.subscribe, queue.getShown, () => NONE);
    const shown = isNewest ? all : NONE;
    usePlacement(layer, origin, props.container, shown.length > 0);

    return provide(
      ToastQueueContext,
      toasts,
    )(
      <ThemeProvider size={size} color={color} variant={variant}>
        {probe}
        {layer &&
          createPortal(<Region props={props} outerRef={ref} queue={queue} shown={shown} />, layer)}
      </ThemeProvider>,
    );
  },
);
