// What React Aria needs of a browser, and jsdom or happy-dom lacks. None of it acts in a browser.

/** Whether this is a test's DOM. happy-dom has `getAnimations`, though it animates nothing. */
export function isSimulated(): boolean {
  if (process.env.NODE_ENV === 'production' || typeof Element === 'undefined') return false;
  return !('getAnimations' in Element.prototype) || 'happyDOM' in globalThis;
}

/** React Aria's popover calls `CSS.escape`, and jsdom has no `CSS`. */
export function supplyCssEscape(): void {
  if (process.env.NODE_ENV === 'production' || globalThis.CSS) return;
  const escape = (text: string) =>
    text.replace(/^-?\d|[^\w\u0080-\uffff-]/g, (found) =>
      Array.from(found, (character) => `\\${character.charCodeAt(0).toString(16)} `).join(''),
    );
  // Code that finds `CSS` takes `supports` for granted.
  Object.assign(globalThis, { CSS: { escape, supports: () => false } });
}

let outerChange: Event | undefined;

function stopNestedChange(event: Event) {
  const isNested = outerChange && outerChange.eventPhase !== outerChange.NONE;
  if (isNested) event.stopImmediatePropagation();
  else outerChange = event;
}

/**
 * A date segment answers `selectionchange` by setting the selection. happy-dom reports that at
 * once, where a browser waits, and so the two would call each other without end.
 */
export function stopSelectionLoop(): void {
  if (isSimulated()) document.addEventListener('selectionchange', stopNestedChange, true);
}
