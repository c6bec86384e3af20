version: 1
extends: a5-text
type: {size: 11Q}
grid: {columns: 2, chars: 21, lines: 36, pitch: 19.5H, rule: 0.1mm}
kinsoku: {nobr: ['第\d+巻']}
spacing: {hyphenate: true}
gaiji: {"\uE000": {image: gaiji.png}}
running_head: {odd: "{title}"}
proof: {functions: true}
