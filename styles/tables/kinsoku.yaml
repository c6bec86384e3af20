# Line-breaking prohibitions (JLReq 3.1.7, 3.1.8, 3.1.10, appendix C.3).
# Each rule names classes of classes.yaml, or characters, and the level from which it applies.
version: 1
line_head:
  - {level: 1, classes: [closing, full_stop, comma], characters: ")]},.»ﾞﾟ゛゜"}
  - {level: 2, classes: [dividing, postfix], characters: "：；ヽヾゝゞ〻〱〲!?:;°′″", except: "％"}
  - {level: 3, classes: [hyphen, middle_dot, postfix], characters: "%–"}
  - {level: 4, classes: [iteration, long_vowel, small_kana]}
line_end:
  - {level: 1, classes: [opening], characters: "([{«"}
  - {level: 2, classes: [prefix]}
pairs:
  - {level: 1, pairs: [〳〵, 〴〵]}
  - {level: 2, pairs: ["——", "――"]}
  - {level: 3, pairs: [……, ‥‥]}
# Classes that may hang outside the measure (JLReq 3.8.2).
hanging: [comma, full_stop]
# A number or a range is never split, whatever its digits.
unbroken:
  - '(?<![0-9０-９])[0-9０-９]+(?:[-–〜～－−.,．][0-9０-９]+)+|[０-９]{2,}'
  - '[Ａ-Ｚａ-ｚ]{2,}'
  - '[A-Za-z][①-⑳]|[①-⑳][0-9]'
