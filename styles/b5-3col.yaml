version: 1
description: B5, horizontal, three columns of 11 Q with rules
page: {size: B5}
type: {size: 11Q}
grid: {columns: 3, chars: 17, lines: 54, pitch: 16H, gap: 2em, rule: 0.1mm}
running_head: {rule: true}
