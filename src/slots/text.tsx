import { Children, isValidElement, type ReactNode } from 'react';

export const isText = (node: unknown): node is string | number =>
  typeof node === 'string' || typeof node === 'number';

/** What React can render of a message. It throws on an error object, whose `message` is meant. */
export function renderable(node: unknown): ReactNode {
  if (Array.isArray(node)) return node.some(isForeign) ? node.map(renderable) : node;
  if (!isForeign(node)) return node as ReactNode;
  return 'message' in node && isText(node.message) ? node.message : undefined;
}

function isForeign(node: unknown): node is object {
  if (typeof node !== 'object' || node === null || isValidElement(node)) return false;
  // Portals, lazy nodes, promises and lists are React's own business.
  return !('$$typeof' in node || 'then' in node || Symbol.iterator in node);
}

/*
 * A browser's page translation replaces text nodes, and React goes on updating the old ones. Only
 * text that is the one child of an element is safe, as React sets that through the element.
 */

/** Children that are all text, as one string. */
export function asText(children: ReactNode): string | undefined {
  if (isText(children)) return `${children}`;
  if (!Array.isArray(children) || !children.some(isText)) return undefined;
  const isAllText = children.every((child) => isText(child) || child == null || child === false);
  return isAllText ? children.filter(isText).join('') : undefined;
}

/** Gives each run of text an element of its own, for where it will stand beside other nodes. */
export function wrapText(children: ReactNode): ReactNode {
  if (![children].flat().some(isText)) return children;
  const nodes: ReactNode[] = [];
  for (const child of Children.toArray(children)) {
    if (isText(child) && isText(nodes.at(-1))) nodes.push(`${nodes.pop()}${child}`);
    else nodes.push(child);
  }
  return nodes.map((node, index) => (isText(node) ? <span key={index}>{node}</span> : node));
}
