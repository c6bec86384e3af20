version: 1
description: A5, horizontal, one column of 13 Q for running text
page: {size: A5}
type: {size: 13Q}
grid: {columns: 1, chars: 34, lines: 29, pitch: 23H, balance: false}
running_head: {odd: "{group}", even: "{title}"}
entries: {continued: none}
