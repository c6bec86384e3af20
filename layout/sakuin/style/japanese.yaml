# The Japanese for what a style and a job are made of. labels.py reads it.
version: 1

# Each key has a title, and may have:
#   about    a sentence on what it does
#   choices  names for its values. For a key that takes any text, they are suggestions
#   unit     the unit that the trade gives it in, which a bare number typed on the page takes
#   basic    true if the design panel shows it before it is asked for every key
# The keys of a list's or a mapping's items follow its own: tabs.at, paragraphs.indent.
keys:
  title: {title: 表題, about: 最初のページに、段抜きで入れる題です。, basic: true}
  version: {title: 形式の版, about: スタイルファイルの形式の版です。}
  description: {title: 説明, about: このスタイルの一行の説明です。}
  direction: {title: 組方向, choices: {horizontal: 横組, vertical: 縦組}, basic: true}

  page: {title: 判型と余白}
  page.size:
    title: 判型
    about: 仕上がりの大きさです。148x210mm のように寸法でも指定できます。
    choices: {A4: A4, B5: B5, 菊判: 菊判, A5: A5, 四六判: 四六判, B6: B6, 新書判: 新書判, 文庫: 文庫}
    basic: true
  page.binding: {title: 綴じ, about: 自動では、横組は左綴じ、縦組は右綴じになります。, choices: {auto: 自動, left: 左綴じ, right: 右綴じ}}
  page.head: {title: 天のアキ, about: 空欄なら、版面を天地の中央に置きます。, unit: mm, basic: true}
  page.gutter: {title: のどのアキ, about: 空欄なら、版面を左右の中央に置きます。, unit: mm, basic: true}
  page.start: {title: 起こし, about: このパートをどこから始めるかを決めます。, choices: {page: 改ページ, recto: 改丁}}

  type: {title: 文字}
  type.size: {title: 文字サイズ, unit: Q, basic: true}
  type.face: {title: 書体, choices: &faces {mincho: 明朝, gothic: ゴシック, bold: 太ゴシック}, basic: true}
  type.font_set: {title: 書体セット, about: fonts フォルダにある書体セットの名前です。}
  type.fixed_pitch: {title: すべて全角で組む, about: ラインプリンタのように、どの文字も全角の枠に入れます。}
  type.track: {title: 字間, about: 一字ごとに加えるアキです。版面もその分だけ広がります。, unit: em}

  grid: {title: 版面}
  grid.columns: {title: 段数, basic: true}
  grid.chars: {title: 字詰め, about: 一行の字数です。空欄なら判型に合わせます。, basic: true}
  grid.lines: {title: 行数, about: 一段の行数です。空欄なら判型に合わせます。, basic: true}
  grid.pitch: {title: 行送り, about: 行の中心から次の行の中心までの距離です。, unit: H, basic: true}
  grid.gap: {title: 段間, unit: em, basic: true}
  grid.rule: {title: 段間罫の太さ, about: 0 なら罫を引きません。, unit: mm, basic: true}
  grid.balance: {title: 最終ページの段をそろえる, about: 自動では、横組のときにそろえます。}
  grid.start_line: {title: 組み始める行, about: 最初のページを何行目から始めるかを決めます。}
  grid.start_char: {title: 組み始める字, about: 各行を何字目から始めるかを決めます。}

  entries: {title: 項目}
  entries.leader: {title: リーダー, choices: {…: 三点（……）, ‥: 二点（‥‥）, ・: 中黒（・・）, "": なし}, basic: true}
  entries.locators: {title: ページの位置, choices: {flush: 行末にそろえる, run-on: 見出しに続ける}, basic: true}
  entries.gap: {title: 見出しとページの最小のアキ, unit: em}
  entries.locator_face: {title: ページの書体, choices: &own-faces {"": 本文と同じ, mincho: 明朝, gothic: ゴシック, bold: 太ゴシック}, basic: true}
  entries.locator_per_line: {title: ページを一つずつ改行する}
  entries.source_on_own_line: {title: 掲載誌の前で改行する}
  entries.run_in: {title: 副見出しを追い込む, basic: true}
  entries.run_in_separator: {title: 追込みの区切り}
  entries.continued: {title: 見出しを繰り返す位置, about: 副見出しが続くときに、親の見出しを繰り返します。, choices: {column: 段の先頭, page: ページの先頭, none: 繰り返さない}}
  entries.continued_label: {title: 繰り返す見出しに添える語}

  groups: {title: 区分見出し}
  groups.by: {title: 立て方, choices: {row: 行ごと（あ・か・さ）, kana: 一字ごと（あ・い・う）, none: 立てない}, basic: true}
  groups.kana: {title: 仮名, choices: {hiragana: ひらがな, katakana: カタカナ}, basic: true}
  groups.format: {title: 書き方, about: "{label} が仮名になります。", choices: {"{label}": あ, "{label}行": あ行, "【{label}】": 【あ】, "［{label}］": ［あ］}, basic: true}
  groups.labels: {title: 区分見出しの言い換え, about: "「記号: 記号・略語」のように書きます。「latin: 欧文」とすると、A から Z を一つにまとめます。"}

  paragraphs: {title: 段落形式}
  paragraphs.indent: {title: 字下げ, unit: em}
  paragraphs.turnover: {title: 折り返しの字下げ, unit: em}
  paragraphs.level_indent: {title: 副見出しの字下げ, unit: em}
  paragraphs.end_indent: {title: 字上げ, unit: em}
  paragraphs.align: {title: そろえ方, choices: {start: 行頭そろえ, centre: 中央そろえ, end: 行末そろえ, spread: 均等割り}, basic: true}
  paragraphs.size: {title: 文字サイズ, about: 「字」は本文の文字サイズの何倍かを表します。, unit: Q, basic: true}
  paragraphs.face: {title: 書体, choices: *own-faces, basic: true}
  paragraphs.track: {title: 字間, unit: em}
  paragraphs.lines: {title: 行取り, basic: true}
  paragraphs.before: {title: 前のアキ（行）, about: 段の先頭では取りません。}
  paragraphs.after: {title: 後のアキ（行）}
  paragraphs.sink: {title: 行下げ, about: 段の先頭でも取る、前のアキの行数です。}
  paragraphs.keep: {title: 次の行と離さない}
  paragraphs.repeat: {title: 各段の先頭に繰り返す}
  paragraphs.span: {title: 段抜き}
  paragraphs.rule: {title: 罫, choices: {none: なし, under: 下, sides: 両側, box: 囲み}, basic: true}
  paragraphs.start: {title: 起こし, choices: {anywhere: なりゆき, column: 改段, page: 改ページ, recto: 改丁}}
  paragraphs.role: {title: 役割, about: 区分見出しと表題は、PDF のしおりになります。, choices: {entry: 項目, group: 区分見出し, title: 表題}}
  paragraphs.breaks: {title: 折り返し方, about: 自動では、ページや参照があれば項目として折り返します。, choices: {auto: 自動, entry: 語句の切れ目で, prose: 行末まで詰める}}
  paragraphs.tabs: {title: この形式だけのタブ}

  sort: {title: 配列}
  sort.order:
    title: 配列の方式
    choices:
      {jis: 五十音順（JIS）, phonebook: 電話帳順, strokes: 画数順, radical: 部首順, on-reading: 音読み順,
       pinyin: ピンイン順, reverse: 逆引き, iroha: いろは順, code: 記号・番号順, input: 原稿の順}
    basic: true
  sort.sub_order:
    title: 副見出しの配列
    choices: {"": 見出しと同じ, jis: 五十音順（JIS）, strokes: 画数順, code: 記号・番号順, input: 原稿の順}
  sort.by: {title: 空白の扱い, choices: {word: 語順（空白を数える）, letter: 字順（空白を無視）}, basic: true}
  sort.long_vowel: {title: 長音「ー」, choices: {vowel: 母音とみなす, ignore: 無視する}, basic: true}
  sort.scripts: {title: 字種の順, choices: {symbols: 記号, digits: 数字, latin: 欧文, kana: 和文}, basic: true}
  sort.numbers: {title: 数字, about: 数の大小では、第2条が第10条より前になります。, choices: {digit: 一桁ずつ比べる, value: 数の大小で}, basic: true}
  sort.latin: {title: 欧文, choices: {given: 原稿の読みに従う, kana: 仮名の読みで, letters: つづりで}}
  sort.qualifiers: {title: 末尾の（限定語）, about: 自動では、JIS の五十音順のときだけ読みの一部として数えます。, choices: {auto: 自動, tie: 同順位のときだけ比べる, count: 読みの一部として数える}}
  sort.ignore: {title: 無視する文字, about: 同順位のときだけ比べます。}
  sort.kanji: {title: 読みが同じ漢字の順, choices: {jis: JIS コード順, unicode: Unicode 順, strokes: 画数順}}
  sort.variants: {title: 異体字を通用の字と並べる}
  sort.strokes: {title: 画数の指定}

  headings: {title: 見出し}
  headings.reading: {title: 読みの表示, choices: {none: 示さない, ruby: ルビで, parentheses: 括弧で}, basic: true}
  headings.reading_for: {title: 読みを示す見出し, choices: {all: すべて, flagged: 印のあるものだけ}}
  headings.jidori: {title: 字取り, about: これより短い見出しを、この字数に割り付けます。0 なら字取りしません。}
  headings.ditto: {title: 親の見出しの代わりの記号, about: 副見出しの中の親の語を、―― などに置き換えます。}

  locators: {title: ページの書き方}
  locators.type: {title: 種類, choices: {auto: 自動, page: ページ, code: 記号・番号（原稿のまま）}}
  locators.separator: {title: 区切り, choices: {", ": "3, 7", ，: 3，7, 、: 3、7, ・: 3・7}, basic: true}
  locators.dash: {title: 範囲の記号, choices: {–: 12–15, "-": 12-15, 〜: 12〜15}, basic: true}
  locators.range_from: {title: 範囲にまとめるページ数, about: この数以上続けば範囲にします。0 ならまとめません。}
  locators.shorten: {title: 範囲の省略, choices: {none: 123–125, two-digits: 123–25, minimal: 123–5}}
  locators.hyphen: {title: 原稿の「2-9」の意味, choices: {auto: 自動, range: 2 から 9 ページ, compound: 第 2 部の 9 ページ}}
  locators.offset: {title: ページをずらす数, about: ローマ数字のページは動かしません。}
  locators.offset_from: {title: ずらし始めるページ, about: 原稿でのページです。}
  locators.offsets: {title: 何か所かでずらす, about: "「120: 2」のように、ずらし始めるページと数を一行ずつ書きます。"}
  locators.order: {title: ページの順, choices: {sorted: 本文の順, input: 原稿の順}}
  locators.volume: {title: 巻数の書き方, about: "{circled} は丸数字、{n} は数字になります。"}
  locators.template: {title: 所在の組み立て方, about: "{列名} を並べて所在を作ります。"}

  references: {title: 参照}
  references.see: {title: を見よ参照, about: "{target} が参照先になります。", choices: {"→{target}": →参照先, "{target}を見よ": 参照先を見よ}, basic: true}
  references.see_also: {title: をも見よ参照, about: "{target} が参照先になります。", choices: {"⇒{target}": ⇒参照先, "→{target}": →参照先, "{target}をも見よ": 参照先をも見よ}, basic: true}
  references.separator: {title: 参照先の区切り}

  folio: {title: ノンブル}
  folio.position:
    title: 位置
    choices: &positions
      {head-inner: 天・のど寄り, head-centre: 天・中央, head-outer: 天・小口寄り, foot-inner: 地・のど寄り,
       foot-centre: 地・中央, foot-outer: 地・小口寄り, fore-edge: 小口, none: 入れない}
    basic: true
  folio.numerals:
    title: 数字
    choices: {arabic: "125", roman: cxxv, Roman: CXXV, kanji: 一二五, kanji-tens: 百二十五}
    basic: true
  folio.start: {title: 最初のノンブル, about: 空欄なら、前のパートから続けます。, basic: true}
  folio.format: {title: 飾り, about: "{n} が数字になります。", choices: {"{n}": なし, "({n})": (1), "- {n} -": "- 1 -"}, basic: true}
  folio.size: {title: 文字サイズ, unit: Q}
  folio.face: {title: 書体, choices: *faces}
  folio.reverse: {title: 逆ノンブル, about: 縦組の本の巻末から、横組の索引を逆向きに始めます。本文の通しノンブルも入ります。}
  folio.book_start: {title: 通しノンブルの始まり, about: 逆ノンブルのとき、索引が始まるところの本文のノンブルです。}
  folio.book_position: {title: 通しノンブルの位置, choices: *positions}
  folio.hidden: {title: 隠しノンブル, about: すべてのページののどに、小さな通し番号を入れます。紙面が変わるので、校了は外れます。}

  running_head: {title: 柱}
  running_head.position: {title: 位置, choices: *positions, basic: true}
  running_head.odd:
    title: 奇数ページ
    about: "{title} は表題、{first} と {last} は最初と最後の見出し、{group} は区分見出しになります。"
    choices: &heads
      {"{range}": 最初と最後の見出し, "{title}": 表題, "{first}": 最初の見出し, "{last}": 最後の見出し,
       "{group}": 区分見出し, "{groups}": 区分見出しの範囲, "": 入れない}
    basic: true
  running_head.even: {title: 偶数ページ, choices: *heads, basic: true}
  running_head.chars: {title: 見出しの最大字数, about: これより長い見出しは途中で切ります。空欄なら、収まらないときだけ切ります。}
  running_head.size: {title: 文字サイズ, unit: Q}
  running_head.face: {title: 書体, choices: *faces}
  running_head.gap: {title: 版面とのアキ, about: 版面から柱やノンブルまでの距離です。, unit: mm}
  running_head.rule: {title: 柱の下に罫を引く, basic: true}

  thumbs: {title: 爪}
  thumbs.show: {title: 爪を入れる, about: 区分見出しごとに位置をずらして、小口に入れます。, basic: true}
  thumbs.depth: {title: 爪の幅, about: 仕上がり線から内側への長さです。, unit: mm}

  vertical: {title: 縦組の数字と欧文}
  vertical.numbers: {title: 文中の数字, choices: {tcy: 縦中横, kanji: 漢数字, upright: 一字ずつ立てる, turned: 横倒し}}
  vertical.locators: {title: ページの数字, about: 自動では、分類記号や長い番号があれば横倒しにします。, choices: {auto: 自動, tcy: 縦中横, kanji: 漢数字, upright: 一字ずつ立てる, turned: 横倒し}, basic: true}
  vertical.tcy_digits: {title: 縦中横にする最大の桁数}
  vertical.acronyms: {title: 立てて組む大文字の最大字数}
  vertical.forms: {title: 縦組で置き換える文字}

  fonts: {title: 手持ちの書体, about: パソコンに入っている書体の名前を書くか、フォントファイルを選びます。, choices: *faces}
  fonts.family: {title: 書体名, about: パソコンに入っている書体を、游明朝のように名前で指定します。}
  fonts.axes: {title: 可変フォントの軸}
  fonts.file: {title: フォントファイル, about: OpenType か TrueType のファイルです。}
  fonts.number: {title: フォントの番号, about: .ttc の中の何番目かを 0 から数えます。}
  fonts.fallback: {title: 足りない字だけに使う}
  gaiji: {title: 外字}
  gaiji.image: {title: 外字の画像}
  gaiji.font: {title: 外字のあるフォント}
  gaiji.char: {title: フォントの中の文字}
  gaiji.glyph: {title: グリフ番号}

  readings: {title: 読み}
  readings.dictionary: {title: 読みの辞書, about: 語と読みを並べた CSV などです。}
  readings.confirmed: {title: 確認済みの読み, about: 推定した読みのうち、正しいと確認したものを並べたファイルです。}
  readings.romaji: {title: ローマ字の読み, about: 読みがローマ字で書かれた日本語の見出しの扱いです。, choices: {auto: 自動, letters: A–Z に入れる, kana: 仮名に直す}}
  readings.guess: {title: 読みがなければ推定する, about: 推定しない場合、読みのない見出しはエラーになります。}

  kinsoku: {title: 禁則}
  kinsoku.level: {title: 禁則の強さ, about: 1（新聞）から 4（書籍）までです。}
  kinsoku.hanging: {title: ぶら下げ, about: 句読点が行末からはみ出すのを認めます。}
  kinsoku.line_head: {title: 行頭禁則}
  kinsoku.line_end: {title: 行末禁則}
  kinsoku.line_head.add: {title: 加える文字}
  kinsoku.line_head.remove: {title: 除く文字}
  kinsoku.horizontal: {title: 横組だけ}
  kinsoku.horizontal.line_head: {title: 行頭禁則}
  kinsoku.horizontal.line_end: {title: 行末禁則}
  kinsoku.vertical: {title: 縦組だけ}
  kinsoku.nobr: {title: 分割しない文字列, about: 正規表現で指定します。}

  spacing: {title: アキと行の調整}
  spacing.justify: {title: 行末をそろえる}
  spacing.breaks: {title: 改行位置の決め方, choices: {paragraph: 段落全体で, line: 一行ずつ}}
  spacing.latin: {title: 和欧間のアキ, unit: em}
  spacing.bracket: {title: 行頭の始め括弧, about: JLReq 3.1.5 の方式の番号です。}
  spacing.question: {title: ？と！の後を全角アキにする}
  spacing.hyphenate: {title: 欧文をハイフンで分割する}
  spacing.language: {title: 欧文の言語}
  spacing.classes: {title: 文字クラスの変更}

  fit: {title: ページ数を合わせるときの限度}
  fit.min_size: {title: 最小の文字サイズ, unit: Q}
  fit.min_pitch: {title: 最小の行送り, about: 文字サイズの何倍まで詰めてよいかを決めます。}

  links: {title: 画面用 PDF のリンク}
  links.book: {title: リンク先の PDF, about: ページをクリックすると、本文のこの PDF が開くようにします。}
  links.offset: {title: 1 ページより前の枚数}

  galley: {title: 棒組ゲラ}
  galley.paper: {title: 用紙, choices: {A4: A4, B4: B4, A3: A3}}
  galley.pitch: {title: 行送り, about: 赤字を書き込めるよう、広めにします。, unit: em}

  proof: {title: ページ校正}
  proof.round: {title: 校数, about: 1 は初校、2 は再校です。「念校」とも書けます。}
  proof.grid: {title: 版面の升目を刷る}
  proof.functions: {title: タブと分割禁止を色で示す}
  proof.spreads: {title: 見開きで出力する}
  proof.comments: {title: 指摘を PDF の注釈にする}

  press: {title: 入稿}
  press.pdfx: {title: PDF の規格, about: 指定がなければ PDF/X-1a にします。, choices: {x1a: PDF/X-1a, x4: PDF/X-4, none: なし（画面用）}, basic: true}
  press.profile: {title: ICC プロファイル, about: 印刷所から渡された、グレーか CMYK のプロファイルです。, basic: true}
  press.condition: {title: 印刷条件, about: プロファイルがないときに記録する登録名です。}
  press.marks: {title: トンボを付ける, basic: true}
  press.bleed: {title: 塗り足し, unit: mm, basic: true}
  press.multiple: {title: ページ数の倍数, about: 白ページを足して、この数の倍数にします。, basic: true}
  press.pages: {title: 出力するページ, about: 差し替えのときに、5-8,12 のように先頭からの枚数で指定します。空欄なら全ページです。, basic: true}
  press.right_to_left: {title: 右綴じを PDF に記録する, about: 自動では、PDF/X のときだけ記録します。}

  tabs: {title: タブ}
  tabs.at: {title: 位置, about: 行頭からの距離です。負の値は行末から測ります。, unit: em}
  tabs.align: {title: そろえ方, choices: {start: 行頭そろえ, centre: 中央そろえ, end: 行末そろえ, char: 文字そろえ, spread: 均等割り}}
  tabs.leader: {title: リーダー}
  tabs.char: {title: そろえる文字}
  tabs.width: {title: 幅, unit: em}

  concordance: {title: KWIC の行}
  concordance.axis: {title: 前の文脈の割合}
  concordance.gap: {title: キーワードの前後のアキ, unit: em}
  concordance.face: {title: キーワードの書体, choices: *faces}
  concordance.locator_size: {title: 所在の文字サイズ, unit: Q}

  annotations: {title: ルビ・圏点・割注}
  annotations.ruby_size: {title: ルビのサイズ, unit: Q}
  annotations.ruby_overhang: {title: ルビを仮名にかける字数}
  annotations.warichu_size: {title: 割注のサイズ, unit: Q}
  annotations.script_size: {title: 添え字のサイズ, unit: Q}
  annotations.kenten: {title: 圏点の形}

  input: {title: 原稿の読み方}
  input.markup: {title: タグを解釈する, about: 自動では、本文・凡例のときだけ解釈します。}
  input.encoding: {title: 文字コード, choices: {auto: 自動, utf-8: UTF-8, cp932: Shift_JIS（Windows）, shift_jis_2004: Shift_JIS-2004, euc-jp: EUC-JP, cp1252: 欧文（Windows）}}
  input.delimiter: {title: 欄の区切り, choices: {auto: 自動, comma: コンマ, tab: タブ, semicolon: セミコロン}}
  input.header: {title: 列名の行, about: 0 なら列名の行はありません。空欄なら自動で探します。}
  input.columns: {title: 列の割り当て}
  input.sheet: {title: シート, about: シートの名前か番号です。}
  input.keep_order: {title: テキストで書き出した索引は配列を変えない}
  input.dates: {title: 日付を所在として認める}

  select: {title: 採るレコード}
  select.field: {title: 調べる列}
  select.equals: {title: 一致する値}
  select.prefix: {title: 先頭の文字列}
  select.contains: {title: 含む文字列}
  select.range: {title: 年や数の範囲}
  select.and: {title: すべて満たす条件}
  select.or: {title: どれかを満たす条件}
  select.not: {title: 満たさない条件}

  author: {title: 著者索引}
  author.form: {title: 名前の下に載せるもの, choices: {titles: 標題, short: ページだけ, long: 標題と掲載誌}}
  author.order: {title: 著作の配列, choices: {title: 標題順, year: 年代順, locator: ページ順}}
  author.template: {title: 著作の書き方, about: "{列名} を並べて指定します。"}
  author.heading: {title: 見出しの書き方, about: "{name} が名前になります。"}
  author.roles: {title: 訳・編などの役割を示す}
  author.names: {title: 載せる名前, choices: {person: 個人, body: 団体, foreign: 欧文}}
  author.apart: {title: 個人・団体・欧文を分ける}
  author.invert: {title: 欧文の名前は姓を先にする}
  titles: {title: 書名索引}
  titles.template: {title: 著作の書き方, about: "{列名} を並べて指定します。"}

  kwic: {title: KWIC 索引}
  kwic.unit: {title: 索引の単位, choices: {word: 語, character: 一字, segment: 原稿の区切り}}
  kwic.dividers: {title: 区切りの文字}
  kwic.by: {title: 語の形, choices: {surface: 出現形, lemma: 終止形}}
  kwic.sort: {title: 用例の配列, choices: {right: 後の文脈で, left: 前の文脈で, ending: 語尾で}}
  kwic.pos: {title: 採る品詞}
  kwic.stop: {title: 除く語}
  kwic.stop_file: {title: 除く語のファイル}
  kwic.words: {title: 採る語}
  kwic.patterns: {title: 採る語の正規表現}
  kwic.inside_words: {title: ほかの語の一部でも拾う, about: 「猫背」の中の「猫」も拾います。}
  kwic.headwords: {title: 語と用例数の行を立てる}
  kwic.locator: {title: 所在の書き方, about: "{work}、{chapter}、{page}、{line} などを並べます。"}
  kwic.marks: {title: ページと行の印, about: 本文中の印を、正規表現で指定します。}
  permuted: {title: 順列索引}
  permuted.form: {title: 形式, choices: {rotated: 各部分を先頭に回す, aligned: 軸にそろえる}}
  permuted.dividers: {title: 区切りの文字}
  permuted.stop: {title: 項目にしない部分}
  thesaurus: {title: シソーラス}
  thesaurus.file: {title: シソーラスのファイル, about: キーワードを、このシソーラスの優先語にまとめます。}
  thesaurus.broader: {title: 上位語の下にも載せる}
  thesaurus.list: {title: 組む表, choices: {main: 本表, hierarchy: 階層表, category: カテゴリー表, synonyms: 同義語表}}

  wlsp: {title: 分類語彙表}
  wlsp.geta: {title: 〓 を含む語の正しい表記}
  ndc: {title: 日本十進分類法}
  ndc.geographic: {title: 地名に添える印}
  ndc.personal: {title: 人名に添える印}
  kanseki: {title: 漢籍目録}
  kanseki.contained: {title: 所収の書き方, about: "{title} が叢書名になります。"}

  exchange: {title: InDesign と Word のスタイル名}
  exchange.paragraph_styles: {title: 段落スタイル, about: "「group: 索引見出し」のように、段落形式と社内のスタイル名を書きます。"}
  exchange.character_styles: {title: 文字スタイル, about: "「bold: 太字」のように書きます。"}

  checks: {title: 点検}
  checks.off: {title: 行わない点検}
  checks.last_page: {title: 本文の最終ページ, about: これより後のページを指摘します。0 なら調べません。}
  checks.most_locators: {title: 一項目のページ数の上限, about: これより多ければ指摘します。}

# The paragraph forms that the design panel offers.
forms: {group: 区分見出しの体裁, title: 表題の体裁, entry: 項目の体裁}

styles:
  a4-3col: A4・横組・3 段、12Q、段間罫と爪
  a4-kwic: A4・横組・1 段、KWIC や表に
  a4-statistics: A4・横組・1 段、統計表に
  a5-2col: A5・横組・2 段、11Q
  a5-tate-3dan: A5・縦組・3 段、11Q
  a5-tate-text: A5・縦組・1 段、13Q、本文や凡例に
  a5-text: A5・横組・1 段、13Q、本文や凡例に
  b5-3col: B5・横組・3 段、11Q、段間罫
  b5-tate-4dan: B5・縦組・4 段、小口に柱と漢数字のノンブル
  bunko-2col: 文庫・横組・2 段、9.5Q
  bunko-tate-2dan: 文庫・縦組・2 段、10Q
  kanseki-catalogue: A5・縦組・1 段、漢籍の四部分類目録に
  kanseki-index: A5・縦組・3 段、画数順の漢籍索引に
  ndc-relative: A5・横組・2 段、NDC の相関索引に
  ndc-schedule: A5・横組・1 段、NDC の分類表に
  printer-1976: A4、1976 年の漢字プリンタ風
  shiroku-2col: 四六判・横組・2 段、10Q
  shiroku-tate-2dan: 四六判・縦組・2 段、11Q
  wlsp-index: B5・横組・3 段、分類語彙表の五十音索引に
  wlsp-reverse: B5・横組・3 段、分類語彙表の逆引きに
  wlsp-table: B5・横組・2 段、分類語彙表の本表に

kinds:
  {subject: 事項索引, author: 著者索引, title: 書名索引, keyword: キーワード索引, keyword-stats: キーワード統計,
   kwic: KWIC 索引, kwoc: KWOC 索引, permuted: 順列索引, thesaurus: シソーラス, classified: 分類索引,
   catalogue: 目録, relative: 相関索引, schedule: 分類表, wlsp: 分類語彙表, text: 本文・凡例}

fields:
  {term: 見出し, reading: 読み, sub: 副見出し, sub_reading: 副見出しの読み, sub2: 孫見出し,
   sub2_reading: 孫見出しの読み, page: ページ, locator_type: 所在の種類, volume: 巻, main: 主要ページの印,
   see: を見よ参照, see_also: をも見よ参照, also_under: 副出, also_under_reading: 副出の読み, sort_key: 配列キー,
   flag: 読みを示す印, author: 著者, author_reading: 著者の読み, author_id: 著者の番号, author_type: 個人・団体の別,
   role: 役割, title: 標題, title_reading: 標題の読み, subtitle: 副題, id: 番号, year: 刊行年, journal: 掲載誌,
   issue: 号, publisher: 出版者, article_class: 記事区分, keywords: キーワード, keywords_reading: キーワードの読み,
   class: 分類記号, class_name: 分類名, use: 優先語（USE）, uf: 非優先語（UF）, bt: 上位語（BT）, nt: 下位語（NT）,
   rt: 関連語（RT）, scope_note: 注記（SN）, category: カテゴリー, text: 本文, form: 段落形式, work: 作品,
   chapter: 章, paragraph: 段落番号, surname: 姓, surname_reading: 姓の読み, given_name: 名,
   given_name_reading: 名の読み, first_page: 開始ページ, last_page: 終了ページ, citation: 書誌事項, search: 検索語,
   filed_under: 区分見出し, dynasty: 王朝, contained: 所収, category_reading: カテゴリーの読み, line_starts: 行の開始位置}

# Why a value or a file is refused. Each * stands for any text, and {0}, {1}… for what they matched.
reasons:
  No such file or directory: そのファイルがありません
  Permission denied: アクセスが許可されていないか、ほかのプログラムが開いています
  Is a directory: ファイルではなくフォルダです
  No space left on device: ディスクに空きがありません
  "* is not a length such as *": "{0} は長さとして読めません。11Q、16H、9pt、3mm のように書いてください"
  "* is negative": "{0} は負の値です"
  "* is too small or too large for type": "{0} は文字サイズとして小さすぎるか、大きすぎます"
  "* is not a regular expression: *": "{0} は正規表現として読めません"
  "* is not a paper size": "{0} という判型はありません"
  "* is not a known encoding": "{0} という文字コードはありません"
  "* is not a field; try *": "{0} という欄はありません。{1} ではありませんか"
  "* is outside the grid, which has *": "{0} は版面の外です。{1} までにしてください"
  "it must contain * or *": "{0} か {1} を含めてください"
  "it must contain *": "{0} を含めてください"
  "expected the path of a file": ファイル名を書いてください
  "a part needs either inputs or generate": パートには inputs か generate のどちらかが必要です
  "a job needs either inputs or parts": ジョブには inputs か parts のどちらかが必要です
  "the body size cannot be given in em": 本文の文字サイズは Q、pt、mm で指定してください
  "give either image or font": image か font のどちらかを指定してください
  "give either file or family": file か family のどちらかを指定してください
  "number goes with file, not with family": number は file と一緒に使います
  "* is not a page or a range of pages such as *": "{0} はページとして読めません。3 や 7-12 のように書いてください"
  "char and glyph go with font, not with image": char と glyph は font と一緒に使います
  "it needs a group *": (?P<page>…) か (?P<line>…) のグループが必要です
  "name symbols, digits, latin and kana, each once": symbols、digits、latin、kana を一度ずつ書いてください
  "field goes with equals, prefix, contains or range": field は equals、prefix、contains、range のどれかと一緒に使います
  "it is empty": 空にはできません
  "it names no field": 欄の名前がありません
  "no warning has the code *; did you mean *?": "{0} という警告はありません。{1} ではありませんか"
  "it does not say what to do": 何をするかが書かれていません
  "a correction needs one of *": 訂正には {0} のどれかが必要です
  "* needs one of *": "{0} には {1} のどれかが必要です"
  "* does not go with *": "{0} は {1} と一緒には使えません"
  "* must be a correction of its own": "{0} は単独の訂正にしてください"
  "* goes with *": "{0} は {1} と一緒に使います"
  "it should hold keys: *": "次のキーを持つ組にしてください: {0}"
  "Field required": 指定が必要です
  "it should be greater than or equal to *, not *": "{0} 以上にしてください（いまは {1}）"
  "it should be less than or equal to *, not *": "{0} 以下にしてください（いまは {1}）"
  "it should be greater than *, not *": "{0} より大きくしてください（いまは {1}）"
  "it should be a valid integer*, not *": 整数にしてください（いまは {1}）
  "it should be a valid number*, not *": 数にしてください（いまは {1}）
  "it should be a finite number, not *": 数にしてください（いまは {0}）
  "it should be a valid boolean*, not *": true か false にしてください（いまは {1}）
  "it should be a valid string*, not *": 文字列にしてください（いまは {1}）
  "it should be a valid list, not *": "[a, b] のような並びにしてください（いまは {0}）"
  "it should be a valid tuple, not *": "[a, b] のような並びにしてください（いまは {0}）"
  "it should be a valid dictionary, not *": キーと値の組にしてください（いまは {0}）
  "it should be * or *, not *": "{0}, {1} のどれかにしてください（いまは {2}）"
  "it should be *, not *": "{0} にしてください（いまは {1}）"
  "String should have at least * character*, not *": "{0} 字以上にしてください"
  "String should have at most * character*, not *": "{0} 字以内にしてください（いまは {2}）"
  "String should match pattern *, not *": "{1} はこの項目に使えない書き方です"
  "* should have at least * item*": "{1} 個以上を指定してください"
  "* should have at most * item*": "{1} 個までにしてください"
