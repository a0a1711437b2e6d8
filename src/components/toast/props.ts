import type { ReactNode } from 'react';
import type { PartProps } from '../../slots/part.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import type { ToastFunction } from './queue.js';
import type { toastFamily } from './recipe.js';
import type { QueuedToast, ToastContent, ToastRenderProps } from './types.js';

export interface ToastProps extends ToastContent, Omit<PartProps<ToastRenderProps>, 'title'> {
  /** Whether a declared toast is open (controlled). */
  isOpen?: boolean;
  /** Whether a declared toast is open at first (uncontrolled). */
  defaultOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
  /** The queue for a declared toast, in place of the nearest. */
  queue?: ToastFunction;
  /** In a region's render function, the toast to show. Its options are this one's defaults. */
  toast?: QueuedToast;
}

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
  extends
    Omit<PartProps<ToastRegionRenderProps>, 'children'>,
    ThemeProps,
    ClassNamesProps<typeof toastFamily> {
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
  /** An element to render into, in place of the body. */
  container?: Element | null;
  /** Renders each toast that a function raised. Returning `undefined` leaves it as usual. */
  children?: ReactNode | ((renderProps: { toast: QueuedToast }) => ReactNode);
}
