# What the page says in place of the terminal's wording. wording.py reads it.
version: 1

titles:
  guessed-reading: {en: Guessed readings, ja: 推定した読み}
  look-alike: {en: Look-alike characters, ja: 形の似た文字}
  reading-mismatch: {en: Reading against heading, ja: 読みと表記の食い違い}
  reading-conflict: {en: Two readings, ja: 同じ表記に別の読み}
  near-duplicate: {en: Near-duplicates, ja: 表記のゆれ}
  dangling-reference: {en: References to nothing, ja: 参照先がない参照}
  reference-chain: {en: Chained references, ja: 参照の連鎖}
  reference-loop: {en: Circular references, ja: 参照の循環}
  page-past-end: {en: Pages past the end, ja: 本文にないページ}
  many-locators: {en: Long strings of pages, ja: ページが多すぎる項目}
  lone-subentry: {en: Lone sub-entries, ja: 一つだけの副見出し}
  no-locator: {en: Entries without a page, ja: ページのない項目}
  range-reversed: {en: Ranges that run backwards, ja: 前後が逆の範囲}
  missing-glyph: {en: Missing glyphs, ja: 欠字}
  overflow: {en: Lines that overflow, ja: 行のあふれ}
  correction-stale: {en: Corrections that no longer apply, ja: 適用できない訂正}
  editor-note: {en: Notes, ja: メモ}

hints:
  request-too-large:
    en: Put the file in the folder that you opened, and choose it from the list.
    ja: 開いているフォルダにファイルを入れてから、一覧で選んでください。
  column-missing:
    en: Choose another kind of index, or say what each column holds with the menus above the table.
    ja: 索引の種類を変えるか、表の上のメニューで列の内容を選んでください。
  column-unused: &choose-columns
    en: Say what each column holds, with the menus above the table.
    ja: 表の上のメニューで、それぞれの列の内容を選んでください。
  column-guessed: *choose-columns
  no-locator-column: *choose-columns
  titles-absent: *choose-columns
  header-absent: *choose-columns
  header-unknown: *choose-columns
  format-unknown:
    en: Choose another kind of index. For running text, that is kwic or text.
    ja: 索引の種類を変えてください。文章なら「KWIC 索引」か「本文・凡例」です。
  kind-needs-column:
    en: Choose another kind of index.
    ja: 索引の種類を変えてください。
  encoding-unknown: &save-as-utf8
    en: Save the file as UTF-8, or as a workbook.
    ja: UTF-8 か Excel のブックで保存し直してください。
  encoding-doubtful: *save-as-utf8
  locator-unknown:
    en: Write pages as 3, 12-15, xii or 45n. If these are codes, set the type of the locators.
    ja: ページは 3, 12-15, xii, 45n のように書きます。記号や番号なら、設定で種類を変えてください。
  folios-not-found: &set-folio
    en: If that is wrong, open a page under Book and choose Set the folio.
    ja: 違っていれば、「本文」でページを開き、「ノンブルを直す」で指定してください。
  folios-repeated: *set-folio
  text-unnumbered: *set-folio
  grid-too-large:
    en: At most {max_chars} characters and {max_lines} lines fit. Leave those two empty to have them fitted.
    ja: 入るのは {max_chars} 字、{max_lines} 行までです。字詰めと行数を空欄にすると、自動で合わせます。
  readings-guessed:
    en: They are listed under To check, where you can confirm many at a time.
    ja: 推定した読みは「要確認」に並び、まとめて確かめられます。
  correction-stale:
    en: If it is no longer needed, withdraw it under Corrections. If the entry was renamed, correct that one again.
    ja: 不要になったのなら「訂正」の一覧で取り消してください。見出しが変わったのなら、その項目を訂正し直してください。
  more-guessed:
    en: The table of guessed readings has them all.
    ja: 「要確認」で、まとめて確かめられます。
