import {
  useRef,
  useSyncExternalStore,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useLandmark } from 'react-aria/useLandmark';
import { takeEscape } from '../../host/escape.js';
import { isOn } from '../../host/gesture.js';
import { isolation } from '../../host/isolation.js';
import { TOP_LAYER_MARK } from '../../host/libraries.js';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { useDir } from '../../intl/useDir.js';
import { readChoice } from '../../model/props/read.js';
import type { Entry } from '../../model/toasts/ToastQueue.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { mergeProps, resolve } from '../../slots/mergeProps.js';
import { usePart } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { addClasses, partClasses } from '../../theme/look.js';
import { useLook } from '../../theme/useLook.js';
import { Boundary } from './Boundary.js';
import { RaisedContext } from './context.js';
import type { ToastRegionProps } from './props.js';
import { toastClasses, toastFamily } from './recipe.js';
import { StackPlace } from './StackPlace.js';
import { RaisedToast } from './Toast.js';
import { ToastOverflow } from './ToastOverflow.js';
import type { Item, Queue, QueuedToast } from './types.js';
import { useAttention } from './useAttention.js';
import { useVisibleArea } from './useVisibleArea.js';

const REGION = { classes: { root: toastClasses.region } };
const PLACEMENTS = ['top start', 'top', 'top end', 'bottom start', 'bottom', 'bottom end'] as const;

interface RegionProps {
  props: ToastRegionProps;
  outerRef: Ref<HTMLDivElement>;
  queue: Queue;
  shown: readonly Entry<Item>[];
}

/** A component of its own, so that a boundary catches the region's function. */
function Custom({ render, toast }: { render: ToastRegionProps['children']; toast: QueuedToast }) {
  return resolve(render, { toast }) ?? <RaisedToast />;
}

/** Puts a region within reach of F6. A component of its own, as the hook listens to the document. */
function Landmark({ of, label }: { of: RefObject<HTMLElement | null>; label: string }) {
  useLandmark({ role: 'region', 'aria-label': label }, of);
  return null;
}

/** The landmark and live region that holds the stack. */
export function Region({ props, outerRef, queue, shown }: RegionProps): ReactNode {
  const elementRef = useRef<HTMLDivElement>(null);
  const placement = readChoice(props.placement, PLACEMENTS) ?? 'bottom end';
  const translate = useStrings(toastStrings, useLocale().locale);
  const own = useLook(REGION, {});
  const { classNames } = props;
  const recipeClass = partClasses(useLook(toastFamily, { classNames }).inner, toastClasses.region);
  const isAnyWaiting = useSyncExternalStore(queue.subscribe, () => queue.getOverflow() > 0);
  const hasOverflow = isAnyWaiting && shown.length > 0;
  const isExpanded = useAttention(elementRef, queue, shown, hasOverflow);
  useVisibleArea(elementRef, shown.length > 0);
  const label = props['aria-label'] ?? translate('notifications');

  const places = shown.map(({ id, content, isLeaving }) => {
    const toast = {
      ...mergeProps(classNames && { classNames }, content.options),
      id,
    } as QueuedToast;
    return (
      <StackPlace key={id} queue={queue} id={id} isLeaving={isLeaving} onElement={content.place}>
        {!content.place &&
          provide(RaisedContext, { queue, id, toast, attempt: content.options })(
            <Boundary attempt={content.options} fallback={<RaisedToast />}>
              <Custom render={props.children} toast={toast} />
            </Boundary>,
          )}
      </StackPlace>
    );
  });
  places.reverse();

  // F6 focuses the region itself, and the ring is then drawn on the toast in front.
  const onKeyDown = (event: KeyboardEvent) => {
    const front = shown.filter((entry) => !entry.isLeaving).at(-1);
    const isOnStack = event.target === event.currentTarget || isOn('.detent-toast-overflow', event);
    if (!front || !isOnStack || !takeEscape(event)) return;
    // From there, focus is handed on as it is from any toast that closes.
    event.currentTarget.querySelector<HTMLElement>('.detent-toast:not([data-exiting])')?.focus();
    queue.close(front.id, 'escape');
  };

  const region = usePart(
    'div',
    {
      ...props,
      'aria-label': undefined,
      children: (
        <>
          {/* Content may throw as it is removed, when its own boundary has gone. */}
          <Boundary attempt={shown} fallback={places}>
            {places}
          </Boundary>
          {hasOverflow && <ToastOverflow classNames={classNames} />}
        </>
      ),
    },
    { placement, isExpanded },
    {
      // Empty, it is no landmark. It stays, as a live region speaks only of changes.
      ...(shown.length > 0 && { role: 'region', 'aria-label': label }),
      ...isolation,
      onKeyDown,
      // eslint-disable-next-line react-hooks/refs -- joining reads neither
      ref: joinRefs(elementRef, outerRef),
      style: { ...own.style, '--detent--count': shown.length || 1 } as CSSProperties,
      className: addClasses(own.className, recipeClass),
      dir: useDir(),
      tabIndex: -1,
      'aria-live': 'polite',
      'aria-relevant': 'additions text',
      ...TOP_LAYER_MARK,
      'data-placement': placement,
      'data-expanded': isExpanded || undefined,
    },
  );
  return (
    <>
      {region}
      {shown.length > 0 && <Landmark of={elementRef} label={label} />}
    </>
  );
}
