version: 1
extends: shiroku-2col
description: 文庫, horizontal, two columns of 9.5 Q
page: {size: 文庫, head: 16mm}
type: {size: 9.5Q}
grid: {columns: 2, chars: 17, lines: 35, pitch: 14H, gap: 1.5em}
paragraphs: {entry: {turnover: 1.5}}
running_head: {size: 8Q, gap: 3mm}
folio: {size: 9Q}
