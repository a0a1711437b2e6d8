'use client';

import {
  createContext,
  forwardRef,
  useRef,
  useSyncExternalStore,
  type Context,
  type ReactNode,
  type RefObject,
} from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { useLandmark } from 'react-aria/useLandmark';
import { createPortal } from 'react-dom';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { useDir } from '../../intl/useDir.js';
import { invariant } from '../../model/invariant.js';
import type { Entry } from '../../model/ToastQueue.js';
import { resolve } from '../../slots/mergeProps.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useContextProps } from '../../slots/useContextProps.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeProvider, useThemeClass } from '../../theme/ThemeProvider.js';
import { RaisedContext } from './context.js';
import { queueOf, ToastQueueContext, useToast, type ToastFunction } from './queue.js';
import { StackPlace } from './StackPlace.js';
import { Toast } from './Toast.js';
import type { Item, Queue, QueuedToast } from './types.js';
import { useAttention } from './useAttention.js';
import { useHost } from './useHost.js';
import { useLimit } from './useLimit.js';

export type ToastPlacement =
  'top start' | 'top' | 'top end' | 'bottom start' | 'bottom' | 'bottom end';

export interface ToastRegionRenderProps {
  /** @selector [data-placement] */
  placement: ToastPlacement;
  /**
   * Whether the stack has fanned out, for hover or focus.
   * @selector [data-expanded]
   */
  isExpanded: boolean;
}

export interface ToastRegionProps
  extends Omit<PartProps<ToastRegionRenderProps>, 'children'>, ThemeProps {
  /**
   * The function from `createToastQueue()` whose toasts to show.
   * @default toast
   */
  queue?: ToastFunction;
  /** @default 'bottom end' */
  placement?: ToastPlacement;
  /**
   * How many toasts show at once. The rest wait their turn.
   * @default 3
   */
  maxVisible?: number;
  /** An element to render into, in place of where the region is. */
  container?: Element | null;
  /** Renders each toast that a function raised. Returning `undefined` leaves it as usual. */
  children?: ReactNode | ((renderProps: { toast: QueuedToast }) => ReactNode);
}

export const ToastRegionContext: Context<ContextValue<ToastRegionProps, HTMLDivElement>> =
  createContext<ContextValue<ToastRegionProps, HTMLDivElement>>(null);

const NONE: readonly Entry<Item>[] = [];
const NO_REF = { current: null };

/** Where toasts show. Mount one, near the root of the app. */
export const ToastRegion: Part<ToastRegionProps> = /* @__PURE__ */ forwardRef(
  function ToastRegion(localProps, localRef) {
    const [props, ref] = useContextProps(localProps, localRef, ToastRegionContext);
    const { maxVisible = 3, size, color, variant } = props;
    invariant(maxVisible >= 1, 'ToastRegion', `maxVisible must be 1 or more, not ${maxVisible}.`);
    const nearest = useToast();
    const raise = props.queue ?? nearest;
    const queue = queueOf(raise, 'ToastRegion');
    const shown = useSyncExternalStore(queue.subscribe, queue.getShown, () => NONE);
    const originRef = useRef<HTMLDivElement>(null);
    const host = useHost(originRef, props.container, shown);

    useLimit(queue, host && Math.floor(maxVisible));

    return (
      <ToastQueueContext.Provider value={raise}>
        <ThemeProvider size={size} color={color} variant={variant}>
          <div ref={originRef} className="detent-toast-origin" data-react-aria-top-layer />
          {host &&
            createPortal(
              <Region props={props} elementRef={ref} queue={queue} shown={shown} />,
              host,
            )}
        </ThemeProvider>
      </ToastQueueContext.Provider>
    );
  },
);

interface RegionProps {
  props: ToastRegionProps;
  elementRef: RefObject<HTMLDivElement | null>;
  queue: Queue;
  shown: readonly Entry<Item>[];
}

function Region({ props, elementRef, queue, shown }: RegionProps) {
  const { placement = 'bottom end' } = props;
  const translate = useStrings(toastStrings, useLocale().locale);
  const isExpanded = useAttention(elementRef, queue, shown);
  // Empty, it is no landmark. It stays, as a live region speaks only of changes.
  const { landmarkProps } = useLandmark(
    { role: 'region', 'aria-label': props['aria-label'] ?? translate('notifications') },
    shown.length ? elementRef : NO_REF,
  );

  const places = shown.map(({ id, content, isLeaving }) => {
    const toast = { ...content.options, id };
    return (
      <StackPlace key={id} queue={queue} id={id} isLeaving={isLeaving} onElement={content.place}>
        {!content.place && (
          <RaisedContext.Provider value={{ queue, id, toast }}>
            {resolve(props.children, { toast }) ?? <Toast />}
          </RaisedContext.Provider>
        )}
      </StackPlace>
    );
  });

  return usePart(
    'div',
    { ...props, 'aria-label': undefined, children: places.reverse() },
    { placement, isExpanded },
    {
      ...(shown.length > 0 && landmarkProps),
      ref: elementRef,
      className: useThemeClass('detent-toast-region', {}),
      dir: useDir(),
      tabIndex: -1,
      'aria-live': 'polite',
      'aria-relevant': 'additions text',
      // Keeps React Aria's modals from hiding it, trapping focus from it, or closing on a press.
      'data-react-aria-top-layer': true,
      'data-placement': placement,
      'data-expanded': isExpanded || undefined,
    },
  );
}
