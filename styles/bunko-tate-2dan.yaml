version: 1
extends: shiroku-tate-2dan
description: 文庫, vertical, two tiers of 10 Q
page: {size: 文庫, head: 16mm}
type: {size: 10Q}
grid: {columns: 2, chars: 23, lines: 22, pitch: 15.5H}
running_head: {size: 8Q, gap: 3mm}
folio: {size: 9Q}
