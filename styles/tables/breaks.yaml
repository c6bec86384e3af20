# What it costs to turn an entry over. Of all the ways that kinsoku allows, the cheapest is taken.
version: 1

# A place that the text itself shows: the end of a match. The first rule that matches there holds.
marks:
  - {cost: 600, pattern: '\xa0|.(?=\xa0)'}  # a no-break space
  - {cost: 300, pattern: '[^―—─　 ](?=[―—─]{2,}(?:$|[（　]))|(?:^|[　 ])[―—─]{2,} *'}  # inside a pair of dashes
  - {cost: 60, pattern: '[―—─]{2,}(?=[^―—─　（]+[―—─]{2})'}  # the same, with no space before them
  - {cost: 300, pattern: '[\w・](?=\w（)'}  # one character would go down alone with the names or the qualifier
  - {cost: 300, pattern: '巻[之ノの](?=[一二三四五六七八九十廿卅百])'}  # a volume and its number
  - {cost: 35, pattern: '巻[之ノの][一二三四五六七八九十廿卅百]+(?=[一-鿿])'}
  - {cost: 60, pattern: 'に(?=ついて|就[いて]|お[けい]|於|よ[るっ]|[関対]す|とって)|と(?=して|いう)'}  # one particle
  - {cost: 60, pattern: '(?<![A-Za-z])[A-Z]\. +(?=[A-ZÀ-Þ])|[Ａ-ＺA-Z]．'}  # after an initial
  - {cost: 60, pattern: '(?:^|　)[0-9０-９]+[ 　.．]+|[ 　]（.）(?!（)'}  # after the number of a story or a chapter
  - {cost: 15, pattern: '(?<=[!-~À-ɏ]) +(?=[!-~À-ɏ])'}  # Latin fills its lines, so all its spaces are alike
  - {cost: 0, pattern: '[^（〔［(「『](?=[（(→⇒])'}  # before a qualifier, names or a reference
  - {cost: 5, pattern: '　+|[；：] *| [:/=;] +|[^―—─](?=[―—─]{2})'}  # before a subtitle or the next name
  - {cost: 10, pattern: '.(?=[〔［])'}
  - {cost: 12, pattern: '[、，。！？] *|[,;] +|[）〕］)] *(?![ぁ-ゖ])'}
  - {cost: 20, pattern: ' +|.(?=[「『《〈【])|[」』》〉】](?![ぁ-ゖ])|[―—─…]{2}'}
  - {cost: 35, pattern: '[・･＝゠／〜～]'}

# Any other place, by what it lies between.
places:
  part: 0  # the edge of a part that the kind has marked, unless a mark there costs more than a word
  phrase: 25
  word: 50
  affix: 160  # between a word and its particle, suffix or counter
  anywhere: 190

# Added for a place inside one of these.
inside:
  bracket: 25
  short_bracket: 700
  spaced_bracket: 180  # one that is short but for its spaces
  listed_name: 400  # a short item of a list in round brackets, which is most likely a name
  name: 500
  locator: 100
  source: 10
brackets: [（）, 〔〕, ［］, ｛｝, 〈〉, 《》, 「」, ｢｣, 『』, 【】, 〖〗, “”, (), "[]"]
short: 10  # the most characters in a short bracket or item

lines:
  line: 100  # each line
  short_line: 40  # times the share left empty
  very_short_line: 160  # times the fourth power of that share
  join: 13  # a place that costs less than this is a join
  short_at_join: 0.25  # times those two, where the line ends at a join
  short_first_line: 2  # times those two, where the first line does not
  pushed_in: 15  # times the share of its shrinkable space that a line gives up
  one_character: 600  # on the heading's last line
  two_characters: 15
  stub: 40  # four characters or fewer on a last line that has no locators
  leader_alone: 260  # the locators start on a line that has none of the heading
