version: 1
description: A4, horizontal, one wide column for KWIC lines and tables
page: {size: A4}
type: {size: 11Q}
grid: {columns: 1, chars: 64, lines: 63, pitch: 16H}
running_head: {rule: true}
