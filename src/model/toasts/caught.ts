/** Where errors keep their words, best first. A server's answer says more than "Request failed". */
const FIELDS = [
  'message',
  'error_description',
  'errorMessage',
  'error',
  'errors',
  'detail',
  'title',
  'msg',
  'description',
  'data',
  'body',
  'reason',
  'cause',
  'statusText',
];

const DEEPEST = 6;

/** What a careless conversion leaves, or a server's error page. */
const NOISE = /^\s*($|\[object |<(!doctype|html))/i;

function search(value: unknown, outer: unknown[]): string | undefined {
  if (typeof value === 'string') return NOISE.test(value) ? undefined : value;
  if (!value || typeof value !== 'object') return;
  if (outer.includes(value) || outer.length > DEEPEST) return;
  const inside = (inner: unknown) => search(inner, [...outer, value]);
  const listed = (items: unknown[]) =>
    [...new Set(items.map(inside))].filter(Boolean).join('; ') || undefined;
  if (Array.isArray(value) || value instanceof Set) return listed([...value]);

  const fields = value as Record<string, unknown> & { response?: { data?: unknown } };
  let text = inside(fields.response?.data);
  // A validator's error, as in Standard Schema. Zod's own `message` is these as JSON.
  if (Array.isArray(fields.issues)) text ??= inside(fields.issues);
  for (const name of FIELDS) text ??= inside(fields[name]);
  // A form's errors come by field name.
  if (fields.errors && typeof fields.errors === 'object')
    text ??= listed(Object.values(fields.errors));
  if (text) return text;
  if (isFailedResponse(value)) return `HTTP ${value.status}`;
  // Such as a URL or a date. An error would give only the name of its class.
  return 'message' in value || !value.toString ? undefined : inside(value.toString());
}

/** The words that best tell a person what was caught, if it has any. */
export function textOf(caught: unknown): string | undefined {
  if (typeof caught === 'bigint' || Number.isFinite(caught)) return String(caught);
  try {
    return search(typeof caught === 'symbol' ? caught.description : caught, []);
  } catch {
    // A getter threw.
    return undefined;
  }
}

/** `fetch` resolves whatever the server answers. */
export function isFailedResponse(value: unknown): value is { status: number } {
  const { ok, status } = Object(value) as Record<string, unknown>;
  return ok === false && typeof status === 'number';
}
