/** A type can be declared only once, so each later use gets the first. */
export function once<Key, Type>(known: Map<Key, Type>, key: Key, declare: () => Type): Type {
  const type = known.get(key) ?? declare();
  known.set(key, type);
  return type;
}
