# How likely an indexer is to list a page. The weights of its signs are added, as log odds.
pages:
  any: 1.0
  pages: -1.0
  mentions: 0.7
  first: 0.7
  set_off: 2.5
  heading: 1.0
  whole_heading: 1.0
  defined: 1.0
  in_compound: -1.0
  in_part: -1.5
  spelt_otherwise: -0.5
# --best takes a term's likeliest page, and any other with this score.
best: 0.5
# What follows a term, as regular expressions.
wording:
  defined: '[」』”]?\s?(?:[（(][^）)]{1,30}[）)]\s?)?(?:とは|と(?:い[ういわっ]|言[ういわ]|[呼よ][ぶびばん]|称[すしさ]|名付|定義))'
  glossed: '[」』”]?\s?[（(]'
  topic: '[」』”]?\s?(?:は|について|[:：])'
# How likely a phrase is to be a heading.
terms:
  any: -4
  mentions: 0.7
  set_off: 2
  heading: 1
  defined: 1
  short: -2
