version: 1
description: 四六判, horizontal, two columns of 10 Q
page: {size: 四六判}
type: {size: 10Q}
grid: {columns: 2, chars: 19, lines: 41, pitch: 15H, gap: 2em}
folio: {position: head-outer, size: 10Q}
