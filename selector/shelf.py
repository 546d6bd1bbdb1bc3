"""A bounded store in memory."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Item = TypeVar("Item")


class Shelf(Generic[Item]):
    """Holds items up to a count and a total size, and drops those unused for longest.

    The newest always stays, whatever its size.
    """

    def __init__(self, most_items: int, most_size: int, size_of: Callable[[Item], int]) -> None:
        self._most_items, self._most_size, self._size_of = most_items, most_size, size_of
        self._items: OrderedDict[Hashable, Item] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Item | None:
        """The item under a key, if it is still held."""
        with self._lock:
            if key in self._items:
                self._items.move_to_end(key)
            return self._items.get(key)

    def put(self, key: Hashable, item: Item) -> Item:
        """Hold an item, and return it."""
        with self._lock:
            self._items[key] = item
            self._items.move_to_end(key)
            while len(self._items) > 1 and (
                len(self._items) > self._most_items
                or sum(map(self._size_of, self._items.values())) > self._most_size
            ):
                self._items.popitem(last=False)
        return item

    def drop(self, key: Hashable) -> None:
        """Forget an item, if it is held."""
        with self._lock:
            self._items.pop(key, None)
