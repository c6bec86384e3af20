# Characters that are taken for one another. Each pair is the slip, then what was meant.
# A kanji and the katakana that it looks like; either may stand in place of the other.
kanji: 力カ 工エ 口ロ 夕タ 二ニ 八ハ 卜ト 一ー 千チ 才オ
# A hiragana and its katakana; likewise.
kana: へヘ べベ ぺペ りリ
# Cyrillic and Greek letters among Latin ones.
foreign: АA ВB СC ЕE НH КK МM ОO РP ТT ХX аa сc еe оo рp хx ΑA ΒB ΕE ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo
# What is typed for the long-vowel mark.
dashes: "-－−‐―—─"
