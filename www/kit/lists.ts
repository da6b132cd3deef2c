// Lists that are kept under keys.

/** Adds an item to the list under `key`, which need not exist yet. */
export function addToList<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
