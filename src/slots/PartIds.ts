import type { RefCallback } from 'react';

export type Ids<K extends string> = Partial<Record<K, string>>;

/**
 * Finds the ids of optional parts, for ARIA attributes to point at. Until it publishes any, its
 * owner renders those that it expects, so that the usual case needs no second render.
 */
export class PartIds<K extends string> {
  readonly #found: Ids<K> = {};
  #shown?: Ids<K>;

  constructor(private readonly publish: (ids: Ids<K>) => void) {}

  /** Takes in the ids of each committed render. */
  sync(shown: Ids<K> | undefined = this.#shown): void {
    this.#shown = shown;
    if (!shown) return;
    const names = Object.keys({ ...shown, ...this.#found }) as K[];
    if (names.some((name) => this.#found[name] !== shown[name])) {
      this.publish((this.#shown = { ...this.#found }));
    }
  }

  refFor(name: K): RefCallback<Element> {
    return (element) => {
      this.#found[name] = element?.id;
      const shown = this.#shown;
      if (!shown) return;
      // A ref that changes identity is cleared and set again in one commit, which is no change.
      if (!element) queueMicrotask(() => this.sync());
      else if (shown[name] !== element.id) this.publish((this.#shown = { ...this.#found }));
    };
  }
}
