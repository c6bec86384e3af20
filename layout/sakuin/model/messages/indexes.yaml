kind-needs-column:
  severity: error
  en: ["kind {kind} needs the column '{name}', and no record has it", "The records have: {found}. Name the column with input.columns.{name}=HEADER, or choose another --kind."]
  ja: ["種類 {kind} には「{name}」の列が必要ですが、どのレコードにもありません", "いまある列: {found}。input.columns.{name}=列名 で指定するか、--kind を変えてください。"]
record-unused:
  severity: warning
  en: ["the record has no '{name}', so it makes no entry", "Fill it in, delete the record, or leave it out with select."]
  ja: ["このレコードには「{name}」がないため、項目になりません", "値を入れるか、レコードを削除するか、select で除いてください。"]
no-locator:
  severity: warning
  en: ["'{heading}' has no locator and no reference", "It is printed alone. Give it a page or a see-reference."]
  ja: ["「{heading}」にはページも参照もありません", "見出しだけを組みます。ページか「を見よ」参照を書いてください。"]
unknown-form:
  severity: error
  en: ["there is no paragraph form '{form}'", "Did you mean '{nearest}'? A style defines forms under paragraphs."]
  ja: ["「{form}」という段落形式はありません", "「{nearest}」ではありませんか。段落形式はスタイルの paragraphs で定めます。"]
unknown-field:
  severity: error
  en: ["{key} names the field '{name}', which no record has", "Did you mean '{nearest}'?"]
  ja: ["{key} にある「{name}」という列は、どのレコードにもありません", "「{nearest}」ではありませんか。"]
bad-template:
  severity: error
  en: ["{key}: the brackets or braces of '{template}' do not pair", "Write a field as {{name}} and an optional part as […], which does not nest. Double a bracket or brace to print it."]
  ja: ["{key}: 「{template}」の括弧が対応していません", "列は {{名前}}、省ける部分は […] と書きます（入れ子にはできません）。括弧そのものは二つ重ねて書きます。"]
selected:
  severity: info
  en: ["selected {count} of {of} records", ""]
  ja: ["{of} 件のうち {count} 件を選びました", ""]
none-selected:
  severity: error
  en: ["none of the {of} records meets the selection", "Check the values under select, and author.names."]
  ja: ["{of} 件のレコードに、条件に合うものがありません", "select と author.names の値を確かめてください。"]
readings-out-of-step:
  severity: warning
  en: ["'{name}' has {items} items but {count} readings, so the readings are not used", "Give one reading for each item, divided in the same way."]
  ja: ["「{name}」は {items} 個ですが読みは {count} 個なので、この読みは使いません", "同じ区切り方で、一つずつ読みを書いてください。"]
sort-keys-differ:
  severity: warning
  en: ["'{heading}' has another sort key elsewhere: {other}", "Give a heading one sort key."]
  ja: ["「{heading}」には別の行で違う配列キー（{other}）が付いています", "一つの見出しの配列キーは一つにしてください。"]
dangling-reference:
  severity: warning
  en: ["the reference to '{target}' leads to no heading", "Spell it as its heading is spelt, a sub-entry as 印刷＞活版, or add that heading."]
  ja: ["参照先の「{target}」が見出しにありません", "見出しと同じ表記にするか（副見出しは 印刷＞活版 のように書きます）、その見出しを加えてください。"]
locator-unknown:
  severity: warning
  en: ["'{text}' is not a page number, so its cell is printed as typed, after the other pages", "docs/locators.md lists the forms. For class numbers or ids, set locators.type=code."]
  ja: ["「{text}」はページとして読めないため、このセルは入力のまま、ほかのページの後ろに組みます", "書き方は docs/locators.md にあります。分類記号や番号なら locators.type=code とします。"]
locator-ambiguous:
  severity: warning
  en: ["in '{text}' the second number may belong with the first, so its cell is printed as typed", "Repeat a label (図3, 図5), call a page p.5, or write a volume as 2巻15. If 2:15 is a volume and its page, set locators.volume='{{n}}:'."]
  ja: ["「{text}」の後の数字が前の続きなのか別のページなのか決められないため、このセルは入力のまま組みます", "続きなら「図3, 図5」、ページなら「5頁」、巻なら「2巻15」と書いてください。2:15 が巻とページなら locators.volume='{{n}}:' とします。"]
locator-thousands:
  severity: warning
  en: ["'{text}' may be one page or two, so its cell is printed as typed", "Write one page without the comma (1234), or two with a space after it (1, 234)."]
  ja: ["「{text}」が一つのページか二つのページか決められないため、このセルは入力のまま組みます", "一つなら桁区切りを除き（1234）、二つならコンマの後に空白を入れてください（1, 234）。"]
locator-decimal:
  severity: warning
  en: ["'{text}' has a point in it, among pages that have none, so its cell is printed as typed", "Is the point a slip for a comma? For section numbers set locators.type=page, and for class numbers locators.type=code."]
  ja: ["ページの列に小数点のある「{text}」があるため、このセルは入力のまま組みます", "コンマの打ち間違いではありませんか。節番号なら locators.type=page、分類記号なら locators.type=code とします。"]
locators-compound:
  severity: warning
  en: ["locators such as '{text}' look like pages of chapters or shelf marks, and are not read as ranges", "Say which they are: locators.hyphen=compound, locators.type=code, or for ranges locators.hyphen=range."]
  ja: ["「{text}」などは章とページの組か請求記号に見えるため、範囲としては読みません", "章とページなら locators.hyphen=compound、請求記号なら locators.type=code、範囲なら locators.hyphen=range とします。"]
range-reversed:
  severity: warning
  en: ["the range '{text}' runs backwards, so its cell is printed as typed, after the other pages", "Write both ends in full (123-125). If the hyphen joins a part to its page, set locators.hyphen=compound."]
  ja: ["範囲「{text}」は前後が逆のため、このセルは入力のまま、ほかのページの後ろに組みます", "両端とも省かずに書いてください（123-125）。ハイフンが章とページをつなぐものなら locators.hyphen=compound とします。"]
volume-missing:
  severity: warning
  en: ["page {text} has no volume, though other pages do; it is printed before them", "A volume holds only to the end of its cell. Name it in each record."]
  ja: ["{text} ページには巻がありません。巻のあるページの前に組みます", "巻の指定が効くのはそのセルの中だけです。レコードごとに巻を書いてください。"]
offset-unused:
  severity: warning
  en: ["the offset does not move '{text}', which is not read as pages", "Correct its numbers in the records."]
  ja: ["「{text}」はページとして読まないため、ページのずらしは適用されません", "レコードの数字を直接直してください。"]
page-before-first:
  severity: error
  en: ["the offset moves '{text}' to before page 1", "Check locators.offset, or set locators.offset_from to the first page that moves."]
  ja: ["ずらすと「{text}」が 1 ページより前になります", "locators.offset を確かめるか、ずれ始めるページを locators.offset_from に指定してください。"]
mark-missing:
  severity: error
  en: ["kwic.marks matches nowhere in the text", "Check the regular expression against a mark as the text has it."]
  ja: ["kwic.marks に合う箇所が本文にありません", "本文中の印と正規表現を見比べてください。"]
unknown-pos:
  severity: error
  en: ["'{name}' in kwic.pos is not a part of speech", "It starts with one of: {choices}."]
  ja: ["kwic.pos の「{name}」という品詞はありません", "次のどれかで始めます: {choices}"]
no-words:
  severity: error
  en: ["no word of the text is left to index", "Check kwic.pos, kwic.stop, kwic.words and kwic.patterns."]
  ja: ["索引に採る語が一つも残りません", "kwic.pos、kwic.stop、kwic.words、kwic.patterns を確かめてください。"]
class-names-differ:
  severity: warning
  en: ["class {notation} is called both '{name}' and '{other}'", "Give a class one caption."]
  ja: ["分類 {notation} に「{name}」と「{other}」の二つの項目名があります", "一つの分類の項目名は一つにしてください。"]
term-unregistered:
  severity: warning
  en: ["{term} {relation} {other}: '{other}' is not a term of the thesaurus; the relation is left out", "Add a record for it, or correct its spelling."]
  ja: ["{term} {relation} {other}: 「{other}」は見出しにないため、この関係を除きます", "その語のレコードを加えるか、表記を直してください。"]
use-missing:
  severity: warning
  en: ["the non-descriptor '{term}' has no descriptor to USE", "Name one in its use column."]
  ja: ["非ディスクリプタ「{term}」に USE 先のディスクリプタがありません", "use の列にディスクリプタを書いてください。"]
term-self-related:
  severity: warning
  en: ["{term} {relation} {other}: a term is related to itself; the relation is left out", "Correct or delete the relation."]
  ja: ["{term} {relation} {other}: 自分自身への関係のため、除きます", "関係を直すか、削除してください。"]
descriptor-has-use:
  severity: warning
  en: ["{term} {relation} {other}: '{term}' is a descriptor; the relation is left out", "Only a non-descriptor has USE. Point every synonym straight at the descriptor."]
  ja: ["{term} {relation} {other}: 「{term}」はディスクリプタのため、この関係を除きます", "USE を持つのは非ディスクリプタだけです。同義語はどれも直接ディスクリプタに向けてください。"]
non-descriptor-related:
  severity: warning
  en: ["{term} {relation} {other}: one of them is a non-descriptor; the relation is left out", "BT, NT and RT join descriptors. Relate the descriptor in its place."]
  ja: ["{term} {relation} {other}: 非ディスクリプタを含むため、この関係を除きます", "BT、NT、RT はディスクリプタどうしの関係です。USE 先の語に付けてください。"]
relations-conflict:
  severity: warning
  en: ["{term} {relation} {other} contradicts another relation between them, and is left out", "Two terms have one relation: keep the right one."]
  ja: ["{term} {relation} {other} は同じ二語の別の関係と矛盾するため、除きます", "二語の間の関係は一つです。正しいほうを残してください。"]
hierarchy-cycle:
  severity: warning
  en: ["{term} {relation} {other} closes a cycle of broader and narrower terms, and is left out", "Follow BT from '{term}' up to '{other}', and delete the wrong relation."]
  ja: ["{term} {relation} {other} で上位・下位の関係が循環するため、除きます", "「{term}」から「{other}」まで BT をたどり、誤った関係を削除してください。"]
hierarchy-too-large:
  severity: error
  en: ["the hierarchy under '{term}' makes the list longer than {limit} lines", "Terms with several broader terms repeat under each. Take out some BT relations, or print the main list."]
  ja: ["「{term}」以下の階層で、一覧が {limit} 行を超えます", "上位語が複数ある語は、それぞれの下に繰り返されます。BT を減らすか、主リストを使ってください。"]
