import type { ReactNode } from 'react';
import type { Queued, ToastCloseReason, ToastQueue } from '../../model/toasts/ToastQueue.js';
import type { PartProps } from '../../slots/part.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps, Variant } from '../../theme/props.js';
import type { toastFamily } from './recipe.js';

export type ToastStatus = 'success' | 'error' | 'warning' | 'info' | 'loading';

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

export interface ToastAction {
  label: ReactNode;
  /** Called when the button is pressed. */
  onAction?: () => void;
  /**
   * Whether the press then closes the toast.
   * @default true
   */
  shouldClose?: boolean;
}

/** What a toast shows, and how it behaves. */
export interface ToastContent extends ThemeProps, ClassNamesProps<typeof toastFamily> {
  /**
   * How the colour is applied.
   * @default 'outline'
   */
  variant?: Variant;
  /** The message, which also names the toast. */
  title?: ReactNode | Error;
  /** A quieter line under the title. */
  description?: ReactNode | Error;
  /** In place of the icon of the `status`. With `null` there is none. */
  icon?: ReactNode;
  /** Sets the icon and the colour. An `error` interrupts a screen reader. */
  status?: ToastStatus;
  /** A button, as `{ label, onAction }`. */
  action?: ToastAction;
  /** A second, quieter button, before the action. */
  cancel?: ToastAction;
  /** Shows a progress bar, filled from 0 to 1. */
  progress?: number;
  /**
   * Milliseconds on screen. With 0 or `Infinity` it stays.
   * @default 5000, but a toast that is loading, is in progress or has an action or `cancel` stays
   */
  timeout?: number;
  /** Whether a bar shows the time left. */
  hasCountdown?: boolean;
  /** @default true, unless the toast has children */
  hasCloseButton?: boolean;
  /** Called once when the toast closes. */
  onClose?: (reason: ToastCloseReason) => void;
  /** Called once it has left the screen. */
  onExited?: () => void;
}

export interface ToastOptions
  extends ToastContent, Pick<PartProps<ToastRenderProps>, 'className' | 'style'> {
  /** Raising a toast with the id of one that is there replaces it in place. */
  id?: string;
  /** Anything that a region's render function needs. */
  data?: unknown;
}

/** A toast in a region, as its render function gets it. */
export interface QueuedToast extends ToastOptions {
  id: string;
  title?: ReactNode;
  description?: ReactNode;
}

export interface Item extends Queued {
  options: ToastOptions;
  /** Tells one raising of a toast from the next. An update keeps it. */
  call: number;
  /** Receives the place in the stack of a declared toast, which renders there itself. */
  place?: (element: HTMLElement | null) => void;
}

export type Queue = ToastQueue<Item>;
