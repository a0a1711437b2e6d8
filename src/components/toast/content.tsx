import { isValidElement, type ReactNode } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useStrings } from '../../intl/strings.js';
import { toastStrings } from '../../intl/toastStrings.js';
import { textOf } from '../../model/caught.js';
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

/** As in `['Saved ', 3, ' files']`. Other lists of strings are lists of messages. */
const isSentence = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.every(isText) && value.some((part) => /^\s|\s$/.test(`${part}`));

/** What React can render of anything at all. */
export function readNode(value: unknown): ReactNode {
  if (value == null || typeof value === 'boolean') return undefined;
  if (typeof value === 'string') return value.trim() ? value : undefined;
  try {
    if (isNode(value)) return value as ReactNode;
    if (isSentence(value)) return value.join('');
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
