# The weights of signs, which are added up as log odds. `any` is where the sum starts.
# `python tests/bench/books.py --fit` fits them to the indexes of real books.

# How likely an indexer is to list a page for a term.
pages:
  any: 0.2
  pages: -1.3            # times the logarithm of the number of pages that have the term
  mentions: 0.5          # times the logarithm of their number on this page
  first: 1.0             # the first page that has it, and the first that has it as a word by itself
  first_marked: 0.4      # the first on which it is set off, in a heading or defined
  follows: -0.2          # the page before has it too
  prelims: -0.6
  set_off: 1.9           # in bold, gothic or colour, unlike the words around it
  heading: 0.8
  whole_heading: 0.7     # it is at least half of that heading
  opens_paragraph: 0.4
  glossed: 1.3           # this and the next: see `wording`
  quoted: 1.6
  # These count only if they are true of every mention on the page.
  refers: -1.3           # see `wording`
  small: -1.3            # in a note or a caption
  in_compound: -0.8      # 京都 in 京都大学
  spelt_otherwise: -0.8
  in_part: -0.9          # a surname alone, or a phrase's words near each other
  # Not fitted: the books at hand show their terms in type too, as a plainer book does not.
  defined: 1.0           # see `wording`

# --best takes a term's likeliest page, and any other with this score.
best: 0.5

# How likely a phrase is to be a heading. Signs of the same name are as above.
terms:
  any: -3.3
  once: -0.4
  set_off: 1.6
  heading: 1.4
  opens_paragraph: 0.6
  glossed: 0.9
  quoted: 0.7
  small: -1.3
  katakana: 0.8
  capitals: 0.8          # two or more
  identifier: 1.7        # a name in a program, such as page_size or find()
  short: -3.0            # one kanji, or two letters
  digits: -1.2
  adverbial: -1.1        # with a word such as 場合 or 以上
  suffixed: -0.3
  among_latin: -1.8      # always next to another Latin word
  latin_phrase: -1.1     # several words, not all capitalised
  # Not fitted, for the same reason.
  defined: 0.7
  mentions: 0.2

# The words around a term, as regular expressions in which \n stands for the term.
wording:
  defined: '\n[」』”]?(?:[（(][^）)]{1,30}[）)])?(?:とは(?![異違限別逆関無]|[い言][えい])|と(?:[い言](?:う[。．、，（）]|い[、，ま]|われ)|[呼よ][ぶびばん]|称[すしさ]|名[付づ]け|定義))'
  glossed: '\n[」』”]? ?[（(](?![pP図表注第→]|[0-9])'
  quoted: '[「『“〈《‘（(]\n[」』”〉》’）)]'
  refers: '\n[^。．]*(?:[（(→][pP]\. ?[0-9]|[0-9一二三四五六七八九〇](?:ページ|頁)|…{3}|\.( ?\.){4})'
