# How the text of a book's PDF and the terms to find in it are brought to one spelling.
# Width, case, spaces and variant kanji (variants.yaml) are folded too.

# Radicals that some programs write for a kanji, each with that kanji. Unicode maps most of the
# Kangxi radicals itself, but none of these supplementary ones.
radicals: >-
  ⺎兀 ⺏尣 ⺐尢 ⺒巳 ⺓幺 ⺔彑 ⺖忄 ⺘扌 ⺙攵 ⺛旡 ⺞歺 ⺟母 ⺠民 ⺡氵 ⺢氺 ⺣灬 ⺦丬 ⺨犭 ⺫罒 ⺭礻
  ⺱罓 ⺲罒 ⺹耂 ⺼月 ⺾艹 ⻁虎 ⻂衤 ⻃覀 ⻄西 ⻆角 ⻉贝 ⻌辶 ⻍辶 ⻏阝 ⻑長 ⻒镸 ⻖阝 ⻗雨 ⻘青 ⻝食
  ⻞飠 ⻟飠 ⻡首 ⻣骨 ⻤鬼 ⻨麦 ⻩黄 ⻫斉 ⻭歯 ⻯竜 ⻱龜 ⻲亀 ⻳龟 ⼾戸 ⿊黒
# Characters that match each other.
alike: ["-‐‑‒–—―−─", "~〜∼", "'‘’′", '"“”〝〟″', "・·•=゠", ",、", "ケヶ", "カヵ", "iı", "/∕⁄", "〔【", "〕】"]
# Characters that are passed over.
ignored: "®™¨´ˆ˜ˇ˘˙˚¸¯˝"
# Other spellings to look for: a regular expression, in which 漢 is any kanji, and its replacement.
spellings:
  - ['(?<=[ァ-ヶー]{2}[ァ-ヶ])ー(?![ァ-ヶ])', '']            # サーバー, サーバ
  - ['(?<=[ァ-ヶー]{2}[カガサザタダナバパマヤャラワァアィリ])(?![ァ-ヶー])', ー]
  - ['(?<=[ァ-ヶ]{2}[サザタダバパ])ー(?=[ァ-ヶ]{3})', '']     # インターフェース
  - [ヴァ, バ]
  - [ヴィ, ビ]
  - [ヴェ, ベ]
  - [ヴォ, ボ]
  - [ヴ, ブ]
  - ['(?<=[ウ])ィ', イ]
  - ['(?<=[ェケゲセゼテデネベペメレ])イ(?=[ァ-ヶ])', ー]      # インタフェイス
  - ['(?<=\w)[・=](?=\w)', '']
  - ['(?<=[A-Za-z])-(?=[A-Za-z])', '']                        # also where a line ends at the hyphen
  - ['(?<=漢)[りきしみちびけ](?=漢)', '']                     # 取り扱い, 取扱い
  - ['(漢)々', '\1\1']
