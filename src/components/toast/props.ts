import type { PartProps } from '../../slots/part.js';
import type { ToastFunction } from './queue.js';
import type { QueuedToast, ToastContent, ToastStatus } from './types.js';

export interface ToastRenderProps {
  /** @selector [data-status] */
  status: ToastStatus | undefined;
  /** @selector [data-swiping] */
  isSwiping: boolean;
  /** @selector [data-exiting] */
  isExiting: boolean;
  /** Closes the toast, with the reason `close`. */
  close(): void;
}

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
