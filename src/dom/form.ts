import { windowOf } from './element.js';
import type { Stop } from './listen.js';

/* A field's name hides the form's member of that name, so members come from the prototype. */

export function fieldsOf(form: HTMLFormElement | null): HTMLInputElement[] {
  return form ? [...Reflect.get(Object.getPrototypeOf(form), 'elements', form)] : [];
}

/** `EventTarget`'s own methods, which a form's fields cannot hide. */
const methodsOf = (target: EventTarget) => Object.getPrototypeOf(target) as EventTarget;

/** For each input, what resets with it. */
const resets = new WeakMap<Element, Set<() => void>>();

function onBubble(event: Event) {
  const isLast = event.cancelBubble || event.currentTarget === event.composedPath().at(-1);
  if (!isLast || event.defaultPrevented) return;
  const fields = fieldsOf(event.target as HTMLFormElement);
  new Set(fields.flatMap((field) => [...(resets.get(field) ?? [])])).forEach((reset) => reset());
}

/** Any handler on the way may cancel the event or stop it, so this queues up behind them all. */
function onCapture(event: Event) {
  const path = event.composedPath();
  for (const node of path) methodsOf(node).addEventListener.call(node, 'reset', onBubble);
  setTimeout(() => {
    for (const node of path) methodsOf(node).removeEventListener.call(node, 'reset', onBubble);
  });
}

/** How many inputs share the one listener on a form. */
const listenerCounts = new WeakMap<EventTarget, number>();

function countListener(target: EventTarget, change: 1 | -1) {
  const count = (listenerCounts.get(target) ?? 0) + change;
  listenerCounts.set(target, count);
  const method = count ? 'addEventListener' : 'removeEventListener';
  methodsOf(target)[method].call(target, 'reset', onCapture, true);
}

/** Calls `reset` whenever an input's form resets: once, however many inputs it is given for. */
export function resetWithForm(input: HTMLInputElement, reset: () => void): Stop | undefined {
  // A form that is named by its id may come later.
  const target = input.hasAttribute('form') ? input.getRootNode() : input.form;
  if (!target) return;
  const own = resets.get(input) ?? new Set();
  resets.set(input, own.add(reset));
  countListener(target, 1);
  return () => {
    own.delete(reset);
    countListener(target, -1);
  };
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
