version: 1
description: A4, horizontal, three columns of 12 Q with rules and thumb tabs
page: {size: A4}
type: {size: 12Q}
grid: {columns: 3, chars: 18, lines: 56, pitch: 18H, gap: 2em, rule: 0.1mm}
running_head: {rule: true, size: 10Q}
folio: {position: foot-centre}
thumbs: {show: true}
