/** Orders text by code unit, so that output is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function increment<K>(counts: Map<K, number>, key: K, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

/** Entries from the highest count down; ties go by key, so the order never depends on insertion. */
export function mostFirst<K extends string>(counts: Iterable<[K, number]>): [K, number][] {
  return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
}

/** A copy from the highest score down; ties go by path. */
export function rankBy<T extends { path: string }>(items: Iterable<T>, score: (item: T) => number): T[] {
  return Array.from(items, (item) => ({ item, value: score(item) }))
    .sort((a, b) => b.value - a.value || compareText(a.item.path, b.item.path))
    .map(({ item }) => item);
}

export function sum<T>(items: Iterable<T>, valueOfItem: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOfItem(item);
  return total;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Everything that can be reached from `start`, itself included. */
export function reachableFrom<T>(start: T, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set([start]);
  for (const item of reached) for (const each of next(item)) reached.add(each);
  return reached;
}

export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as V;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

/** As `memoize`, for a key such as a syntax tree or a project, whose answer goes when it does. */
export function memoizeWeakly<K extends object, V extends object>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** Computes on first use. */
export function lazy<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}
