import {
  Children,
  cloneElement,
  isValidElement,
  useCallback,
  useContext,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { useSlottedContext } from 'react-aria-components/slots';
import {
  TooltipTriggerStateContext,
  type TooltipTriggerComponentProps,
} from 'react-aria-components/Tooltip';
import { listen } from '../../dom/listen.js';
import { IS_REF_A_PROP, refOf } from '../../hooks/refOf.js';
import { useEvent } from '../../hooks/useEvent.js';
import { PRESSABLE } from '../../host/libraries.js';
import { joinRefs } from '../../slots/joinRefs.js';
import { Tooltip, TooltipContext } from './Tooltip.js';

type Child = ReactElement<{ ref?: Ref<Element> }>;

/** What React Aria's trigger publishes for its tooltip. */
interface Wiring {
  id: string;
  triggerRef: RefObject<Element | null>;
}

function takesRef(child: unknown): child is Child {
  if (!isValidElement(child) || child.type === Tooltip) return false;
  const type: unknown = child.type;
  if (typeof type === 'function') return IS_REF_A_PROP;
  return typeof type === 'string' || 'render' in Object(type);
}

/** Adds an id to an element's `aria-describedby`. Returns the way to take it out. */
function describe(element: Element, id: string) {
  const edit = (added: string[]) => {
    const ids = element.getAttribute('aria-describedby')?.split(' ') ?? [];
    const next = [...ids.filter((each) => each !== id), ...added].join(' ');
    if (next) element.setAttribute('aria-describedby', next);
    else element.removeAttribute('aria-describedby');
  };
  edit([id]);
  return () => edit([]);
}

/**
 * React Aria's trigger hears only its own focusable components, and those only while they are
 * enabled. This opens the tooltip from any other first child.
 */
export function AnyTrigger({ children, ...options }: TooltipTriggerComponentProps): ReactNode {
  const { id, triggerRef } = useSlottedContext(TooltipContext) as Wiring;
  const [element, setElement] = useState<Element | null>(null);
  const ref = useCallback(
    (node: Element | null) => {
      // A component's ref may hold anything.
      const found = node?.nodeType ? node : null;
      if (found && !triggerRef.current?.isConnected) triggerRef.current = found;
      setElement(found);
    },
    [triggerRef],
  );
  useTriggerEvents(element, { id, triggerRef }, options);

  const all = Children.toArray(children);
  const first = all.find(takesRef);
  const own = first && refOf(first);
  // eslint-disable-next-line react-hooks/refs -- joining reads neither
  return all.map((child) =>
    child === first ? cloneElement(first, { ref: joinRefs(own, ref) }) : child,
  );
}

function useTriggerEvents(
  element: Element | null,
  { id, triggerRef }: Wiring,
  {
    isDisabled,
    trigger,
    shouldCloseOnPress = true,
  }: Omit<TooltipTriggerComponentProps, 'children'>,
) {
  const state = useContext(TooltipTriggerStateContext)!;
  // Of a whole component of ours, React Aria knows one button at most.
  const isLeftToAria = useEvent(() => {
    const known = triggerRef.current;
    if (!known || known.matches(':disabled, [data-disabled]')) return false;
    return known === element ? known.matches(PRESSABLE) : !element?.matches('.detent-theme');
  });
  const open = useEvent((isAtOnce: boolean) => {
    if (!isDisabled && !isLeftToAria()) state.open(isAtOnce);
  });
  const close = useEvent((isAtOnce: boolean) => {
    if (!isLeftToAria()) state.close(isAtOnce);
  });

  useEffect(() => {
    if (!element) return;
    function pointerover({ pointerType, buttons, relatedTarget }: PointerEvent) {
      if (trigger === 'focus' || pointerType === 'touch' || buttons) return;
      const from = relatedTarget as Node | null;
      const hasLeftButton = triggerRef.current !== element && triggerRef.current?.contains(from);
      if (!element!.contains(from) || hasLeftButton) open(false);
    }
    return listen(element, {
      pointerover,
      pointerleave: () => trigger !== 'focus' && close(false),
      pointerdown: () => shouldCloseOnPress && close(true),
      // A control that a pointer presses focuses its input, and the browser takes that for a key.
      focusin: ({ target }) =>
        (target as Element).matches(':focus-visible') && !element.matches(':active') && open(true),
      focusout: () => close(true),
    });
  }, [element, triggerRef, trigger, shouldCloseOnPress, open, close]);

  useEffect(() => {
    if (!element || !state.isOpen || isLeftToAria()) return;
    return describe(element.querySelector(':focus') ?? element, id);
  }, [element, id, state.isOpen, isLeftToAria]);
}
