import { ancestryOf, windowOf } from '../dom/element.js';
import { insert } from './layers.js';
import { ANNOUNCER_MARK } from './libraries.js';

/** Screen readers miss what a live region holds as it arrives, so the text follows it. */
const DELAY = 100;
/** Then the text goes, so that nobody comes upon it while reading the page. */
const LIFETIME = 5000;

const MODAL = 'dialog[open], [aria-modal=true]';
const UNSEEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';

/**
 * Orca drops words that are the same as its last, so every other repeat needs an unseen space. The
 * function that this makes says which. It remembers a checksum, and none of an app's words.
 */
export function trackRepeats(): (words: string) => boolean {
  let last: number | undefined;
  return (words) => {
    const checksum = [...words].reduce((sum, each) => (sum * 31 + each.codePointAt(0)!) % 1e9, 0);
    const needsSpace = checksum === last;
    last = needsSpace ? undefined : checksum;
    return needsSpace;
  };
}

const needsSpace = /* @__PURE__ */ trackRepeats();

/** The latest announcement's region. A newer one takes its place. */
let latest: WeakRef<Element> | undefined;

/** Has a screen reader say something that happened at `origin`. Of a quick run it says the last. */
export function announce(origin: Element, text: string | (() => string)): void {
  const { document, setTimeout } = windowOf(origin);
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.setAttribute(ANNOUNCER_MARK, 'true');
  region.style.cssText = UNSEEN;
  latest?.deref()?.remove();
  const own = (latest = new WeakRef(region));
  // These silence whatever is outside them. Other modals hide only what was there as they opened.
  const isModal = (each: Element) => each.matches(MODAL) || each === document.fullscreenElement;
  insert(region, ancestryOf(origin).find(isModal) ?? document.body);

  setTimeout(() => {
    if (!region.isConnected) return;
    const words = typeof text === 'string' ? text : text();
    region.textContent = needsSpace(words) ? `${words}\u00a0` : words;
  }, DELAY);
  removeLater(own, setTimeout);
}

/** Apart from `announce`, so that the timer holds neither the origin nor the text. */
function removeLater(region: WeakRef<Element>, setTimeout: Window['setTimeout']) {
  setTimeout(() => region.deref()?.remove(), LIFETIME);
}
