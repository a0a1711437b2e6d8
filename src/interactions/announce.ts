import { windowOf } from './geometry.js';

/** Screen readers miss what a live region holds as it arrives, so the text follows it. */
const DELAY = 100;
/** Then the text goes, so that nobody comes upon it while reading the page. */
const LIFETIME = 5000;

const HIDDEN =
  'position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

interface Announcer {
  region: HTMLElement;
  timer?: number;
  last?: string;
}

const announcers = new WeakMap<Element, Announcer>();

function createAnnouncer(host: Element): Announcer {
  const region = host.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'polite');
  // React Aria's modals leave an element with this mark unhidden.
  region.setAttribute('data-live-announcer', 'true');
  region.style.cssText = HIDDEN;
  return { region };
}

/** The dialog around an element, as a modal one silences whatever is outside it, or else the body. */
function hostOf(element: Element): Element {
  const dialog = element.closest('dialog, [role=dialog], [role=alertdialog]');
  const root = element.getRootNode();
  const shadowHost = root.nodeType === root.DOCUMENT_FRAGMENT_NODE && (root as ShadowRoot).host;
  return dialog ?? (shadowHost ? hostOf(shadowHost) : element.ownerDocument.body);
}

/** Has a screen reader say something that happened at `origin`. Of a quick run it says the last. */
export function announce(origin: Element, text: string | (() => string)): void {
  const view = windowOf(origin);
  const host = hostOf(origin);
  const announcer = announcers.get(host) ?? createAnnouncer(host);
  announcers.set(host, announcer);
  const { region } = announcer;

  view.clearTimeout(announcer.timer);
  region.replaceChildren();
  if (!region.isConnected) host.append(region);
  announcer.timer = view.setTimeout(() => {
    const words = typeof text === 'string' ? text : text();
    // Orca drops text that is the same as the last that it was given.
    announcer.last = words === announcer.last ? `${words}\u00a0` : words;
    region.textContent = announcer.last;
    announcer.timer = view.setTimeout(() => region.remove(), LIFETIME);
  }, DELAY);
}
