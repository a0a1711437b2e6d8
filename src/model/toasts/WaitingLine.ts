const firstOf = (ids: Iterable<string>): string | undefined => ids[Symbol.iterator]().next().value;

/** The toasts that are not on screen. Adding, finding and removing one takes no search. */
export class WaitingLine<T extends { isUrgent?: boolean }> {
  #all = new Map<string, T>();
  /** Those that gave their place to an urgent one. They are the first to show again. */
  readonly #displaced = new Set<string>();
  readonly #urgent = new Set<string>();
  /** The urgent ones that have not been on screen since they were raised. */
  readonly #unseen = new Set<string>();

  get size(): number {
    return this.#all.size;
  }

  get next(): string | undefined {
    return firstOf(this.#displaced) ?? firstOf(this.#all.keys());
  }

  get nextUrgent(): string | undefined {
    return firstOf(this.#urgent);
  }

  get nextUnseen(): string | undefined {
    return firstOf(this.#unseen);
  }

  ids(): Iterable<string> {
    return this.#all.keys();
  }

  get(id: string): T | undefined {
    return this.#all.get(id);
  }

  isDisplaced(id: string): boolean {
    return this.#displaced.has(id);
  }

  /** Adds a toast at the end. One that is there keeps its turn. */
  add(id: string, content: T): void {
    this.#all.set(id, content);
    for (const ids of [this.#urgent, this.#unseen]) {
      if (content.isUrgent) ids.add(id);
      else ids.delete(id);
    }
  }

  addFirst(toasts: readonly { id: string; content: T }[]): void {
    this.#all = new Map([...toasts.map(({ id, content }) => [id, content] as const), ...this.#all]);
    for (const { id, content } of toasts) this.add(id, content);
  }

  addDisplaced(id: string, content: T): void {
    this.add(id, content);
    this.#displaced.add(id);
    this.#unseen.delete(id);
  }

  /** Removes a toast, and returns it if it was there. */
  take(id: string): T | undefined {
    const content = this.#all.get(id);
    for (const ids of [this.#all, this.#displaced, this.#urgent, this.#unseen]) ids.delete(id);
    return content;
  }
}
