'use client';

import { createContext, isValidElement, useContext, type Context, type ReactNode } from 'react';
import { invariant } from '../../model/invariant.js';
import { ToastQueue } from '../../model/ToastQueue.js';
import type { Item, Queue, ToastContent, ToastOptions, ToastStatus } from './types.js';

/** A title alone, or everything. */
export type ToastMessage = ReactNode | ToastOptions;

export interface ToastPromiseMessages<T> {
  loading: ToastMessage;
  /** Without one, the toast closes. */
  success?: ToastMessage | ((value: T) => ToastMessage);
  /** Without one, the toast closes. */
  error?: ToastMessage | ((error: unknown) => ToastMessage);
}

/** Raises a toast, and returns its id. */
export type RaiseToast = (message: ToastMessage, options?: ToastOptions) => string;

export interface ToastFunction extends RaiseToast, Record<ToastStatus, RaiseToast> {
  /** Shows `loading` until a promise settles, and then the outcome in its place. */
  promise<T>(
    promise: PromiseLike<T> | (() => PromiseLike<T>),
    messages: ToastPromiseMessages<T>,
  ): string;
  /** Changes some options of a toast that is still open, and starts its time again. */
  update(id: string, options: Omit<ToastOptions, 'id'>): void;
  close(id: string): void;
  closeAll(): void;
}

const DEFAULT_TIMEOUT = 5000;

export function timeoutOf({ timeout, action, status }: ToastContent): number {
  return timeout ?? (action || status === 'loading' ? 0 : DEFAULT_TIMEOUT);
}

function optionsIn(message: ToastMessage): ToastOptions {
  if (message instanceof Error) return { title: message.message };
  const isOptions =
    typeof message === 'object' && message && !isValidElement(message) && !Array.isArray(message);
  return isOptions ? (message as ToastOptions) : { title: message as ReactNode };
}

const queues = new WeakMap<ToastFunction, Queue>();

export function queueOf(raise: ToastFunction, component: string): Queue {
  const queue = queues.get(raise);
  invariant(queue, component, 'queue must be a function from createToastQueue().');
  return queue;
}

/** Makes another function like `toast`, for a region of its own. */
export function createToastQueue(): ToastFunction {
  const queue: Queue = new ToastQueue<Item>();
  let count = 0;

  const put = (id: string, options: ToastOptions) => {
    // On a server, a queue would be shared by every request.
    if (typeof document === 'undefined') return;
    queue.put(id, {
      options,
      timeout: timeoutOf(options),
      onClose: options.onClose,
      onExited: options.onExited,
    });
  };
  const raising =
    (status?: ToastStatus): RaiseToast =>
    (message, more) => {
      const options = { status, ...optionsIn(message), ...more };
      const { id = `detent-toast-${++count}` } = options;
      // Whoever raised the toast that this one replaces still hears of its end.
      const { onClose, onExited } = queue.get(id)?.options ?? {};
      put(id, { onClose, onExited, ...options });
      return id;
    };

  const raise: ToastFunction = Object.assign(raising(), {
    success: raising('success'),
    error: raising('error'),
    warning: raising('warning'),
    info: raising('info'),
    loading: raising('loading'),
    promise<T>(
      promise: PromiseLike<T> | (() => PromiseLike<T>),
      messages: ToastPromiseMessages<T>,
    ) {
      const id = raise.loading(messages.loading, { timeout: 0 });
      const settle = (status: 'success' | 'error', result: unknown) => {
        const given = messages[status];
        const message = typeof given === 'function' ? given(result as T) : given;
        if (message == null) raise.close(id);
        else if (queue.get(id)) raise[status](message, { id });
      };
      new Promise<T>((resolve) => resolve(typeof promise === 'function' ? promise() : promise))
        .then((value) => settle('success', value))
        .catch((error: unknown) => settle('error', error))
        .catch((error: unknown) => {
          raise.close(id);
          throw error;
        });
      return id;
    },
    update(id: string, options: ToastOptions) {
      const item = queue.get(id);
      if (item) put(id, { ...item.options, ...options });
    },
    close: (id: string) => queue.close(id, 'programmatic'),
    closeAll: () => queue.closeAll(),
  });
  queues.set(raise, queue);
  return raise;
}

/** Raises a toast from anywhere, inside React or not. A `<ToastRegion>` shows it. */
export const toast: ToastFunction = /* @__PURE__ */ createToastQueue();

/** The queue that `useToast`, `Toast` and `ToastRegion` use below it, in place of `toast`. */
export const ToastQueueContext: Context<ToastFunction | null> = createContext<ToastFunction | null>(
  null,
);

/** The nearest function for raising toasts. */
export function useToast(): ToastFunction {
  return useContext(ToastQueueContext) ?? toast;
}
