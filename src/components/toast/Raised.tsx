import { useEffect, type ReactNode } from 'react';
import { useEvent } from '../../hooks/useEvent.js';
import type { ToastCloseReason } from '../../model/toasts/ToastQueue.js';
import type { Place } from './context.js';
import { timeoutOf } from './options.js';
import type { ToastProps } from './props.js';

interface RaisedProps extends Place {
  props: ToastProps;
  children: ReactNode;
}

/** Tells the queue of the timeout and the callbacks that a raised toast gets only as it renders. */
export function Raised({ queue, id, props, children }: RaisedProps): ReactNode {
  const options = queue.get(id)?.options;
  const timeout = timeoutOf(props);
  const hasOwn =
    !!options && (timeout !== timeoutOf(options) || !!(props.onClose ?? props.onExited));
  const onClose = useEvent((reason: ToastCloseReason) => props.onClose?.(reason));
  const onExited = useEvent(() => props.onExited?.());

  useEffect(() => {
    const item = queue.get(id);
    if (!hasOwn || item?.options !== options) return;
    queue.amend(id, {
      ...item,
      timeout,
      onClose(reason) {
        onClose(reason);
        options.onClose?.(reason);
      },
      onExited() {
        onExited();
        options.onExited?.();
      },
    });
  }, [queue, id, options, hasOwn, timeout, onClose, onExited]);
  return children;
}
