import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Overlay } from 'react-aria/Overlay';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { elementOf } from '../../host/keepOnTop.js';
import { useOrigin } from '../../host/useOrigin.js';
import type { ToastCloseReason } from '../../model/toasts/ToastQueue.js';
import { isSameTheme, themeAt, watchTheme, type CarriedTheme } from '../../theme/carry.js';
import { Boundary } from './Boundary.js';
import type { Place, Trigger } from './context.js';
import { timeoutOf } from './options.js';
import type { ToastProps } from './props.js';
import { queueOf, useToast } from './queue.js';

declare const process: { env: { NODE_ENV?: string } };

interface DeclaredProps {
  props: ToastProps;
  trigger: Trigger | null;
  children: (place: Place, theme: CarriedTheme) => ReactNode;
}

/** Holds a place in the queue while open, and renders into it, which keeps the React context of here. */
export function Declared({ props, trigger, children }: DeclaredProps): ReactNode {
  const nearest = useToast();
  const queue = queueOf(props.queue ?? nearest, 'Toast');
  const id = useId();
  const [origin, probe] = useOrigin();
  const [target, setTarget] = useState<[HTMLElement, CarriedTheme]>();

  const [isOpen, setOpen] = useControlled(
    props.isOpen ?? trigger?.isOpen,
    !!props.defaultOpen,
    (next) => {
      trigger?.setOpen(next);
      props.onOpenChange?.(next);
    },
  );
  const presses = trigger?.presses;
  const timeout = timeoutOf(props);
  const isUrgent = props.status === 'error';

  const reasonRef = useRef<ToastCloseReason>(undefined);
  const onClose = useEvent((reason: ToastCloseReason) => props.onClose?.(reason));
  const onExited = useEvent(() => props.onExited?.());
  const onCloseRequest = useEvent((reason: ToastCloseReason) => {
    reasonRef.current = reason;
    setOpen(false);
  });

  useEffect(() => {
    if (!origin) return;
    if (!isOpen) return queue.dismiss(id, reasonRef.current ?? 'programmatic');
    reasonRef.current = undefined;
    const place = (element: HTMLElement | null) =>
      setTarget(element ? [element, themeAt(elementOf(origin))] : undefined);
    queue.put(id, {
      options: {},
      call: presses ?? 0,
      timeout,
      isUrgent,
      onClose,
      onExited,
      onCloseRequest,
      place,
    });

    if (process.env.NODE_ENV === 'production') return;
    // A region that mounts along with this toast may not have had its turn yet.
    const check = setTimeout(() => {
      if (!queue.hasRoom)
        console.warn('Toast: it is open, but nothing shows it. Mount a <ToastRegion>.');
    });
    return () => clearTimeout(check);
  }, [origin, queue, id, isOpen, presses, timeout, isUrgent, onClose, onExited, onCloseRequest]);

  useEffect(() => () => queue.discard(id), [queue, id]);

  useEffect(() => {
    if (!target || !origin) return;
    return watchTheme(elementOf(origin), () => {
      const theme = themeAt(elementOf(origin));
      if (!isSameTheme(target[1], theme)) setTarget((known) => known && [known[0], theme]);
    });
  }, [origin, target]);

  // React 18 would complain of the update that finds the origin, if a boundary were yet to hydrate.
  if (!origin) return probe;
  return (
    // Content may throw as it is removed, when the card's own boundary has gone.
    <Boundary attempt={target} fallback={null}>
      {target && (
        // Unlike a bare portal, this keeps a trigger around the toast from its buttons.
        <Overlay portalContainer={target[0]} disableFocusManagement>
          {children({ queue, id }, target[1])}
        </Overlay>
      )}
    </Boundary>
  );
}
