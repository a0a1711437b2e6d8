import { isValidElement, type ReactNode } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { textOf } from '../../model/toasts/caught.js';
import { isText } from '../../slots/text.js';

function Unreadable() {
  return useStrings(toastStrings, useLocale().locale)('somethingWentWrong');
}

/** Stands for something that has no words, in the language of the place where it shows. */
export const UNREADABLE: ReactNode = <Unreadable />;

/** Elements, portals, lazy nodes and promises, which are React's to render. */
export function isNode(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isValidElement);
  return typeof value === 'object' && !!value && ('$$typeof' in value || 'then' in value);
}

const isNothing = (value: unknown) => value == null || typeof value === 'boolean';

/** The words of a list: a sentence, as in `['Saved ', 3, ' files']`, or else several messages. */
function readItems(list: unknown[]): ReactNode {
  const items = list.filter((item) => !isNothing(item));
  if (!items.length) return undefined;
  if (!items.every(isText)) return textOf(items) ?? UNREADABLE;
  const parts = items.map(String);
  return parts.some((part) => /^\s|\s$/.test(part)) ? parts.join('') : textOf(parts);
}

/** What React can render of anything at all. */
export function readNode(value: unknown): ReactNode {
  if (isNothing(value)) return undefined;
  if (typeof value === 'string') return value.trim() ? value : undefined;
  try {
    if (isNode(value)) return value as ReactNode;
    if (Array.isArray(value)) return readItems(value);
  } catch {
    return UNREADABLE;
  }
  return textOf(value) ?? UNREADABLE;
}

/** The same for JSX children, whose lists are always run together. */
export function readChildren(children: unknown): ReactNode {
  if (!Array.isArray(children)) return readNode(children);
  return children.every(isText) ? children.join('') : children;
}
