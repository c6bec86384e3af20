"""Readings and filing orders. docs/order.md describes them."""

from sakuin.collate.collation import Collation
from sakuin.collate.collator import Collator, Heading, sort_key
from sakuin.collate.order import Order
from sakuin.collate.variants import fold_variants

__all__ = ["Collation", "Collator", "Heading", "Order", "fold_variants", "sort_key"]
