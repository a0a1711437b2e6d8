import { isFailedResponse, textOf } from '../../model/toasts/caught.js';
import { warn } from '../../model/props/warn.js';
import { readNode, UNREADABLE } from './content.js';

export interface Outcome {
  status: 'success' | 'error';
  /** Without one, the toast closes. */
  message: unknown;
}

const format = (message: unknown, result: unknown): unknown =>
  typeof message === 'function' ? message(result) : message;

/** Waits for some work, and then for the message that tells of it. It never rejects. */
export async function outcomeOf(
  work: unknown,
  messages: { success?: unknown; error?: unknown },
): Promise<Outcome> {
  try {
    const value: unknown = await (typeof work === 'function' ? work() : work);
    if (isFailedResponse(value)) throw value;
    return { status: 'success', message: await format(messages.success, value) };
  } catch (caught) {
    let message: unknown = null;
    try {
      if (messages.error != null) message = await format(messages.error, caught);
    } catch (mistake) {
      warn('toast.promise', `error threw (${textOf(mistake)}). It may be given anything.`);
      message = undefined;
    }
    // A function that expected another kind of error must not hide the failure.
    if (message === undefined) message = readNode(caught) ?? UNREADABLE;
    return { status: 'error', message };
  }
}
