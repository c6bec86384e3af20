"""The order of the records: each heading where it first occurs."""

from sakuin.collate.order import Order

order = Order((), by_reading=False)
