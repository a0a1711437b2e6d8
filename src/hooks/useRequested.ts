import { useEffect, useState } from 'react';
import { ANSWER_TIMEOUT } from '../model/store/Requests.js';

interface Requests<T> {
  /** The key of the parent's value at the last render. */
  key: string;
  /** The keys that are yet to be answered, oldest first. */
  open: string[];
  last?: { value: T };
  /** Whether no render has gone by since the last request. */
  isFresh?: boolean;
  /** Whether the parent's last answer came in the very next render. Its silence is then a refusal. */
  isPrompt?: boolean;
}

function hear<T>(requests: Requests<T>, key: string): Requests<T> {
  const { open, isFresh, isPrompt } = requests;
  if (key === requests.key) return { ...requests, isFresh: false };
  const index = open.indexOf(key);
  // A value that nobody asked for is the parent's own, and settles every request.
  if (index < 0) return { key, open: [], isPrompt };
  const rest = open.slice(index + 1);
  return { key, open: rest, last: requests.last, isPrompt: isFresh && !rest.length };
}

/**
 * A parent's value, or the last one asked for while a late answer may still come. A field that
 * edits what it shows would otherwise start each edit from the same old value.
 */
export function useRequested<T>(value: T, keyOf: (value: T) => string): [T, (next: T) => void] {
  const key = keyOf(value);
  const [stored, setRequests] = useState<Requests<T>>({ key, open: [] });
  const requests = stored.isFresh || stored.key !== key ? hear(stored, key) : stored;
  if (requests !== stored) setRequests(requests);

  const { open, last, isPrompt } = requests;
  useEffect(() => {
    if (!open.length) return;
    const timer = setTimeout(() => setRequests((now) => ({ ...now, open: [] })), ANSWER_TIMEOUT);
    return () => clearTimeout(timer);
  }, [open]);

  const request = (next: T) =>
    setRequests((now) => ({
      ...now,
      open: [...now.open, keyOf(next)],
      last: { value: next },
      isFresh: true,
    }));
  // A granted request keeps its identity, as a field drops what is half typed for a new object.
  const showsLast = last && ((open.length > 0 && !isPrompt) || keyOf(last.value) === key);
  return [showsLast ? last.value : value, request];
}
