version: 1
description: A5, horizontal, two columns of 11 Q
page: {size: A5}
direction: horizontal
type: {size: 11Q}
grid: {columns: 2, chars: 21, lines: 44, pitch: 16H, gap: 2em}
kinsoku: {level: 4, hanging: false}
