# Vertical setting (JLReq 3.1.1), on top of the font's own `vert` glyphs.
# A style adds to `forms` with vertical.forms. The text still copies as it was typed.
version: 1
forms:
  "“": "〝"
  "”": "〟"
  "‘": "「"
  "’": "」"
  "，": "、"
  "．": "。"
  ",": "、"
  "｢": "「"
  "｣": "」"
  "､": "、"
  "｡": "。"
  "ｰ": "ー"
# Turned a quarter if the font has no vertical glyph for them.
turned: "→←↑↓⇒⇔↔⇨⇦−－＝≠≒≡≦≧＜＞≪≫⊂⊃⊆⊇∈∋‐〜～ー―…‥＿￣｜‖─━（）〔〕［］｛｝〈〉《》「」『』【】｟｠〘〙〖〗："
kanji_digits: {"0": 〇, "1": 一, "2": 二, "3": 三, "4": 四, "5": 五, "6": 六, "7": 七, "8": 八, "9": 九, ".": ・}
