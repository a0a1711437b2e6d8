import { isValidElement } from 'react';
import { refOf } from '../hooks/refOf.js';
import { isPart } from '../slots/definePart.js';

/** Data that is larger or deeper than this, as in a circle, counts as changed. */
const MOST_ITEMS = 10_000;
const DEEPEST = 20;

const isPlain = (value: object) =>
  Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

function collect(value: unknown, items: unknown[], depth: number): unknown {
  if (typeof value !== 'object' || !value) return items.push(value);
  if (depth > DEEPEST || items.length > MOST_ITEMS) return items.push({});

  if (isValidElement(value)) {
    // An app's own component may read more than its props, so it renders whenever its parent does.
    if (typeof value.type !== 'string' && !isPart(value.type)) return items.push(value);
    items.push(value.type, value.key, refOf(value));
    return collect(value.props, items, depth + 1);
  }
  if ('current' in value) return items.push(value, value.current);
  if (isDate(value)) return items.push(value.calendar.identifier, `${value}`);
  if (!isPlain(value)) return items.push(value);

  const keys = Object.keys(value);
  items.push(Array.isArray(value), keys.length);
  for (const key of keys) {
    if (items.push(key) > MOST_ITEMS) return items.push({});
    collect(value[key as keyof object], items, depth + 1);
  }
}

function isDate(value: object): value is { calendar: { identifier: string } } {
  return 'calendar' in value && 'compare' in value;
}

/**
 * Props as a flat list, which is equal item by item if they have the same content. It is a copy, so
 * an array that is changed in place counts as changed. Functions and instances go by identity.
 */
export function contentOf(props: object): unknown[] {
  const items: unknown[] = [];
  collect(props, items, 0);
  return items;
}
