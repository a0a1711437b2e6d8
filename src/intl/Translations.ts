/** A family's strings by language. Each family has its own, so that an app ships only what it uses. */
export type Translations<T> = Record<string, T> & { en: T };
