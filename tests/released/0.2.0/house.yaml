version: 1
extends: a5-2col
page: {size: A6}
grid: {columns: 2, chars: 14, lines: 20}
sort: {qualifiers: tie}
exchange: {paragraph_styles: {entry-1: 索引本文}}
