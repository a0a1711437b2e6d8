'use client';

import { createContext, useContext, type Context, type ReactNode } from 'react';
import { invariant } from '../../model/props/invariant.js';
import { ToastQueue } from '../../model/toasts/ToastQueue.js';
import { readId, readMessage, readOptions, timeoutOf } from './options.js';
import { outcomeOf } from './promise.js';
import type { Item, Queue, ToastOptions, ToastStatus } from './types.js';

/** A title alone, or everything. */
export type ToastMessage = ReactNode | ToastOptions | Error;

export interface ToastPromiseMessages<T> {
  /** Of several calls with one id, the newest owns the toast. */
  id?: string;
  loading: ToastMessage;
  /** Without one, the toast closes. */
  success?: ToastMessage | ((value: T) => ToastMessage | PromiseLike<ToastMessage>);
  /** For a rejection, or a `Response` that is not `ok`. Without one, the toast closes. */
  error?: ToastMessage | ((error: unknown) => unknown);
}

/** Raises a toast, and returns its id. */
export interface RaiseToast {
  (message: ToastMessage, options?: ToastOptions): string;
  /** Shows the best words of whatever was caught. */
  (caught: unknown, options?: ToastOptions): string;
}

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

/** What `toast` is. It is a type apart, so that a mock of `ToastFunction` needs no more members. */
export interface Toaster extends ToastFunction {
  /** Whether a toast is showing or waiting. Nothing renders again when that changes. */
  isOpen(id: string): boolean;
}

const queues = new WeakMap<ToastFunction, Queue>();

export function queueOf(toasts: ToastFunction, component: string): Queue {
  const queue = queues.get(toasts);
  invariant(queue, component, 'queue must be a function from createToastQueue().');
  return queue;
}

/** Makes another function like `toast`, for a region of its own. */
export function createToastQueue(): Toaster {
  const queue: Queue = new ToastQueue<Item>();
  let count = 0;

  const put = (id: string, options: ToastOptions, call: number) => {
    // On a server, a queue would be shared by every request.
    if (typeof document === 'undefined') return;
    const { onClose, onExited } = options;
    const isUrgent = options.status === 'error';
    queue.put(id, { options, call, timeout: timeoutOf(options), isUrgent, onClose, onExited });
  };
  const raising =
    (status?: ToastStatus): RaiseToast =>
    (message: unknown, more?: unknown) => {
      const call = ++count;
      const given = Object.entries(readMessage(message))
        .concat(Object.entries(readOptions(more, 'description')))
        .filter(([, value]) => value !== undefined);
      const options: ToastOptions = { status, ...Object.fromEntries(given) };
      const { id = `detent-toast-${call}` } = options;
      // Whoever raised the toast that this one replaces still hears of its end.
      const { onClose, onExited } = queue.get(id)?.options ?? {};
      put(id, { onClose, onExited, ...options }, call);
      return id;
    };

  const toasts: Toaster = Object.assign(raising(), {
    success: raising('success'),
    error: raising('error'),
    warning: raising('warning'),
    info: raising('info'),
    loading: raising('loading'),
    promise<T>(work: unknown, given: ToastPromiseMessages<T>) {
      const messages = Object(given) as ToastPromiseMessages<T>;
      const id = toasts.loading(messages.loading, { id: messages.id, timeout: 0 });
      const call = count;
      void outcomeOf(work, messages).then(({ status, message }) => {
        // The toast has been closed, or a newer call has taken it.
        if (queue.get(id)?.call !== call) return;
        if (message == null || message === false) toasts.close(id);
        else toasts[status](message, { id });
      });
      return id;
    },
    update(given: string, options: unknown) {
      const id = readId(given) ?? '';
      const item = queue.get(id);
      if (item) put(id, { ...item.options, ...readOptions(options, 'title') }, item.call);
    },
    close: (id: string) => queue.close(readId(id) ?? '', 'programmatic'),
    isOpen: (id: string) => !!queue.get(readId(id) ?? ''),
    closeAll: () => queue.closeAll(),
  });
  queues.set(toasts, queue);
  return toasts;
}

/** Raises a toast from anywhere, inside React or not. A `<ToastRegion>` shows it. */
export const toast: Toaster = /* @__PURE__ */ createToastQueue();

/** The queue that `useToast`, `Toast` and `ToastRegion` use below it, in place of `toast`. */
export const ToastQueueContext: Context<ToastFunction | null> = createContext<ToastFunction | null>(
  null,
);

/** The nearest function for raising toasts. */
export function useToast(): Toaster;
/** A mock of this hook is typed by its last signature. */
export function useToast(): ToastFunction;
export function useToast(): ToastFunction {
  return useContext(ToastQueueContext) ?? toast;
}
