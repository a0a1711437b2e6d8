import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert, X } from 'lucide-react';
import { useEffect, useId, useMemo, useState, type AriaAttributes } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { ButtonContext } from '../../parts/button/Button.js';
import type { FacedProps } from '../../parts/button/useButton.js';
import { IconContext } from '../../parts/text/Icon.js';
import { TextContext } from '../../parts/text/Text.js';
import { PartIds, type Ids } from '../../slots/PartIds.js';
import { usePublish, type Publish } from '../../slots/usePublish.js';
import type { Place } from './context.js';
import type { ToastProps } from './props.js';
import { ToastProgressContext } from './ToastProgress.js';

const ICONS = {
  success: CircleCheck,
  error: CircleAlert,
  warning: TriangleAlert,
  info: Info,
  loading: LoaderCircle,
};

function closeDefaults(name: string): FacedProps {
  return { variant: 'soft', face: { 'aria-label': name, children: <X aria-hidden /> } };
}

interface ToastSlots {
  publish: Publish[];
  hasIcon: boolean;
  /** Attributes that name and describe the toast. */
  labelling: AriaAttributes;
}

/** The slots `title`, `description`, `icon`, `action`, `cancel` and `close`, and the progress bar's. */
export function useToastSlots({ queue, id }: Place, props: ToastProps, entry: unknown): ToastSlots {
  const { title, description, status, icon, progress, timeout } = props;
  const isInProgress = progress !== undefined && progress < 1;
  const translate = useStrings(toastStrings, useLocale().locale);
  const own = useId();
  const [ids, setIds] = useState<Ids<'title' | 'description'>>({
    title: title == null ? undefined : `${own}-title`,
    description: description == null ? undefined : `${own}-description`,
  });
  const [parts] = useState(() => new PartIds(setIds));
  useLayoutEffect(() => parts.sync(ids), [parts, ids]);
  const texts = useMemo(
    () => ({
      title: { id: `${own}-title`, ref: parts.refFor('title') },
      description: {
        id: `${own}-description`,
        ref: parts.refFor('description'),
        // It may count along with the bar.
        'aria-live': isInProgress ? ('off' as const) : undefined,
      },
    }),
    [own, parts, isInProgress],
  );

  // The queue cannot see a button that is among the children.
  const [actionButton, setActionButton] = useState<Element | null>(null);
  const [cancelButton, setCancelButton] = useState<Element | null>(null);
  const hasButton = !!(actionButton ?? cancelButton);
  useEffect(() => {
    const item = queue.get(id);
    if (hasButton && timeout === undefined && item?.timeout)
      queue.amend(id, { ...item, timeout: 0 });
  }, [queue, id, hasButton, timeout, entry]);

  function act(slot: 'action' | 'cancel') {
    const item = queue.get(id);
    if (item) props[slot]?.onAction?.();
    // A button that has put something new in this toast leaves it open.
    if (props[slot]?.shouldClose !== false && queue.get(id) === item) queue.close(id, slot);
  }

  const buttons = usePublish(ButtonContext, {
    defaults: () => ({ close: closeDefaults(translate('close')), cancel: { variant: 'outline' } }),
    wiring: () => ({
      close: { onPress: () => queue.close(id, 'close') },
      action: { ref: setActionButton, onPress: () => act('action') },
      cancel: { ref: setCancelButton, onPress: () => act('cancel') },
    }),
  });

  const StatusIcon = status && ICONS[status];
  const icons = usePublish(IconContext, {
    defaults: () => ({ icon: { children: StatusIcon && <StatusIcon /> } }),
    wiring: () => ({ icon: { children: icon } }),
  });

  const nameId = ids.title ?? ids.description;
  const name = {
    'aria-label': nameId ? undefined : translate('notification'),
    'aria-labelledby': nameId,
  };
  const bar = usePublish(ToastProgressContext, { defaults: name, wiring: { value: progress } });
  return {
    publish: [usePublish(TextContext, { wiring: () => texts }), buttons, icons, bar],
    hasIcon: icon !== null,
    labelling: {
      ...name,
      'aria-labelledby': props['aria-label'] ? undefined : nameId,
      'aria-describedby': ids.title && ids.description,
    },
  };
}
