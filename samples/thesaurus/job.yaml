# Only UF, BT and RT are typed. USE, NT and the other side of each RT are generated.
version: 1
inputs: [terms.csv]
kind: thesaurus
style: b5-3col
title: 印刷用語シソーラス
