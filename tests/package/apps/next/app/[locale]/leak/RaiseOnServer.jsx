'use client';

import { toast } from 'detent-ui';

const closed = [];

/** A mistake that an app can make: a toast raised in the server's render, into a global queue. */
export function RaiseOnServer({ message }) {
  if (typeof window !== 'undefined') return null;
  // This would close, and so reveal, any toast that an earlier request has left in the queue.
  toast.closeAll();
  toast(message, { timeout: 0, onClose: () => closed.push(message) });
  return <p id="raised-on-server">{closed.join()}</p>;
}
