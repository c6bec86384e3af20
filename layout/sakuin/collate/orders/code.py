"""By the code points of the written form."""

from sakuin.collate.order import Order

order = Order((lambda text, reading, collation: text,), by_reading=False)
