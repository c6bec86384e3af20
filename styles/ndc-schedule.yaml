version: 1
description: A5, one column, for the schedule of the Nippon Decimal Classification
page: {size: A5}
type: {size: 12Q}
grid: {columns: 1, chars: 38, lines: 37, pitch: 19H, balance: false}
running_head: {rule: true}
entries: {continued: none}
