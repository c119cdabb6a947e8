import { computed, type ReadonlySignal } from '@preact/signals';

export function isSameList(one: readonly unknown[], other: readonly unknown[] | undefined): boolean {
  return one.length === other?.length && one.every((item, at) => Object.is(item, other[at]));
}

/** A computed list that stays the same object, and so wakes no reader, while the parts of its items are the same. */
export function steadyList<Item>(
  compute: () => readonly Item[],
  partsOf: (item: Item) => readonly unknown[] = (item) => [item],
): ReadonlySignal<readonly Item[]> {
  let last: { list: readonly Item[]; parts: readonly unknown[] } | undefined;
  return computed(() => {
    const list = compute();
    const parts = list.flatMap(partsOf);
    if (!last || !isSameList(parts, last.parts)) last = { list, parts };
    return last.list;
  });
}
