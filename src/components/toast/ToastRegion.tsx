'use client';

import {
  createContext,
  forwardRef,
  useRef,
  useSyncExternalStore,
  type Context,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { useLandmark } from 'react-aria/useLandmark';
import { createPortal } from 'react-dom';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { useDir } from '../../intl/useDir.js';
import { readChoice, readNumber } from '../../model/read.js';
import type { Entry } from '../../model/ToastQueue.js';
import { warn } from '../../model/warn.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { resolve } from '../../slots/mergeProps.js';
import { usePart, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeProvider, useThemeClass } from '../../theme/ThemeProvider.js';
import { isTaken } from '../../dom/foreign.js';
import { Boundary } from './Boundary.js';
import { RaisedContext } from './context.js';
import { isolation } from './isolation.js';
import { repair } from './options.js';
import { queueOf, ToastQueueContext, useToast, type ToastFunction } from './queue.js';
import { StackPlace } from './StackPlace.js';
import { Toast } from './Toast.js';
import type { Item, Queue, QueuedToast } from './types.js';
import { useAttention } from './useAttention.js';
import { useHost, useLayer } from './useHost.js';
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
const PLACEMENTS = ['top start', 'top', 'top end', 'bottom start', 'bottom', 'bottom end'] as const;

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
    const raise = props.queue ?? nearest;
    const queue = queueOf(raise, 'ToastRegion');
    const originRef = useRef<HTMLDivElement>(null);
    const host = useLayer(originRef);
    const isNewest = useLimit(queue, host && readLimit(props.maxVisible));
    const all = useSyncExternalStore(queue.subscribe, queue.getShown, () => NONE);
    const shown = isNewest ? all : NONE;
    useHost(host, originRef, props.container, shown);

    return (
      <ToastQueueContext.Provider value={raise}>
        <ThemeProvider size={size} color={color} variant={variant}>
          <div ref={originRef} className="detent-toast-origin" data-react-aria-top-layer />
          {host &&
            createPortal(<Region props={props} outerRef={ref} queue={queue} shown={shown} />, host)}
        </ThemeProvider>
      </ToastQueueContext.Provider>
    );
  },
);

interface RegionProps {
  props: ToastRegionProps;
  outerRef: Ref<HTMLDivElement>;
  queue: Queue;
  shown: readonly Entry<Item>[];
}

/** A component of its own, so that a boundary catches the region's function. */
function Custom({ render, toast }: { render: ToastRegionProps['children']; toast: QueuedToast }) {
  return resolve(render, { toast }) ?? <Toast />;
}

function Region({ props, outerRef, queue, shown }: RegionProps) {
  const elementRef = useRef<HTMLDivElement>(null);
  const placement = readChoice(props.placement, PLACEMENTS) ?? 'bottom end';
  const translate = useStrings(toastStrings, useLocale().locale);
  const isExpanded = useAttention(elementRef, queue, shown);
  // Empty, it is no landmark. It stays, as a live region speaks only of changes.
  const { landmarkProps } = useLandmark(
    { role: 'region', 'aria-label': props['aria-label'] ?? translate('notifications') },
    shown.length ? elementRef : NO_REF,
  );

  const places = shown.map(({ id, content, isLeaving }) => {
    const toast = { ...content.options, id } as QueuedToast;
    return (
      <StackPlace key={id} queue={queue} id={id} isLeaving={isLeaving} onElement={content.place}>
        {!content.place && (
          <RaisedContext.Provider value={{ queue, id, toast, attempt: content.options }}>
            <Boundary attempt={content.options} fallback={<Toast />}>
              <Custom render={props.children} toast={toast} />
            </Boundary>
          </RaisedContext.Provider>
        )}
      </StackPlace>
    );
  });

  // F6 focuses the region itself, and the ring is then drawn on the toast in front.
  const onKeyDown = (event: KeyboardEvent) => {
    const front = shown.filter((entry) => !entry.isLeaving).at(-1);
    if (event.key !== 'Escape' || event.target !== event.currentTarget) return;
    if (!front || isTaken(event.nativeEvent)) return;
    event.preventDefault();
    event.stopPropagation();
    // From there, focus is handed on as it is from any toast that closes.
    event.currentTarget.querySelector<HTMLElement>('.detent-toast:not([data-exiting])')?.focus();
    queue.close(front.id, 'escape');
  };

  return usePart(
    'div',
    { ...props, 'aria-label': undefined, children: places.reverse() },
    { placement, isExpanded },
    {
      ...(shown.length > 0 && landmarkProps),
      ...isolation,
      onKeyDown,
      // eslint-disable-next-line react-hooks/refs -- joining reads neither
      ref: joinRefs(elementRef, outerRef),
      style: { '--detent--count': shown.length || 1 } as CSSProperties,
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
