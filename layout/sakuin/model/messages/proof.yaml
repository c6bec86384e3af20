# Checks
reading-mismatch:
  severity: warning
  en: ["the reading '{reading}' does not agree with the kana of '{heading}'", "Correct the reading or the heading. If both are right, accept the finding."]
  ja: ["読み「{reading}」が「{heading}」の仮名と合いません", "読みか見出しを直してください。どちらも正しければ、この指摘をママとします（accept）。"]
reading-conflict:
  severity: warning
  en: ["'{heading}' is read {reading} here and {other} at {source}, so it makes two entries", "If they are one word, give them one reading."]
  ja: ["「{heading}」の読みがここでは「{reading}」、{source} では「{other}」のため、二つの項目になります", "同じ語なら読みをそろえてください。"]
near-duplicate:
  severity: warning
  en: ["'{heading}' may be another spelling of '{other}' ({source})", "If they are one, spell them alike or merge them."]
  ja: ["「{heading}」は「{other}」（{source}）の表記ゆれかもしれません", "同じものなら表記をそろえるか、項目を統合してください。"]
look-alike:
  severity: warning
  en: ["'{heading}' has {typed} where {meant} seems to be meant", "They look alike but file apart. Type the heading or its reading again."]
  ja: ["「{heading}」の {typed} は {meant} の誤りと思われます", "形は似ていますが別の文字で、配列が変わります。見出しか読みを打ち直してください。"]
reference-chain:
  severity: warning
  en: ["'{heading}' refers to '{target}', which only refers on", "Refer straight to the heading that has the locators."]
  ja: ["「{heading}」の参照先「{target}」には、さらに参照があるだけです", "ページのある見出しを直接参照してください。"]
reference-loop:
  severity: warning
  en: ["the reference from '{heading}' to '{target}' goes round in a circle", "Give one of the headings its locators, or correct the reference."]
  ja: ["「{heading}」から「{target}」への参照が循環しています", "どれかの見出しにページを付けるか、参照を直してください。"]
page-past-end:
  severity: warning
  en: ["'{heading}' has page {page}, but the book ends at {last}", "Look for a missing comma or a doubled digit, or correct checks.last_page."]
  ja: ["「{heading}」に {page} ページとありますが、本文は {last} ページまでです", "コンマの抜けや数字の重なりがないか確かめてください。最終ページは checks.last_page で指定します。"]
many-locators:
  severity: warning
  en: ["'{heading}' has {count} locators in one string", "Divide them among sub-entries, or raise checks.most_locators."]
  ja: ["「{heading}」にはページが {count} 個続いています", "副見出しに分けるか、checks.most_locators を大きくしてください。"]
lone-subentry:
  severity: warning
  en: ["'{heading}' is the only sub-entry of '{parent}'", "Make the two one heading, or give the locators to '{parent}'."]
  ja: ["「{parent}」の副見出しは「{heading}」一つだけです", "一つの見出しにまとめるか、ページを「{parent}」に付けてください。"]

# Corrections
editor-note:
  severity: note
  en: ["{text}", ""]
  ja: ["{text}", ""]
correction-stale:
  severity: warning
  en: ["the correction was not applied: nothing in the records is '{target}'", "If the records have been put right since, delete the correction. Otherwise spell it as they do after the corrections above it, and check its part."]
  ja: ["「{target}」がレコードにないため、この訂正は適用していません", "レコードがすでに直っていれば、この訂正を削除してください。そうでなければ、先行する訂正を適用した後の表記と part の指定を確かめてください。"]
correction-ambiguous:
  severity: warning
  en: ["the correction was not applied: '{target}' fits more than one ({choices})", "Add what tells them apart: the reading, author_id, subtitle, page or part."]
  ja: ["「{target}」に当たるものが複数（{choices}）あるため、この訂正は適用していません", "読み、author_id、subtitle、page、part など、区別できる値を書き足してください。"]
correction-overtaken:
  severity: warning
  en: ["the correction was not applied: the locators of '{target}' are now '{now}', not '{was}'", "The records have changed since. Bring locators and was up to date, or delete the correction."]
  ja: ["「{target}」のページが「{was}」から「{now}」に変わっているため、この訂正は適用していません", "訂正の後でレコードが変わっています。locators と was を書き直すか、この訂正を削除してください。"]
correction-needless:
  severity: info
  en: ["the records agree with the correction to '{target}' already", "It does no harm, and may be deleted."]
  ja: ["「{target}」への訂正は、すでにレコードに反映されています", "残しても害はありません。削除してもかまいません。"]
correction-followed:
  severity: note
  en: ["the records now read '{target}' as {reading}; the correction was applied all the same", "If the records are right, withdraw the correction."]
  ja: ["レコードでは「{target}」の読みが「{reading}」になっていますが、訂正はそのまま適用しました", "レコードのほうが正しければ、この訂正を取り消してください。"]
correction-field-unknown:
  severity: warning
  en: ["the correction gives a value for '{name}', which is no field and no column of the records", "Check its spelling. Only a template that names it would print the value."]
  ja: ["訂正にある「{name}」という欄は、標準の欄にもレコードの列にもありません", "つづりを確かめてください。テンプレートで指定しないかぎり、この値は印字されません。"]
correction-too-deep:
  severity: warning
  en: ["the correction was not applied: '{target}' or a sub-entry of it would be at a fourth level", "Move its sub-entries first."]
  ja: ["「{target}」かその副見出しが 4 階層目になるため、この訂正は適用していません", "先に副見出しを移してください。"]
correction-lost:
  severity: warning
  en: ["the correction to '{target}' was lost when an older copy was saved over this file", "Restore it on the review page, or add this line: - {keys}  To do without it, delete {journal}."]
  ja: ["古い内容でこのファイルが上書きされ、「{target}」への訂正が消えています", "校正画面で元に戻すか、次の行を書き足してください: - {keys}  不要なら {journal} を削除します。"]
correction-impossible:
  severity: warning
  en: ["the correction was not applied: '{target}' cannot take {operation} in this index", "docs/checks.md says what each correction needs. In a volume, name the part."]
  ja: ["この索引の「{target}」には {operation} を使えないため、この訂正は適用していません", "各訂正の条件は docs/checks.md にあります。複数の部からなる巻では part を指定してください。"]
not-correctable:
  severity: error
  en: ["'{text}' comes from no record, so a correction cannot address it", "Group headings and other furniture are changed in the style."]
  ja: ["「{text}」は元になるレコードがないため、訂正の対象にできません", "群見出しなどはスタイルで変更します。"]
locator-unreadable:
  severity: error
  en: ["'{text}' is not a page or a range of pages", "Type them like this: 3, 12-15, xii. A star makes one bold: 40*."]
  ja: ["「{text}」はページとして読めません", "「3, 12-15, xii」のように入力してください。太字にするページには「40*」のように * を付けます。"]
reading-unreadable:
  severity: error
  en: ["'{heading}' needs a reading without kanji", "Type it in kana."]
  ja: ["「{heading}」の読みが空か、漢字が入っています", "読みは仮名で入力してください。"]
entry-there-already:
  severity: error
  en: ["'{heading}' is in the index already", "Correct that entry instead."]
  ja: ["「{heading}」はすでに索引にあります", "その項目を訂正してください。"]
choice-impossible:
  severity: error
  en: ["the book has no numbered page with this passage: {anchor}", "It may have been replaced. Choose the page again."]
  ja: ["この箇所のあるページが本に見つかりません: {anchor}", "本が差し替えられたのかもしれません。ページを選び直してください。"]
redo-stale:
  severity: error
  en: ["that correction has been made again already", "It is in the list of corrections."]
  ja: ["その訂正は、すでにやり直されています", "訂正の一覧で確かめてください。"]
heading-empty:
  severity: error
  en: ["a new entry needs a heading", "Type it as it should print."]
  ja: ["追加する項目に見出しがありません", "見出しを入力してください。"]
entry-unaddable:
  severity: error
  en: ["this kind of index has no place for '{heading}' there", "Add a row to the records instead."]
  ja: ["この種類の索引では、そこに「{heading}」を追加できません", "レコードに行を追加してください。"]
entry-immovable:
  severity: error
  en: ["'{heading}' cannot be moved there", "A main heading cannot go higher. To go lower, an entry needs one before it at its own level."]
  ja: ["「{heading}」はそこへは移せません", "見出しはそれより上げられません。下げるには、直前に同じ階層の項目が必要です。"]
corrections-locked:
  severity: error
  en: ["another program has been writing the file for more than {wait} seconds", "Nothing was changed. Try again when it has finished."]
  ja: ["ほかのプログラムが {wait} 秒以上このファイルを書き込み中です", "何も変更していません。終わってからやり直してください。"]
correction-needs-part:
  severity: error
  en: ["the volume has several parts, and this correction does not say which to add to", "Give the part's title, kind or number as part."]
  ja: ["複数の部がある巻ですが、この訂正には追加先の指定がありません", "部の標題、種類または番号を part に書いてください。"]

# Comparing
pdf-unreadable:
  severity: error
  en: ["the file cannot be read as a PDF: {reason}", "It may be damaged, cut short or locked with a password. Make or copy it again."]
  ja: ["PDF として読めません: {reason}", "壊れているか、途中で切れているか、パスワードがかかっています。作り直すか、コピーし直してください。"]
compared-by-looking:
  severity: note
  en: ["one of the files is not as Sakuin wrote it, so pages were compared as pictures, and lines in place of entries", ""]
  ja: ["Sakuin が書いたままではないファイルがあるため、ページは画像として、項目は行ごとに比べました", ""]
no-changed-page:
  severity: note
  en: ["the new proof has no changed page, so the file was not written", ""]
  ja: ["新しい校正刷りに変更のあるページがないため、このファイルは書きませんでした", ""]

# Preflight
press-fit:
  severity: note
  en: ["fit for the press", ""]
  ja: ["入稿に支障のある点は見つかりませんでした", ""]
press-encrypted:
  severity: error
  en: ["the file is encrypted, so nothing else was checked", "Save it without security settings."]
  ja: ["暗号化されているため、ほかの点は調べていません", "セキュリティ設定を外して保存してください。"]
press-not-pdfx:
  severity: error
  en: ["the file does not say that it is PDF/X-1a or PDF/X-4", "Build it with --stage final, and with press.pdfx as x1a or x4."]
  ja: ["PDF/X-1a または PDF/X-4 の宣言がありません", "press.pdfx を x1a か x4 にして、--stage final で出力してください。"]
press-version:
  severity: error
  en: ["the file is PDF {version}, but {claim} allows no more than {newest}", "It may have been saved again by another program. Send the file as it was made."]
  ja: ["PDF {version} のファイルですが、{claim} は {newest} までです", "ほかのソフトで保存し直したのかもしれません。出力したままのファイルを入稿してください。"]
press-metadata:
  severity: error
  en: ["the file lacks what PDF/X requires it to state: {names}", "Export it again as PDF/X, with a title."]
  ja: ["PDF/X に必要な文書情報がありません: {names}", "標題を付けて、PDF/X として書き出し直してください。"]
press-intent:
  severity: error
  en: ["the output intent has no usable {name}", "PDF/X needs one intent: a registered condition (X-1a only), or a gray or CMYK printer's profile."]
  ja: ["出力インテントに有効な {name} がありません", "PDF/X には出力インテントが一つ必要です。登録済みの印刷条件（X-1a のみ）か、グレーまたは CMYK の出力用プロファイルを指定します。"]
press-active:
  severity: error
  en: ["the file has actions, form fields, attachments or layers ({name})", "Remove them, or export it again as PDF/X."]
  ja: ["アクション、フォーム、添付ファイルまたはレイヤー（{name}）があります", "取り除くか、PDF/X として書き出し直してください。"]
press-page-count:
  severity: error
  en: ["the file has {count} pages, which do not make whole sections of {multiple}", "Pad it with blank pages: press.multiple."]
  ja: ["総ページ数が {count} で、{multiple} ページ単位の折になりません", "press.multiple で白ページを足してください。"]
press-trim-box:
  severity: error
  en: ["page {pages}: there must be a TrimBox or an ArtBox, and not both", "The TrimBox tells the printer where to cut."]
  ja: ["{pages} 枚目: TrimBox と ArtBox は、どちらか一方だけが必要です", "TrimBox は仕上がり（断裁）位置を示します。"]
press-boxes:
  severity: error
  en: ["page {pages}: the boxes do not lie one inside another", "The TrimBox goes inside the BleedBox, and that inside the CropBox and the MediaBox."]
  ja: ["{pages} 枚目: ページのボックスが入れ子になっていません", "TrimBox は BleedBox の内側に、BleedBox は CropBox と MediaBox の内側に置きます。"]
press-bleed:
  severity: error
  en: ["page {pages}: the bleed is {bleed} mm, not {least} mm", "Give it a BleedBox that far outside the trim. If the printer asks for less, say so with --bleed."]
  ja: ["{pages} 枚目: 塗り足しが {bleed} mm で、{least} mm に足りません", "仕上がりの外側に BleedBox を設けてください。印刷所の指定がこれより小さければ --bleed で指定します。"]
press-size:
  severity: error
  en: ["page {pages}: the trimmed size is {size} mm, but the first page's is {first} mm", "Send a fold-out or a cover as a file of its own."]
  ja: ["{pages} 枚目: 仕上がり寸法が {size} mm で、1 枚目の {first} mm と違います", "折り込みや表紙は別のファイルで入稿してください。"]
press-annotation:
  severity: error
  en: ["page {pages}: there are links or comments ({name})", "They belong to a proof or a screen edition. Build it with --stage final."]
  ja: ["{pages} 枚目: リンクや注釈（{name}）があります", "校正刷りや画面用の版のものです。--stage final で出力してください。"]
press-text-cut:
  severity: error
  en: ["page {pages}: text runs over the trim", "It would be cut. Look for a line that overflows, or a margin that is too narrow."]
  ja: ["{pages} 枚目: 文字が仕上がり線にかかっています", "断裁で切れます。はみ出した行や狭すぎる余白がないか確かめてください。"]
press-font:
  severity: error
  en: ["page {pages}: the font {name} is not embedded", "Export it again with all fonts embedded."]
  ja: ["{pages} 枚目: フォント {name} が埋め込まれていません", "すべてのフォントを埋め込んで書き出し直してください。"]
press-type3:
  severity: error
  en: ["page {pages}: {name} is a Type 3 font", "Printers refuse them. Use an OpenType or TrueType face."]
  ja: ["{pages} 枚目: {name} は Type 3 フォントです", "印刷所では受け付けられません。OpenType か TrueType の書体を使ってください。"]
press-missing-glyph:
  severity: error
  en: ["page {pages}: {name} shows the box for a missing character", "Use a face that has the character."]
  ja: ["{pages} 枚目: {name} にない文字が、代わりの四角（豆腐）になっています", "その文字のある書体を使ってください。"]
press-colour:
  severity: error
  en: ["page {pages}: something is not on the black plate alone ({name})", "Convert it to gray. Even black in RGB separates onto all four plates."]
  ja: ["{pages} 枚目: スミ 1 色でないものがあります（{name}）", "グレースケールに変換してください。RGB の黒も 4 版に分解されます。"]
press-transparency:
  severity: error
  en: ["page {pages}: there is transparency, which PDF/X-1a does not allow", "Flatten it, or export it as PDF/X-4."]
  ja: ["{pages} 枚目: PDF/X-1a では使えない透明効果があります", "透明を分割・統合するか、PDF/X-4 で書き出してください。"]
press-forbidden:
  severity: error
  en: ["page {pages}: it uses {name}, which this PDF/X does not allow", "Export it again as PDF/X."]
  ja: ["{pages} 枚目: この PDF/X では使えない {name} が使われています", "PDF/X として書き出し直してください。"]
press-resolution:
  severity: warning
  en: ["page {pages}: an image has {dpi} dpi, less than {least}", "It will look coarse. Use a larger image, or print it smaller."]
  ja: ["{pages} 枚目: 画像の解像度が {dpi} dpi で、{least} dpi に足りません", "粗く刷り上がります。大きな画像に差し替えるか、縮小してください。"]
press-hairline:
  severity: warning
  en: ["page {pages}: a rule is thinner than 0.1 mm", "It may not print. Make it thicker."]
  ja: ["{pages} 枚目: 0.1 mm より細い罫があります", "かすれたり消えたりします。太くしてください。"]

# Exporting
export-needs-markup:
  severity: note
  en: ["the exported records hold markup", "Read them with --set input.markup=true."]
  ja: ["書き出したレコードにはタグが含まれます", "--set input.markup=true を付けて読み込んでください。"]
export-has-headers:
  severity: note
  en: ["the exported records have a row of headers, which the original had not", "To read them in this job, take out input.header."]
  ja: ["書き出したレコードには、元のファイルになかった列名の行があります", "このジョブで読むには input.header の設定を外してください。"]
export-differs:
  severity: warning
  en: ["read with the same style, the exported records give another index, from '{heading}' on", "Breaks and the readings of KWIC keys are not in records: keep those corrections. Take out input keys that describe the original file."]
  ja: ["書き出したレコードを同じスタイルで読むと、「{heading}」から先が違う索引になります", "改段・改ページと KWIC のキーの読みはレコードに入らないので、その訂正は残してください。元のファイル向けの input の設定は外してください。"]
cell-too-long:
  severity: error
  en: ["a cell would have more than the {limit} characters that Excel allows", "Write a .csv file instead."]
  ja: ["Excel の上限（{limit} 文字）を超えるセルがあります", ".csv で書き出してください。"]
workbook-too-long:
  severity: error
  en: ["the table has more than the {limit} rows that Excel allows", "Write a .csv file instead."]
  ja: ["Excel の上限（{limit} 行）を超える表です", ".csv で書き出してください。"]
