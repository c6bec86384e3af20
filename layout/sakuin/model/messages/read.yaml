# Files and encodings
records-read:
  severity: info
  en: ["read {count} records as {format}", ""]
  ja: ["{format} 形式として {count} 件を読みました", ""]
file-empty:
  severity: warning
  en: ["the file, read as {format}, holds no records", "If it is in another format, name that with --from."]
  ja: ["{format} 形式として読みましたが、レコードがありません", "別の形式なら --from で指定してください。"]
format-foreign:
  severity: error
  en: ["files of this type ({format}) cannot be read", "Save it as xlsx without a password, as CSV or as plain text."]
  ja: ["この種類のファイル（{format}）は読めません", "パスワードなしの xlsx、CSV、またはテキストで保存し直してください。"]
format-unknown:
  severity: error
  en: ["this is not a table, an index manuscript or any other format that kind {kind} reads", "For running text use --kind text or --kind kwic. For a list of headings, one to a line: --from csv"]
  ja: ["表でも索引原稿でもなく、種類 {kind} で読める形式ではありません", "文章なら --kind text か --kind kwic を使います。一行に一つずつ見出しを並べたものなら --from csv としてください。"]
not-text:
  severity: error
  en: ["the file has a NUL byte, so it is not text", "Remove the NUL, or save the records as CSV, xlsx or plain text."]
  ja: ["NUL 文字があり、テキストとして読めません", "NUL を取り除くか、CSV、xlsx、またはテキストで保存し直してください。"]
encoding-taken:
  severity: info
  en: ["the encoding is {encoding}", ""]
  ja: ["文字コードは {encoding} です", ""]
encoding-invalid:
  severity: error
  en: ["the bytes {bytes} are not valid {encoding}", "The file may be damaged or mix encodings. Retype this line, or name the encoding: --set input.encoding=cp932"]
  ja: ["バイト列 {bytes} は {encoding} として読めません", "ファイルが壊れているか、文字コードが混在しています。この行を打ち直すか、--set input.encoding=cp932 のように指定してください。"]
encoding-unknown:
  severity: error
  en: ["the encoding is neither Unicode nor a Japanese one", "Save the file as UTF-8, or name the encoding: --set input.encoding=cp1252"]
  ja: ["文字コードが Unicode でも日本語のものでもないようです", "UTF-8 で保存し直すか、--set input.encoding=cp1252 のように指定してください。"]
encoding-doubtful:
  severity: warning
  en: ["the encoding was taken to be {encoding}, but the result does not look like Japanese", "Save the file as UTF-8, or name the encoding with --set input.encoding=NAME."]
  ja: ["文字コードを {encoding} とみなしましたが、日本語らしい文字になりません", "UTF-8 で保存し直すか、--set input.encoding=名前 で指定してください。"]
encoding-ambiguous:
  severity: note
  en: ["read as CP932 this line has '{taken}'; as Shift_JIS-2004 it would be '{other}'", "Settle it with --set input.encoding=cp932 or input.encoding=shift_jis_2004."]
  ja: ["この行の「{taken}」は CP932 として読んだ字です。Shift_JIS-2004 なら「{other}」になります", "--set input.encoding=cp932 か input.encoding=shift_jis_2004 で確定できます。"]
field-too-long:
  severity: error
  en: ["a field or line is longer than the limit of {limit} characters", "Look for a quotation mark that is never closed, or divide the text."]
  ja: ["欄または行の長さが上限の {limit} 字を超えています", "閉じ忘れた引用符がないか確かめるか、内容を分けてください。"]

# Tables
csv-quote:
  severity: error
  en: ["a cell that opens with \" is not closed where it should be", "Enclose the whole cell in quotation marks and double those inside it: \"\"\"Hamlet\"\" notes\"."]
  ja: ["「\"」で始まる欄が正しく閉じられていません", "欄全体を \" で囲み、中の \" は二つ重ねてください。例: \"\"\"Hamlet\"\" 論\""]
too-many-columns:
  severity: error
  en: ["the table has more than {limit} columns", "Each record goes in a row of its own."]
  ja: ["表の列が上限の {limit} 列を超えています", "レコードは一件を一行に書いてください。"]
columns-taken:
  severity: info
  en: ["header and columns: {columns}", ""]
  ja: ["列名の行と列の対応: {columns}", ""]
header-absent:
  severity: warning
  en: ["there is no header row, so the columns were taken as {columns}", "Add a header row, or choose columns by number: --set input.columns.page=3. If this row is the header: --set input.header=1"]
  ja: ["列名の行がないため、列を {columns} とみなしました", "列名の行を加えるか、--set input.columns.page=3 のように列番号で指定してください。この行が列名の行なら --set input.header=1 とします。"]
header-unknown:
  severity: warning
  en: ["none of these headers is known, so the columns were taken as {columns}", "Choose with --set input.columns.term=HEADER. If this row is a record: --set input.header=0"]
  ja: ["知っている列名がないため、列を {columns} とみなしました", "--set input.columns.term=列名 で指定できます。この行がレコードなら --set input.header=0 とします。"]
header-not-there:
  severity: error
  en: ["input.header names this row, but it is empty", "Rows are counted from 1, empty ones included."]
  ja: ["input.header で指定された行が空です", "行は空行も含めて 1 から数えます。"]
row-skipped:
  severity: note
  en: ["'{text}' was taken for a title above the table and left out", "If it is a record: --set input.header=0"]
  ja: ["「{text}」は表の題とみなして読み飛ばしました", "レコードなら --set input.header=0 としてください。"]
row-total:
  severity: note
  en: ["the last row, '{text}', looks like a total but was read as a record", "Delete it if it is a total."]
  ja: ["最終行の「{text}」は集計行のようですが、レコードとして読みました", "集計行なら削除してください。"]
rows-indented:
  severity: warning
  en: ["{count} headings from this row on are indented or given a lower level, but were read as main headings", "Move sub-entries to a column headed 副見出し. The cell of their parent may stay empty."]
  ja: ["この行以降の {count} 件の見出しは字下げや階層の指定がありますが、主見出しとして読みました", "副見出しは「副見出し」の列へ移してください。主見出しの欄は空のままでかまいません。"]
pages-in-headings:
  severity: warning
  en: ["there is no column of pages, but most headings have numbers, which print as part of them", "Give the pages a column, or save the lines as plain text, which is read as a manuscript."]
  ja: ["ページの列がなく、見出しの多くに数字が付いています。数字も見出しの一部として組みます", "ページを別の列に分けるか、テキストで保存して索引原稿として読ませてください。"]
volume-blank:
  severity: warning
  en: ["{count} rows from this one on have pages but no volume, so those pages print without one", "Fill in the volume, or type 〃 for the one above."]
  ja: ["この行以降の {count} 行はページがあるのに巻が空です。巻なしのページとして組みます", "巻を入力してください。上と同じなら 〃 でもかまいません。"]
row-too-long:
  severity: warning
  en: ["'{text}' lies beyond the header's {columns} columns and was left out", "Put quotation marks around a cell that holds a comma, or give the column a header."]
  ja: ["「{text}」は列名の行の {columns} 列より右にあるため、読みませんでした", "コンマを含む欄は \" で囲んでください。別の列なら列名を付けてください。"]
column-missing:
  severity: error
  en: ["kind {kind} needs a '{field}' column, and none of these is one: {headers}", "Name it with --set input.columns.{field}=HEADER, or choose another --kind."]
  ja: ["種類 {kind} には {field} の列が必要ですが、見つかりません。列名: {headers}", "--set input.columns.{field}=列名 で指定するか、--kind を変えてください。"]
column-unknown:
  severity: error
  en: ["input.columns.{field}: there is no column '{name}'", "Did you mean '{nearest}'? Give a header, or a column number from 1."]
  ja: ["input.columns.{field}: 「{name}」という列はありません", "「{nearest}」ではありませんか。列名か、1 から数えた列番号を指定します。"]
column-unused:
  severity: warning
  en: ["the column '{name}' looks like a '{field}' column, but is not used", "To use it: --set input.columns.{field}={name}. Otherwise head it 備考, or set input.columns.{field} to the right column or to nothing."]
  ja: ["列「{name}」は {field} の列のようですが、使っていません", "使うには --set input.columns.{field}={name} とします。使わないなら列名を「備考」にするか、input.columns.{field} に正しい列か空の値を指定してください。"]
column-guessed:
  severity: warning
  en: ["the column '{name}' was taken as '{field}', but that is a guess", "Confirm it, or name another: --set input.columns.{field}=HEADER"]
  ja: ["列「{name}」を {field} とみなしましたが、推測です", "--set input.columns.{field}=列名 で確定するか、別の列を指定してください。"]
column-empty:
  severity: error
  en: ["the column '{name}', which should hold the headings, is empty", "Fill it in, or name another column with input.columns."]
  ja: ["見出しが入るはずの列「{name}」が空です", "見出しを入力するか、input.columns で別の列を指定してください。"]
no-locator-column:
  severity: error
  en: ["no column holds locators (pages or record numbers): {headers}", "Name one with --set input.columns.page=HEADER. For a list with no locators: --set input.columns.page="]
  ja: ["ページや所在の入った列がありません。列名: {headers}", "--set input.columns.page=列名 で指定してください。ページのない一覧にするなら --set input.columns.page= とします。"]
titles-absent:
  severity: warning
  en: ["no column holds the authors' titles, so only names and locators print: {headers}", "Name it with --set input.columns.title=HEADER, or do without: --set author.form=short"]
  ja: ["標題の入った列がないため、著者名と所在だけを組みます。列名: {headers}", "--set input.columns.title=列名 で指定してください。標題が不要なら --set author.form=short とします。"]
tables-side-by-side:
  severity: error
  en: ["the headers repeat along the row, so there are tables side by side", "Move the tables on the right under the first one."]
  ja: ["同じ列名が繰り返され、表が横に並んでいます", "右側の表を最初の表の下へ移してください。"]
table-skipped:
  severity: warning
  en: ["this table does not hold records of the index, and was left out", "If it does, give it the same headers as the others."]
  ja: ["この表は索引のレコードとして読めないため、読み飛ばしました", "索引の表なら、ほかの表と同じ列名にしてください。"]
markdown-no-table:
  severity: error
  en: ["the file has no Markdown table", "A table needs a line such as |---|---| under its headers."]
  ja: ["Markdown の表がありません", "表には、列名の行の下に |---|---| のような行が必要です。"]
ditto-alone:
  severity: warning
  en: ["'{text}' has nothing above it to repeat, and prints as typed", "Type the value out."]
  ja: ["「{text}」の上に繰り返す値がないため、そのまま組みます", "値を省略せずに入力してください。"]
bold-ignored:
  severity: note
  en: ["a whole row or column is bold, which was taken for decoration and not for main references", "For a main reference, make only its page bold, or type * after it."]
  ja: ["行や列の全体が太字なので、主要ページではなく装飾とみなしました", "主要ページにするには、ページだけを太字にするか、後ろに * を付けてください。"]
cell-struck:
  severity: warning
  en: ["'{text}' is struck through, but was read all the same", "Delete it, or remove the line through it."]
  ja: ["「{text}」には取り消し線がありますが、そのまま読みました", "不要なら削除し、必要なら取り消し線を外してください。"]
cell-error:
  severity: error
  en: ["{field} holds the spreadsheet error {text}", "Correct the formula. Type a ' before text that starts with = + or -."]
  ja: ["{field} の欄が表計算のエラー値 {text} になっています", "数式を直してください。= + - で始まる文字列は、先頭に ' を付けて入力します。"]
page-is-date:
  severity: error
  en: ["the page '{text}' is a date; a spreadsheet has probably converted a range such as 12-15", "Format the column as text and type the range again. If the locators really are dates: --set input.dates=true"]
  ja: ["ページ「{text}」は日付です。12-15 のような範囲を表計算ソフトが変換したようです", "列の書式を文字列にして入力し直してください。所在が本当に日付なら --set input.dates=true とします。"]
page-thousands:
  severity: note
  en: ["'{text}' was read as two pages, not as one with a thousands separator", "If it is one page, save the column without digit grouping. A space after the comma settles it as two."]
  ja: ["「{text}」は桁区切りではなく、二つのページとして読みました", "一つのページなら桁区切りなしで保存してください。コンマの後に空白を入れれば二つと確定します。"]
record-not-mapping:
  severity: error
  en: ["a record must have keys and values, but this is a {type}", "For example: {{\"term\": \"索引\", \"page\": 12}}"]
  ja: ["レコードにはキーと値の組が必要ですが、これは {type} です", "例: {{\"term\": \"索引\", \"page\": 12}}"]
value-nested:
  severity: warning
  en: ["'{field}' holds nested values, which were left out", "A value is text, a number or a flat list of them. Give each sub-entry a record of its own."]
  ja: ["「{field}」の値は入れ子になっているため、読みませんでした", "値に書けるのは文字列、数、それらの並びです。副見出しは一件ずつ別のレコードにします。"]

# Manuscripts
manuscript-line:
  severity: warning
  en: ["this line can be divided in more than one way; it was read as the heading '{heading}' with the pages '{pages}'", "Type one entry on each line, with a tab between its heading and its pages."]
  ja: ["この行は区切り方が一つに決まりません。見出し「{heading}」、ページ「{pages}」と読みました", "一行に一項目とし、見出しとページの間にタブを入れてください。"]
manuscript-indent:
  severity: warning
  en: ["this line is indented by one space, less than the others, and was read as a sub-entry", "Remove the space, or indent it as the other sub-entries are."]
  ja: ["この行の字下げは半角一つ分で、ほかの行より浅いのですが、副見出しとして読みました", "空白を取るか、ほかの副見出しと同じ字下げにしてください。"]
manuscript-parts:
  severity: warning
  en: ["another part, '{title}', starts here; its entries were merged with those above", "Save each part as a file of its own, and list them under parts in a job file."]
  ja: ["ここから別の部「{title}」ですが、上の項目と一つにまとめました", "部ごとに別のファイルにして、ジョブファイルの parts に並べてください。"]
order-kept:
  severity: note
  en: ["this index has group headings and no readings, so its entries were left in their order", "To file them afresh: --set input.keep_order=false"]
  ja: ["読みがなく、見出し文字で区切られた索引なので、項目の配列はそのままにしました", "配列し直すには --set input.keep_order=false としてください。"]
order-kept-misfiled:
  severity: warning
  en: ["'{heading}' stands under {group}, but seems to belong under {other}", "Move the line, or file all the entries afresh: --set input.keep_order=false"]
  ja: ["「{heading}」は {group} の下にありますが、{other} の下に入るようです", "行を移すか、--set input.keep_order=false で全体を配列し直してください。"]

# Running text
text-form-unknown:
  severity: error
  en: ["the style has no paragraph form '{form}'", "Did you mean '{nearest}'?"]
  ja: ["スタイルに「{form}」という段落形式はありません", "「{nearest}」ではありませんか。"]
aozora-gaiji:
  severity: warning
  en: ["the 外字 {note} has no code, and prints as 〓", "Add its U+ number or JIS X 0213 position to the note, or type the character."]
  ja: ["外字 {note} には文字コードがないため、〓 で組みます", "注記に U+ の番号か面区点番号を加えるか、その文字を直接入力してください。"]
aozora-note-unknown:
  severity: warning
  en: ["the note {note} is not understood and has no effect", "docs/records.md lists the notes that are. One that quotes words must follow them directly."]
  ja: ["注記 {note} は解釈できないため、組版に反映しません", "使える注記は docs/records.md にあります。語句を引く注記は、その語句の直後に置きます。"]

# Workbooks, JSON and YAML
xlsx-damaged:
  severity: error
  en: ["this is not a readable xlsx workbook: {reason}", "Open it in the spreadsheet and save it again as xlsx or CSV."]
  ja: ["xlsx のブックとして読めません: {reason}", "表計算ソフトで開き、xlsx か CSV で保存し直してください。"]
xlsx-too-large:
  severity: error
  en: ["unpacked, the file is larger than the limit of {limit} MB, or has too many cells or elements", "Save only what is needed, as CSV or plain text."]
  ja: ["ファイルを展開すると上限の {limit} MB を超えるか、セルや要素が多すぎます", "必要な部分だけを CSV かテキストで保存してください。"]
number-format-unknown:
  severity: warning
  en: ["the number format {format} is not understood, so such cells were read as plain numbers", "Format the cells as text, and type them as they should print."]
  ja: ["表示形式 {format} は解釈できないため、そのセルは数値のまま読みました", "セルの書式を文字列にして、組みたいとおりに入力してください。"]
sheet-taken:
  severity: note
  en: ["read the sheet '{name}' and not: {others}", "Choose with --set input.sheet=NAME."]
  ja: ["シート「{name}」を読みました。読まなかったシート: {others}", "--set input.sheet=シート名 で選べます。"]
sheet-unknown:
  severity: error
  en: ["there is no sheet '{name}'", "Did you mean '{nearest}'? There are: {choices}."]
  ja: ["「{name}」というシートはありません", "「{nearest}」ではありませんか。あるシート: {choices}"]
furigana-taken:
  severity: info
  en: ["took {fields} from the furigana stored in the cells", ""]
  ja: ["{fields} はセルに保存されたふりがなから取りました", ""]
cell-uncalculated:
  severity: error
  en: ["{field} is a formula that was never calculated, so the file has no result for it", "Open the workbook in the spreadsheet and save it again."]
  ja: ["{field} の欄は数式ですが、一度も計算されておらず、結果がファイルにありません", "表計算ソフトで開いて保存し直してください。"]
json-syntax:
  severity: error
  en: ["this is not valid JSON: {reason}", "Look for a missing or extra comma, bracket or quotation mark."]
  ja: ["JSON として読めません: {reason}", "コンマ、括弧、引用符の過不足を確かめてください。"]
json-duplicate-key:
  severity: warning
  en: ["an object has the key '{key}' twice; the last value was taken", "Write several values as a list: \"page\": [3, 7]"]
  ja: ["一つのオブジェクトにキー「{key}」が二度あります。後の値を使いました", "複数の値は \"page\": [3, 7] のように配列で書きます。"]
nested-too-deep:
  severity: error
  en: ["brackets or elements are nested more than {limit} deep", "Look for ones that are never closed."]
  ja: ["括弧や要素の入れ子が {limit} 段を超えています", "閉じ忘れがないか確かめてください。"]
readings-swapped:
  severity: warning
  en: ["the '{field}' column is in kana and its readings are in kanji, so the kana print as the headings", "Exchange the two headers."]
  ja: ["{field} の列がかなで、読みの列が漢字です。かなのほうを見出しとして組みます", "二つの列名を入れ替えてください。"]
reading-filler:
  severity: warning
  en: ["the reading of '{heading}' is '{reading}', so it files before the letters", "Type its reading, or empty the cell to have it guessed."]
  ja: ["「{heading}」の読みが「{reading}」のため、記号や数字として配列します", "読みを入力してください。空欄にすると推定します。"]
manuscript-or-list:
  severity: warning
  en: ["the last number of each line was read as its page, but may be part of its heading, as in Windows 95", "Put a tab before the pages. If this is a list of headings with no pages, use --from csv."]
  ja: ["各行の最後の数字をページと読みましたが、Windows 95 のように見出しの一部かもしれません", "ページの前にタブを入れてください。ページのない見出しの一覧なら、--from csv とします。"]
manuscript-wrapped:
  severity: warning
  en: ["'{text}' was read as a sub-entry, but may be the rest of the heading above", "Type each heading on one line. If it is a sub-entry, start it with ―― and a space."]
  ja: ["「{text}」を副見出しと読みましたが、前の行の見出しの続きかもしれません", "見出しは一行に書いてください。副見出しなら、行頭に ―― と空白を置きます。"]
pages-as-number:
  severity: warning
  en: ["the spreadsheet has made one number of '{text}'; it was read as several pages", "Type a space after each comma. If it is one page, show it without digit grouping."]
  ja: ["「{text}」は表計算ソフトで一つの数になっています。複数のページとして読みました", "コンマの後に空白を入れてください。一つのページなら、桁区切りのない表示にします。"]
issues-merged:
  severity: warning
  en: ["the column '{name}' is not used, so the pages of different issues run together", "To print it: --set 'locators.template={{issue}}号 {{page}}'. Otherwise head it 備考."]
  ja: ["列「{name}」を使っていないため、別々の号のページが一緒に並びます", "号を示すには --set 'locators.template={{issue}}号 {{page}}' とします。使わないなら列名を「備考」にしてください。"]
