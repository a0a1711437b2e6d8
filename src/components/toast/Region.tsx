import {
  useRef,
  useSyncExternalStore,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useLandmark } from 'react-aria/useLandmark';
import { isTaken } from '../../host/libraries.js';
import { isOn } from '../../host/gesture.js';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { useDir } from '../../intl/useDir.js';
import { readChoice } from '../../model/props/read.js';
import type { Entry } from '../../model/toasts/ToastQueue.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { resolve } from '../../slots/mergeProps.js';
import { usePart } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import { addClasses, partClasses } from '../../theme/look.js';
import { useLook } from '../../theme/useLook.js';
import { Boundary } from './Boundary.js';
import { RaisedContext } from './context.js';
import { isolation } from './isolation.js';
import type { ToastRegionProps } from './props.js';
import { toastClasses, toastFamily } from './recipe.js';
import { StackPlace } from './StackPlace.js';
import { RaisedToast } from './Toast.js';
import { ToastOverflow } from './ToastOverflow.js';
import type { Item, Queue, QueuedToast } from './types.js';
import { useAttention } from './useAttention.js';
import { useVisibleArea } from './useVisibleArea.js';

const REGION = { classes: { root: toastClasses.region } };
const NO_REF = { current: null };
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

/** The landmark and live region that holds the stack. */
export function Region({ props, outerRef, queue, shown }: RegionProps): ReactNode {
  const elementRef = useRef<HTMLDivElement>(null);
  const placement = readChoice(props.placement, PLACEMENTS) ?? 'bottom end';
  const translate = useStrings(toastStrings, useLocale().locale);
  const own = useLook(REGION, {});
  const recipeClass = partClasses(useLook(toastFamily, {}).inner, toastClasses.region);
  const isAnyWaiting = useSyncExternalStore(queue.subscribe, () => queue.getOverflow() > 0);
  const hasOverflow = isAnyWaiting && shown.length > 0;
  const isExpanded = useAttention(elementRef, queue, shown, hasOverflow);
  useVisibleArea(elementRef, shown.length > 0);
  // Empty, it is no landmark. It stays, as a live region speaks only of changes.
  const { landmarkProps } = useLandmark(
    { role: 'region', 'aria-label': props['aria-label'] ?? translate('notifications') },
    shown.length ? elementRef : NO_REF,
  );

  const places = shown.map(({ id, content, isLeaving }) => {
    const toast = { ...content.options, id } as QueuedToast;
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
    if (event.key !== 'Escape' || !isOnStack) return;
    if (!front || isTaken(event.nativeEvent)) return;
    event.preventDefault();
    event.stopPropagation();
    // From there, focus is handed on as it is from any toast that closes.
    event.currentTarget.querySelector<HTMLElement>('.detent-toast:not([data-exiting])')?.focus();
    queue.close(front.id, 'escape');
  };

  return usePart(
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
          {hasOverflow && <ToastOverflow />}
        </>
      ),
    },
    { placement, isExpanded },
    {
      ...(shown.length > 0 && landmarkProps),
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
      // Keeps React Aria's modals from hiding it, trapping focus from it, or closing on a press.
      'data-react-aria-top-layer': true,
      'data-placement': placement,
      'data-expanded': isExpanded || undefined,
    },
  );
}
