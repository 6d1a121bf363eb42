/** Keeps the last results, for the pages of a site share their scripts. */
export function memoize<Key, Value>(compute: (key: Key) => Value, size = 500): (key: Key) => Value {
  const results = new Map<Key, Value>()
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= size) results.delete(results.keys().next().value!)
      results.set(key, compute(key))
    }
    return results.get(key)!
  }
}
