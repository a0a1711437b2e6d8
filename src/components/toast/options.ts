import { readChoice, readFinite, readNumber } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';
import { textOf } from '../../model/toasts/caught.js';
import { isText } from '../../slots/text.js';
import { isNode, readNode, UNREADABLE } from './content.js';
import type { ToastAction, ToastContent, ToastOptions } from './types.js';

type Fields = Record<string, unknown>;

const STATUSES = ['success', 'error', 'warning', 'info', 'loading'] as const;
const CONTENT = /^(title|description|data|icon|action|cancel|children)$/;
const SETTING =
  /^(id|status|progress|timeout|hasCountdown|hasCloseButton|onClose|onExited|size|color|variant|classNames?|style|(aria|data)-.+)$/;
/** Fields that errors and responses have, and options never do. */
const FOREIGN = [
  ...['message', 'msg', 'errorMessage', 'error_description', 'error', 'errors', 'detail', 'reason'],
  ...['cause', 'stack', 'code', 'statusCode', 'statusText', 'response', 'body', 'instance'],
  'issues',
];

const DEFAULT_TIMEOUT = 5000;

export function timeoutOf({ timeout, action, cancel, status, progress = 1 }: ToastContent): number {
  const isWorking = status === 'loading' || progress < 1;
  return timeout ?? (action || cancel || isWorking ? 0 : DEFAULT_TIMEOUT);
}

export function readProgress(progress: unknown): number | undefined {
  // A size that is 0 or not yet known gives NaN or Infinity, and the work is still under way.
  if (typeof progress === 'number' && !Number.isFinite(progress)) return 0;
  const share = readFinite(progress);
  if (share === undefined) return;
  // An estimate may run a little over. A percentage runs far over.
  if (share >= 2) warn('Toast', 'progress goes from 0 to 1. Divide a percentage by 100.');
  return Math.min(Math.max(share, 0), 1);
}

export const readId = (id: unknown): string | undefined =>
  isText(id) && id !== '' ? `${id}` : undefined;

const readFunction = (value: unknown) => (typeof value === 'function' ? value : undefined);

function readAction(action: unknown) {
  const { label, onAction } = Object(action) as ToastAction;
  const node = readNode(label);
  if (node === undefined || node === UNREADABLE) return;
  return { ...(action as object), label: node, onAction: readFunction(onAction) };
}

/** Here alone `null` is a choice: no icon. */
function readIcon(icon: unknown) {
  if (icon === null || icon === false) return null;
  return isText(icon) || isNode(icon) ? icon : undefined;
}

const READERS: Record<string, (value: unknown) => unknown> = {
  title: readNode,
  description: readNode,
  icon: readIcon,
  slot: (slot) => slot,
  status: (status) => readChoice(status, STATUSES),
  action: readAction,
  cancel: readAction,
  progress: readProgress,
  style: (style) => (typeof style === 'object' ? (style ?? undefined) : readFunction(style)),
  timeout: readNumber,
  id: readId,
  onClose: readFunction,
  onExited: readFunction,
  onOpenChange: readFunction,
};

/** Options or props that are safe to use. Those that are `null` or of no use become `undefined`. */
export function repair<T extends object>(options: T): T {
  const entries = Object.entries(options).map(([name, value]: [string, unknown]) => [
    name,
    Object.hasOwn(READERS, name) ? READERS[name]!(value) : (value ?? undefined),
  ]);
  return Object.fromEntries(entries) as T;
}

/** Data holds no functions and no elements. */
function holdsCode({ title, description, action, cancel, onClose }: Fields): boolean {
  const hasAction = [action, cancel].some((each) => readAction(each)?.onAction);
  return hasAction || !!readFunction(onClose) || [title, description].some(isNode);
}

/** Whether something that is given as options is not, say, an error. */
function mayBeOptions(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value || Array.isArray(value) || isNode(value)) return false;
  const fields = value as Fields;
  return (
    holdsCode(fields) || !(FOREIGN.some((name) => name in fields) || readNumber(fields.status))
  );
}

/** A message may be any record at all, so to count as options it must look like nothing else. */
function isSurelyOptions(value: unknown): value is Fields {
  if (!mayBeOptions(value)) return false;
  if (holdsCode(value)) return true;
  const { status, action, cancel } = value;
  const names = Object.keys(value);
  return (
    names.some((name) => CONTENT.test(name)) &&
    names.every((name) => CONTENT.test(name) || SETTING.test(name)) &&
    (!status || !!readChoice(status, STATUSES)) &&
    [action, cancel].every((each) => !each || typeof each === 'object')
  );
}

/** The options that a message stands for. Of a foreign object, only the words are taken. */
export function readMessage(message: unknown): ToastOptions {
  try {
    if (isSurelyOptions(message)) return repair(message);
    const { title, detail, description, message: words } = Object(message) as Fields;
    if (typeof title === 'string' && !words) {
      const explanation = textOf(detail ?? description);
      if (explanation) return { title, description: explanation };
    }
    return { title: readNode(message) };
  } catch {
    return { title: UNREADABLE };
  }
}

/** Reads an argument that should be options. If it is something caught, its words go in `place`. */
export function readOptions(options: unknown, place: 'title' | 'description'): ToastOptions {
  try {
    if (mayBeOptions(options)) return repair(options);
  } catch {
    return {};
  }
  // A number is the index that `forEach(toast)` passes.
  const words = typeof options === 'number' ? undefined : readNode(options);
  return words === undefined || words === UNREADABLE ? {} : { [place]: words };
}
