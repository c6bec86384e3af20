font-unreadable:
  severity: error
  en: ["this is not a usable OpenType or TrueType font", "The file may be damaged, or a web font (WOFF). For a collection, check 'number'."]
  ja: ["OpenType または TrueType のフォントとして使えません", "ファイルが壊れているか、Web フォント（WOFF）かもしれません。コレクションなら number を確かめてください。"]
font-package-missing:
  severity: error
  en: ["the font package {package} is not installed", "Install Sakuin again with its dependencies."]
  ja: ["フォントのパッケージ {package} がありません", "依存パッケージごと Sakuin を入れ直してください。"]
font-not-installed:
  severity: error
  en: ["no installed font is called '{name}'", "The nearest names are: {near}. Or give the font's 'file'."]
  ja: ["「{name}」というフォントはインストールされていません", "近い名前は {near} です。フォントのファイル（file）を指定することもできます。"]
font-axis:
  severity: error
  en: ["this font cannot be set to {axis}", "Its axes are: {axes}."]
  ja: ["このフォントは {axis} にできません", "使える軸と範囲は {axes} です。"]
font-restricted:
  severity: warning
  en: ["the font {name} says that it may not be embedded in a PDF", "Use another face, or ask its maker for a licence. A final is refused until then."]
  ja: ["フォント {name} は PDF への埋め込みが許可されていません", "別の書体を使うか、フォントの提供元に確認してください。そのままでは版下を出せません。"]
ink-off-page:
  severity: warning
  en: ["on page {folio}, '{text}' runs off the trimmed page", "Leave a wider margin: fewer lines or characters in the grid, or a smaller running head and folio. A final is refused until then."]
  ja: ["{folio} ページの「{text}」が仕上がりの外に出ています", "行数や字詰めを減らすか、柱やノンブルを小さくして余白を広げてください。そのままでは版下を出せません。"]
missing-glyph:
  severity: warning
  en: ["no face has {character} ({code_point}), in '{text}'; proofs show 〓", "Add a face that has it under 'fonts', or map it under 'gaiji'. A final is refused until then."]
  ja: ["「{text}」の {character}（{code_point}）はどの書体にもありません。校正刷では〓になります", "fonts に書体を加えるか、gaiji で字形を指定してください。そのままでは版下を出せません。"]
missing-variant:
  severity: warning
  en: ["no face has the variation sequence {code_point}, in '{text}'; the plain character is printed", "Add a face that has it, such as IPAmj Mincho, under 'fonts'."]
  ja: ["「{text}」の異体字 {code_point} はどの書体にもなく、基底の字で組みます", "IPAmj明朝など、その字形を持つ書体を fonts に加えてください。"]
overflow:
  severity: warning
  en: ["'{text}' does not fit its line and cannot be broken", "Make it smaller, or the measure longer. A final is refused until then."]
  ja: ["「{text}」は行に収まらず、分割もできません", "小さくするか、字詰めを増やしてください。そのままでは版下を出せません。"]
nobr-broken:
  severity: warning
  en: ["a no-split span is longer than the line and was broken after '{text}'", "Shorten the span, or make the measure longer."]
  ja: ["分割禁止の範囲が行より長いため、「{text}」の後で分割しました", "範囲を短くするか、字詰めを増やしてください。"]
tab-outside:
  severity: warning
  en: ["a tab at {at} em lies outside the line of {measure} em and was taken as a space", "Give a smaller position, or a negative one to count from the line end."]
  ja: ["{at} 字目のタブは {measure} 字の行の外にあるため、空きとして扱いました", "位置を小さくするか、負の数で行末から数えてください。"]
figure-too-large:
  severity: error
  en: ["the figure takes {lines} lines of {chars} characters, but there are {max_lines} lines of {max_chars}", "Reduce lines or chars; a caption takes lines too. span=\"page\" crosses the columns."]
  ja: ["図版は {lines} 行 × {chars} 字ですが、版面は {max_lines} 行 × {max_chars} 字です", "lines か chars を減らしてください。説明文も行を使います。span=\"page\" で段抜きになります。"]
image-unreadable:
  severity: error
  en: ["cannot use the image {name}: {reason}", "Supply a PNG, JPEG or TIFF of at most {limit} million pixels. Its path starts from the file that names it."]
  ja: ["画像 {name} を使えません: {reason}", "{limit} 百万画素以下の PNG、JPEG、TIFF を用意してください。パスは指定したファイルの場所から数えます。"]
low-resolution:
  severity: warning
  en: ["the image prints at {dpi} dpi, under 300", "Supply more pixels, or make the figure smaller."]
  ja: ["画像の解像度は {dpi} dpi で、300 dpi に届きません", "画素数の多い画像にするか、図版を小さくしてください。"]
no-such-sheet:
  severity: error
  en: ["press.pages asks for '{pages}', but the volume has {count} sheets", "Count sheets from 1, and write ranges as 5-8,12."]
  ja: ["press.pages は「{pages}」ですが、全体は {count} ページです", "1 から数え、5-8,12 のように書いてください。"]
bad-profile:
  severity: error
  en: ["this is not a gray or CMYK printer profile", "PDF/X needs an ICC profile of output class; sRGB and monitor profiles will not do."]
  ja: ["グレーまたは CMYK の出力用プロファイルではありません", "PDF/X には出力クラスの ICC プロファイルが要ります。sRGB やモニター用のものは使えません。"]
profile-too-new:
  severity: error
  en: ["this is an ICC version 4 profile, which PDF/X-1a cannot hold", "Choose PDF/X-4 (press.pdfx: x4), or ask the print shop for a version 2 profile."]
  ja: ["ICC バージョン 4 のプロファイルは PDF/X-1a に入れられません", "PDF/X-4 にするか、バージョン 2 のプロファイルを印刷所からもらってください。"]
condition-unknown:
  severity: error
  en: ["'{name}' is not a registered printing condition", "Give the print shop's profile as press.profile, or one of: {choices}."]
  ja: ["「{name}」は登録された印刷条件ではありません", "印刷所のプロファイルを指定するか、次から選んでください: {choices}"]
one-page-only:
  severity: error
  en: ["a stream can take only one page as {format}, and there are more", "Write to a file, or choose a page: --set press.pages=3"]
  ja: ["{format} は一度に 1 ページしか流せませんが、複数のページがあります", "ファイルに書き出すか、--set press.pages=3 のようにページを選んでください。"]
output-is-input:
  severity: error
  en: ["the output would overwrite this input", "Choose another name with -o."]
  ja: ["出力が入力ファイルを上書きしてしまいます", "-o で別の名前を指定してください。"]
still-guessed:
  severity: note
  en: ["'{text}' is still filed by a guessed reading, {reading}", ""]
  ja: ["「{text}」の読み「{reading}」は推定のままです", ""]
more-guessed:
  severity: note
  en: ["and {count} more readings are still guesses", "--guesses FILE.csv writes them all out to correct."]
  ja: ["ほかに {count} 件の読みが推定のままです", "--guesses FILE.csv で全件を書き出して直せます。"]
lapsed-by-change:
  severity: note
  en: ["this page has changed since it was signed off", "Read it, and sign it off again."]
  ja: ["校了の後でこのページが変わりました", "読み直して、もう一度校了にしてください。"]
lapsed-by-version:
  severity: note
  en: ["this page was signed off with Sakuin {then}, and {now} sets it differently", "Read it and sign it off again, or finish the book with {then}."]
  ja: ["このページは Sakuin {then} で校了になりましたが、{now} では組みが変わります", "読み直してもう一度校了にするか、{then} のまま仕上げてください。"]
fitted:
  severity: note
  en: ["fitted into {pages} pages with type.size={size}, grid.pitch={pitch}, grid.chars={chars} and grid.lines={lines}", "Put these in the style to keep them."]
  ja: ["type.size={size}、grid.pitch={pitch}、grid.chars={chars}、grid.lines={lines} で {pages} ページに収めました", "この値をスタイルに書けば固定できます。"]
cannot-fit:
  severity: error
  en: ["the index takes {pages} pages even at {size} on a pitch of {pitch}, and {wanted} were asked for", "Lower fit.min_size or fit.min_pitch, add a column, or set entries.run_in."]
  ja: ["{size}、行送り {pitch} でも {pages} ページになり、{wanted} ページに収まりません", "fit.min_size や fit.min_pitch を下げるか、段を増やすか、entries.run_in を使ってください。"]
job-with-others:
  severity: error
  en: ["a job file names its own inputs, so it must be the only INPUT", "List the other files under 'inputs' in it."]
  ja: ["ジョブファイルは入力を自分で指定するので、ほかの入力と並べられません", "ほかのファイルはジョブファイルの inputs に書いてください。"]
internal-error:
  severity: error
  en: ["Sakuin failed: {reason}", "This is a fault in Sakuin or a plug-in, not in your files. SAKUIN_TRACEBACK=1 shows where."]
  ja: ["Sakuin が異常終了しました: {reason}", "ファイルではなく Sakuin かプラグインの不具合です。SAKUIN_TRACEBACK=1 で場所を表示します。"]
