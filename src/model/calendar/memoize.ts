/** A function that keeps its results, and starts afresh once it holds `most` of them. */
export function memoize<K, V>(find: (key: K) => V, most = 2000): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= most) known.clear();
      known.set(key, find(key));
    }
    return known.get(key)!;
  };
}
