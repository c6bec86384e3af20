# Character classes (JLReq 3.9.2, appendix A). A style moves characters with spacing.classes.
# Anything else is `ideograph`, or `western` if it is proportional Latin, Greek or Cyrillic.
version: 1
classes:
  opening: "‘“（〔［｛〈《「『【｟〘〖〝｢"  # cl-01
  closing: "’”）〕］｝〉》」』】｠〙〗〟〞｣"  # cl-02
  hyphen: "‐〜～゠"  # cl-03
  dividing: "！？‼⁇⁈⁉"  # cl-04
  middle_dot: "・：；･"  # cl-05
  full_stop: "。．｡"  # cl-06
  comma: "、，､"  # cl-07
  inseparable: "—―─⸺⸻…‥〳〴〵"  # cl-08
  iteration: "ヽヾゝゞ々〻〱〲"  # cl-09
  long_vowel: "ーｰ"  # cl-10
  small_kana: "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿｧｨｩｪｫｬｭｮｯ"  # cl-11
  prefix: "￥＄￡＃№"  # cl-12
  postfix: "℃￠％‰㏋ℓ㌃㌍㌔㌘㌢㌣㌦㌧㌫㌶㌻㍉㍊㍍㍑㍗㎎㎏㎜㎝㎞㎡㏄"  # cl-13
  ideographic_space: "　"  # cl-14
  circled: "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳㉑㉒㉓㉔㉕㉖㉗㉘㉙㉚㉛㉜㉝㉞㉟㊱㊲㊳㊴㊵㊶㊷㊸㊹㊺㊻㊼㊽㊾㊿❶❷❸❹❺❻❼❽❾❿"  # of cl-19, but solid with Latin: b②, ②15

# The width that counts in a line, in em, and where it lies in the glyph (JLReq 3.1.2).
bodies:
  opening: [0.5, end]
  closing: [0.5, start]
  full_stop: [0.5, start]
  comma: [0.5, start]
  middle_dot: [0.5, centre]
  "‐": [0.25, centre]
  "゠": [0.5, centre]

# Characters that Windows and JIS encode differently are drawn alike.
forms: {"—": "―", "～": "〜"}

# Marks that are not what they usually are, by what stands around them.
in_context:
  # An initial's period, a decimal point or a list number's: no end of a sentence (JLReq 3.1.3).
  period: '．(?:(?<=[0-9０-９A-Za-zＡ-Ｚａ-ｚ]．)(?=[0-9０-９])|(?<=[A-ZＡ-Ｚ]．)(?<![A-Za-zＡ-Ｚａ-ｚ]..)(?=.)|(?<=^[0-9０-９]．))'
  # Between the groups of a number.
  comma: '，(?<=[0-9０-９]，)(?=[0-9０-９]{3}(?![0-9０-９]))'
# Two or more of one of these make one unbroken rule.
dashes: "―—─"
