# The words of locators. docs/locators.md has the grammar that they go into.

# Volumes that are one character: 上12, 別巻3.
volumes: 上中下別
# A number with one of these names a division that counts its own pages: 第2部15.
divisions: [分冊, 冊, 部, 編, 篇, 輯, 集, 号]
# A word that ends in one of these is the name of a volume: 資料編12.
named_volumes: 編篇巻冊
# Any short word without hiragana may name a part (図3, 付-1). So may these, even before a space.
parts: [図, 表, 付, 附, 付録, 附録, 付表, 付図, 別表, 別図, 口絵, 図版, 写真, 地図, 資料, 史料, 補遺, 解説, 解題,
        年表, 注, 註, 例, 式, 問, コラム, まえがき, 前書き, はしがき, はじめに, あとがき, 後書き, おわりに,
        とびら, 見返し, 折込み, 折り込み, §, §§, ¶, fig, figs, figure, pl, plate, tab, table, map, app,
        appendix, ch, chap, chapter, sec, section, art, "no", fol, col, eq, para]
# These qualify a number, and name no part: 約12, 同12.
not_parts: [約, 同, 他, 自, 至, 及, 又, 参照, see, cf, ca, and, to, vol]
# What is counted, where that is not pages: 第3章, 709条2項.
units: 編部章節款条項号段首番話句回
# Words for "page", which do not print.
before_page: [pages, page, pp, p, 頁, ページ]
after_page: [頁, ページ, ぺージ]
