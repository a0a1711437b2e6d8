import { outerOf, windowOf } from '../dom/element.js';

/** Screen readers miss what a live region holds as it arrives, so the text follows it. */
const DELAY = 100;
/** Then the text goes, so that nobody comes upon it while reading the page. */
const LIFETIME = 5000;

const HIDDEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';

/** The latest announcement. A newer one takes its place. */
let region: Element | undefined;
let last: string | undefined;

/** The nearest dialog. `closest` would stop at a shadow root, and miss one behind a slot. */
function dialogAround(element: Element | undefined): Element | undefined {
  if (!element || element.matches('dialog, [role=dialog], [role=alertdialog]')) return element;
  return dialogAround(outerOf(element));
}

/** Has a screen reader say something that happened at `origin`. Of a quick run it says the last. */
export function announce(origin: Element, text: string | (() => string)): void {
  const { document, setTimeout } = windowOf(origin);
  const own = document.createElement('div');
  own.setAttribute('aria-live', 'polite');
  // React Aria's modals leave an element with this mark unhidden.
  own.setAttribute('data-live-announcer', 'true');
  own.style.cssText = HIDDEN;
  region?.remove();
  region = own;
  // A modal dialog silences whatever is outside it.
  (dialogAround(origin) ?? document.body).append(own);

  setTimeout(() => {
    if (region !== own) return;
    const words = typeof text === 'string' ? text : text();
    // Orca drops text that is the same as the last that it was given.
    last = words === last ? `${words}\u00a0` : words;
    own.textContent = last;
  }, DELAY);
  setTimeout(() => own.remove(), LIFETIME);
}
