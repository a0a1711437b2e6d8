import type { ReactNode } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { textOf } from '../../model/toasts/caught.js';
import { ClearWiring } from '../../parts/ClearSlots.js';
import { isText } from '../../slots/text.js';
import { Boundary } from './Boundary.js';
import { Card, type CardProps } from './Card.js';
import { readChildren } from './content.js';
import type { ToastProps } from './props.js';

const textOnly = (node: unknown) => (isText(node) ? node : undefined);

/** The props that cannot throw as they render. */
function plain(props: ToastProps): ToastProps {
  const { title, description, action, cancel, style, className } = props;
  return {
    ...props,
    title: textOnly(title),
    description: textOnly(description),
    action: isText(action?.label) ? action : undefined,
    cancel: isText(cancel?.label) ? cancel : undefined,
    style: typeof style === 'object' ? style : undefined,
    className: typeof className === 'string' ? className : undefined,
    hasCloseButton: true,
    icon: undefined,
    children: undefined,
    render: undefined,
  };
}

/** A card that is never blank, and that falls back on its plain words if its content throws. */
export function SafeCard(card: CardProps & { attempt?: unknown }): ReactNode {
  const translate = useStrings(toastStrings, useLocale().locale);
  const { props } = card;
  const options = card.queue.getShown().find(({ id }) => id === card.id)?.content.options;

  function filled(given: ToastProps): ToastProps {
    const { title, description, children, render, status } = given;
    const content = typeof children === 'function' ? children : readChildren(children);
    if ((title ?? description ?? content ?? render) != null) return given;
    const isGood =
      status === 'success' || status === 'loading' || (!status && given.progress != null);
    const answer = status === 'error' ? textOf(options?.data) : undefined;
    return { ...given, title: answer ?? translate(isGood ? 'notification' : 'somethingWentWrong') };
  }

  return (
    <ClearWiring>
      <Boundary
        attempt={card.attempt ?? `${textOnly(props.title)} ${textOnly(props.description)}`}
        fallback={<Card {...card} props={filled(plain(props))} />}
      >
        <Card {...card} props={filled(props)} />
      </Boundary>
    </ClearWiring>
  );
}
