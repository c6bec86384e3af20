# Space between two characters, in em (JLReq 3.1, 3.8, appendices B, D and E). The first rule that
# matches holds; one without `before` or `after` matches any class on that side.
#   shrink: [step, down to]   stretch: [step, up to]   Lower steps are used up first.
#   stretch step 4 has no limit, and then also opens the gaps of steps 1 to 3.
# Besides those of classes.yaml there are `ideograph`, `western` (a letter or digit at the edge of
# a word), `mark` (Western punctuation there), `space` and `separator` (between vertical locators).
version: 1
groups:
  japanese: [ideograph, iteration, long_vowel, small_kana, circled]
  stops: [closing, full_stop, comma]
rules:
  - {before: [space], space: 0, shrink: [1, -0.06], stretch: [1, 0.25]}  # down to about a fifth of an em
  - {after: [space, separator], space: 0}
  - {before: [separator], space: 0, stretch: [4, 0]}
  - {before: [opening], after: [middle_dot], space: 0.25, shrink: [4, 0]}
  - {before: [opening], space: 0}
  - {before: [middle_dot], after: [middle_dot], space: 0.5, shrink: [4, 0]}
  - {before: [full_stop], after: [middle_dot], space: 0.75, shrink: [4, 0.5]}
  - {before: [comma], after: [middle_dot], space: 0.75, shrink: [4, 0.25]}
  - {after: [middle_dot], space: 0.25, shrink: [4, 0]}
  - {before: [middle_dot], after: [stops], space: 0.25, shrink: [4, 0]}
  - {before: [middle_dot], space: 0.25, shrink: [4, 0], stretch: [4, 0]}
  - {after: [stops], space: 0}
  - {before: [closing], after: [ideographic_space, mark], space: 0}
  - {before: [full_stop], space: 0.5, stretch: [4, 0]}
  - {before: [closing, comma], space: 0.5, shrink: [5, 0], stretch: [4, 0]}
  - {before: [ideographic_space], space: 0, stretch: [4, 0]}
  - {before: [dividing], after: [japanese, western, opening], space: question, stretch: [4, 0]}
  - {after: [opening], space: 0.5, shrink: [5, 0], stretch: [4, 0]}
  - {after: [hyphen, dividing], space: 0}
  - {before: [western], after: [circled], space: 0}
  - {before: [circled], after: [western], space: 0}
  - {before: [japanese], after: [western], space: latin, shrink: [6, 0.125], stretch: [2, 0.5]}
  - {before: [western], after: [japanese], space: latin, shrink: [6, 0.125], stretch: [2, 0.5]}
  - {before: [western, mark, prefix], after: [western, mark, postfix], space: 0}
  - {before: [inseparable], after: [inseparable], space: 0}
  - {before: [hyphen, dividing], space: 0, stretch: [4, 0]}
  - {after: [ideographic_space], space: 0, stretch: [4, 0]}
  - {space: 0, stretch: [3, 0.25]}
# Kept whole at the line end or dropped whole (JLReq 3.1.9): shrink steps 2 and 3.
line_end: {closing: 0.5, comma: 0.5, full_stop: 0.5, middle_dot: 0.25}
# Added before an opening bracket at line head: [first line, turnover], by pattern (JLReq 3.1.5).
bracket_patterns: {1: [0, 0], 2: [0.5, 0.5], 3: [-0.5, 0]}
# Classes that ruby may overhang (JLReq 3.3.8), besides kana.
ruby_overhang:
  before: [long_vowel, small_kana, inseparable, ideographic_space, opening, closing, comma, full_stop, middle_dot]
  after: [long_vowel, small_kana, inseparable, ideographic_space, closing, comma, full_stop, middle_dot]
