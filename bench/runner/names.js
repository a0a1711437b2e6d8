/** A test for the names in a comma-separated flag. Without the flag, every name passes. */
export function matcher(kind, flag, known) {
  if (flag === undefined) return () => true;
  const names = flag.split(',');
  assertKnown(kind, names, known);
  return (name) => names.includes(name);
}

export function assertKnown(kind, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(`"${unknown}" is not one of the ${kind}: ${[...new Set(known)].join(', ')}.`);
}

export function namesOf(items) {
  return items.map(({ name }) => name);
}
