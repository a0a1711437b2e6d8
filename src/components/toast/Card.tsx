import {
  Suspense,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { resolve } from '../../slots/mergeProps.js';
import { usePart } from '../../slots/part.js';
import { isText, wrapText } from '../../slots/text.js';
import { provide, withProviders } from '../../slots/usePublish.js';
import { classIn } from '../../theme/look.js';
import type { Color } from '../../theme/props.js';
import { useLook } from '../../theme/useLook.js';
import { ClearSlots } from '../../parts/ClearSlots.js';
import { Icon } from '../../parts/text/Icon.js';
import { takeEscape } from '../../host/escape.js';
import { Text } from '../../parts/text/Text.js';
import { readChildren } from './content.js';
import { RaisedContext, TriggerContext, type Place } from './context.js';
import { Countdown } from './Countdown.js';
import { Message } from './Message.js';
import type { ToastProps } from './props.js';
import { toastClasses, toastFamily } from './recipe.js';
import { ToastButton } from './ToastButton.js';
import { ToastProgress } from './ToastProgress.js';
import type { ToastStatus } from './types.js';
import { useInnerTheme } from './useInnerTheme.js';
import { useSwipe } from './useSwipe.js';
import { useToastSlots } from './useToastSlots.js';

const COLORS: Partial<Record<ToastStatus, Color>> = {
  success: 'green',
  error: 'red',
  warning: 'yellow',
  info: 'blue',
};

/** Content that suspends leaves the rest of the toast in view. */
const suspendable = (node: unknown) => <Suspense>{wrapText(node as ReactNode)}</Suspense>;

/** The same for all that an element holds, where text needs no shelter. */
const suspendableContent = (node: unknown) => (isText(node) ? node : suspendable(node));

export interface CardProps extends Place {
  props: ToastProps;
  elementRef: Ref<HTMLDivElement>;
}

/** A toast as it is seen, however it was raised. */
export function Card({ queue, id, props, elementRef }: CardProps): ReactNode {
  const { title, description, action, cancel, progress, status, children } = props;
  const { hasCloseButton = children == null } = props;
  const entry = useSyncExternalStore(queue.subscribe, () =>
    queue.getShown().find((each) => each.id === id),
  );
  const isExiting = !entry || entry.isLeaving;
  const { isSwiping, swipeProps } = useSwipe({ queue, id }, isExiting);
  const { publish, hasIcon, labelling } = useToastSlots({ queue, id }, props, entry);

  const look = useLook(toastFamily, { ...props, color: props.color ?? (status && COLORS[status]) });
  const publishers = [
    ...publish,
    useInnerTheme(look),
    provide(RaisedContext, null),
    provide(TriggerContext, null),
  ];
  const values = { status, isSwiping, isExiting, close: () => queue.close(id, 'close') };

  const onKeyDown = (event: KeyboardEvent) => {
    if (takeEscape(event)) queue.close(id, 'escape');
  };

  const buttons = (action ?? cancel) && (
    <div className={classIn(look, toastClasses.actions)}>
      {cancel && <ToastButton slot="cancel">{suspendableContent(cancel.label)}</ToastButton>}
      {action && <ToastButton slot="action">{suspendableContent(action.label)}</ToastButton>}
    </div>
  );

  return usePart(
    'div',
    {
      ...props,
      title: undefined,
      children: readChildren(resolve(children, { ...values, defaultChildren: undefined })),
    },
    values,
    {
      ...swipeProps,
      ...labelling,
      ref: elementRef,
      className: look.className,
      style: look.style,
      role: 'alertdialog',
      'aria-modal': false,
      // An error speaks as an alert, so the polite region must not repeat it.
      'aria-live': status === 'error' ? 'off' : undefined,
      tabIndex: 0,
      onKeyDown,
      'data-status': status,
      'data-swiping': isSwiping || undefined,
      'data-exiting': isExiting || undefined,
    },
    (content) => (
      <ClearSlots>
        {withProviders(
          publishers,
          <>
            <Message
              isAlert={status === 'error'}
              // Raising a toast again to move its bar is no news.
              call={progress === undefined ? entry?.content.call : undefined}
              footer={
                <>
                  {buttons}
                  {progress !== undefined && <ToastProgress />}
                </>
              }
            >
              {hasIcon && (
                <Suspense>
                  <Icon slot="icon" />
                </Suspense>
              )}
              {(title != null || description != null) && (
                <div className={classIn(look, toastClasses.text)}>
                  {title != null && <Text slot="title">{suspendableContent(title)}</Text>}
                  {description != null && (
                    <Text slot="description">{suspendableContent(description)}</Text>
                  )}
                </div>
              )}
              {suspendable(content)}
            </Message>
            {hasCloseButton && <ToastButton slot="close" />}
            {props.hasCountdown && <Countdown queue={queue} id={id} entry={entry} />}
          </>,
        )}
      </ClearSlots>
    ),
  );
}
