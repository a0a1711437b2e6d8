import {
  forwardRef,
  useInsertionEffect,
  useState,
  type ComponentType,
  type Context,
  type ForwardedRef,
  type ReactElement,
} from 'react';
import { useLocale, type Locale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import { isSameList } from '../model/math/numbers.js';
import { isHandler, isListener, markListener, type Handler } from '../slots/listeners.js';
import type { Part } from '../slots/part.js';
import { useSlotProps } from '../slots/useSlotProps.js';
import { contentOf } from './contentOf.js';

export interface RootInput<P> {
  /** Merged with the context's. Its handlers keep their identity, and call the newest. */
  props: P;
  rootRef: ForwardedRef<HTMLDivElement>;
  /** Read above the root, since `useLocale` renders its caller again after hydration. */
  locale: Locale;
}

type Props = Record<string, unknown>;

/** A handler from a provider only listens, unless the control has no other for its changes. */
function onlyListens(props: Props, name: string) {
  const hasOwn = [props.onChange, props.onChangeEnd].some((each) => each && !isListener(each));
  return hasOwn && isListener(props[name]);
}

/** What a control's last commit had. */
class Committed {
  props: Props = {};
  content: unknown[] = [];
  element?: ReactElement;
  readonly #handlers = new Map<string, Handler>();

  /** Stands in for a handler. Nothing waits for a promise from one that only listens. */
  handlerFor(name: string, isListening: boolean): Handler {
    const key = `${name} ${isListening}`;
    if (!this.#handlers.has(key)) {
      const call: Handler = (...args) => (this.props[name] as Handler | undefined)?.(...args);
      this.#handlers.set(key, isListening ? markListener((...args) => void call(...args)) : call);
    }
    return this.#handlers.get(key)!;
  }

  set(props: Props, content: unknown[], element: ReactElement): void {
    Object.assign(this, { props, content, element });
  }
}

/**
 * Makes a control of its context and its root. The root renders only when the content of its props
 * changes, so the parent of a hundred controls may render at each step of a drag.
 */
export function defineControl<P>(
  // A context's type may be narrower than the root's, which takes `null` too.
  context: object,
  Root: ComponentType<RootInput<P>>,
  /** Whatever else the root reads from its props, beyond their content. */
  hiddenInputOf?: (props: P) => unknown,
): Part<P> {
  const Control = forwardRef<HTMLDivElement, Props>(function Control(localProps, localRef) {
    const [newest, ref] = useSlotProps(
      localProps,
      localRef,
      context as Context<ContextValue<Props, HTMLDivElement>>,
    );
    const { locale, direction } = useLocale();
    const [committed] = useState(() => new Committed());

    const props = { ...newest };
    for (const name in props) {
      if (isHandler(name, props[name]))
        props[name] = committed.handlerFor(name, onlyListens(newest, name));
    }
    const content = contentOf(props);
    content.push(hiddenInputOf?.(props as P), ref, locale, direction);
    // React skips an element that is the very one that it has rendered.
    const element = isSameList(content, committed.content) ? (
      committed.element!
    ) : (
      <Root props={props as P} rootRef={ref} locale={{ locale, direction }} />
    );
    useInsertionEffect(() => committed.set(newest, content, element));
    return element;
  });
  Control.displayName = Root.name;
  return Control as Part<P>;
}
