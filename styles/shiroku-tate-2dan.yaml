version: 1
extends: a5-tate-3dan
description: 四六判, vertical, two tiers of 11 Q
page: {size: 四六判}
grid: {columns: 2, chars: 27, lines: 23}
folio: {position: head-outer, size: 10Q}
