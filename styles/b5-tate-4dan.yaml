version: 1
extends: a5-tate-3dan
description: B5, vertical, four tiers, with heads and kanji folios in the fore-edge
page: {size: B5}
grid: {columns: 4, chars: 18, lines: 33}
folio: {position: fore-edge, numerals: kanji, size: 10Q}
running_head: {position: fore-edge}
vertical: {numbers: kanji}
