import { windowOf } from './element.js';

/* A field's name hides the form's member of that name, so members come from the prototype. */

export function fieldsOf(form: HTMLFormElement | null): HTMLInputElement[] {
  return form ? [...Reflect.get(Object.getPrototypeOf(form), 'elements', form)] : [];
}

function listen(target: EventTarget, listener: EventListener, options: AddEventListenerOptions) {
  const { addEventListener } = Object.getPrototypeOf(target) as EventTarget;
  addEventListener.call(target, 'reset', listener, options);
}

/** For each input, what resets with it and how. */
const owners = new WeakMap<Element, Map<object, () => void>>();

function onBubble(event: Event) {
  const isLast = event.cancelBubble || event.currentTarget === event.composedPath().at(-1);
  if (!isLast || event.defaultPrevented) return;
  const fields = fieldsOf(event.target as HTMLFormElement);
  // A control with several inputs resets once.
  new Map(fields.flatMap((field) => [...(owners.get(field) ?? [])])).forEach((reset) => reset());
}

/** Any handler on the way may cancel the event or stop it, so this queues up behind them all. */
function onCapture(event: Event) {
  for (const node of event.composedPath()) listen(node, onBubble, { once: true });
}

/** Resets a control whenever its input's form resets. Controls share a listener that holds none. */
export function resetWithForm<T extends object>(
  input: HTMLInputElement,
  owner: T,
  reset: (owner: T) => void,
): void {
  // A form that is named by its id may come later.
  const target = input.hasAttribute('form') ? input.getRootNode() : input.form;
  if (!target) return;
  const resets = owners.get(input) ?? new Map<object, () => void>();
  owners.set(
    input,
    resets.set(owner, () => reset(owner)),
  );
  listen(target, onCapture, { capture: true });
}

const ownEvents = new WeakSet<Event>();

/** Fires what a native input fires as the user changes it. */
export function fireChange(input: HTMLInputElement, type: 'input' | 'change'): void {
  const event = new (windowOf(input).Event)(type, { bubbles: true, composed: type === 'input' });
  ownEvents.add(event);
  input.dispatchEvent(event);
}

export function isOwnEvent(event: Event): boolean {
  return ownEvents.has(event);
}

/**
 * Makes the next event from an input reach React's `onChange`. React drops it while the input holds
 * what was last assigned to its `value`, which it watches on the element and not on the prototype.
 */
export function markChanged(input: HTMLInputElement): void {
  const { value } = input;
  input.value = '';
  Reflect.set(Object.getPrototypeOf(input), 'value', value, input);
}
