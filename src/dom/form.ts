interface Control {
  reset(): void;
}

const controls = new WeakMap<Element, Control>();

/* A field's name hides the form's member of that name, so members come from the prototype. */

export function fieldsOf(form: HTMLFormElement | null): HTMLInputElement[] {
  return form ? [...Reflect.get(Object.getPrototypeOf(form), 'elements', form)] : [];
}

function listen(target: EventTarget, listener: EventListener, options: AddEventListenerOptions) {
  const { addEventListener } = Object.getPrototypeOf(target) as EventTarget;
  addEventListener.call(target, 'reset', listener, options);
}

function onBubble(event: Event) {
  const isLast = event.cancelBubble || event.currentTarget === event.composedPath().at(-1);
  if (!isLast || event.defaultPrevented) return;
  const fields = fieldsOf(event.target as HTMLFormElement);
  new Set(Array.from(fields, (field) => controls.get(field))).forEach((control) =>
    control?.reset(),
  );
}

/** Any handler on the way may cancel the event or stop it, so this queues up behind them all. */
function onCapture(event: Event) {
  for (const node of event.composedPath()) listen(node, onBubble, { once: true });
}

/** Resets a control whenever its input's form resets. Controls share a listener that holds none. */
export function resetWithForm(input: HTMLInputElement, control: Control): void {
  // A form that is named by its id may come later.
  const target = input.hasAttribute('form') ? input.getRootNode() : input.form;
  if (!target) return;
  controls.set(input, control);
  listen(target, onCapture, { capture: true });
}
