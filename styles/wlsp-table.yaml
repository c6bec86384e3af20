version: 1
description: B5, two columns, for the main table of the 分類語彙表
page: {size: B5}
type: {size: 12Q}
grid: {columns: 2, chars: 24, lines: 46, pitch: 19H, gap: 2em, rule: 0.1mm}
spacing: {justify: false}
running_head: {rule: true}
