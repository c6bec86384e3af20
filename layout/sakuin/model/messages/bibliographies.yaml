bibtex-parent-missing:
  severity: warning
  en: ["{field} names '{key}', which is in none of the files or leads back here, so nothing is inherited from it", "Check the key, and give the file that has the entry too."]
  ja: ["{field} の「{key}」がどのファイルにもないか、参照が循環しているため、何も継承しません", "キーの綴りを確かめ、参照先の文献があるファイルも指定してください。"]
bibtex-syntax:
  severity: error
  en: ["this entry cannot be read: {reason}", "Look for a missing comma or an unbalanced brace."]
  ja: ["この文献を読めません: {reason}", "コンマの抜けや、対応しない波括弧がないか確かめてください。"]
bibtex-repeated:
  severity: warning
  en: ["'{name}' is given twice", "Entries need different keys. Of two equal fields, the first is taken."]
  ja: ["「{name}」が重複しています", "文献のキーは別々にしてください。同じフィールドが二つあれば、先のものを使います。"]
bibtex-string-unknown:
  severity: warning
  en: ["no @string defines '{name}', so it prints as it is", "Define it earlier in this file or in one before it, or put the text in braces."]
  ja: ["「{name}」を定義する @string がないため、そのまま組みます", "このファイルの前のほうか、先に指定したファイルで定義するか、文字列を波括弧で囲んでください。"]
ris-unclosed:
  severity: warning
  en: ["this item has no 'ER  -' line, and may be cut short", "Export the file again, or add the line."]
  ja: ["この文献には「ER  -」の行がなく、途中で切れているおそれがあります", "書き出し直すか、その行を加えてください。"]
tex-macro-unknown:
  severity: warning
  en: ["the macro {macro} is not understood; its argument, or else its name, prints as plain text", "Write out what it stands for. styles/tables/tex.yaml lists the macros that are known."]
  ja: ["マクロ {macro} は解釈できません。引数（なければマクロ名）をそのまま組みます", "展開した内容を直接書いてください。使えるマクロは styles/tables/tex.yaml にあります。"]
idx-line-skipped:
  severity: warning
  en: ["this line holds no entry and was left out: {text}", "Each line should be \\indexentry{{heading}}{{page}}."]
  ja: ["この行には索引項目がないため、読み飛ばしました: {text}", "各行は \\indexentry{{見出し}}{{ページ}} の形にします。"]
idx-unfinished:
  severity: error
  en: ["the entry is unfinished or has no page: {text}", "Balance its braces, or run LaTeX again if it was interrupted."]
  ja: ["項目が途中で切れているか、ページがありません: {text}", "波括弧の対応を確かめてください。LaTeX が中断していたなら実行し直します。"]
idx-malformed:
  severity: error
  en: ["the entry has an empty level, more than five levels, or a second @ or |: {text}", "Write \"! \"@ and \"| for the characters themselves."]
  ja: ["項目に空の階層があるか、階層が五つを超えるか、@ や | が余分にあります: {text}", "文字としての ! @ | は \"! \"@ \"| と書きます。"]
idx-levels-joined:
  severity: warning
  en: ["the entry has {count} levels; those from the third on are printed as one", "An index has three levels."]
  ja: ["項目が {count} 階層あります。第三階層から下は一つにまとめて組みます", "索引の階層は三つまでです。"]
idx-key-ignored:
  severity: warning
  en: ["the sort key '{key}' is only a macro, and was ignored", "Write the reading before the @."]
  ja: ["読み「{key}」がマクロだけなので、使いませんでした", "@ の前には読みを書いてください。"]
idx-range-unmatched:
  severity: warning
  en: ["the range mark on page {page} has no partner: a |( runs to the heading's last page, and a |) is one page", "Each |( needs one |) with exactly the same heading."]
  ja: ["{page} ページの範囲指定に対になるものがありません。|( はこの見出しの最後のページまでの範囲とし、|) はそのページだけを載せます", "|( には、まったく同じ見出しの |) が一つ必要です。"]
idx-encap-unknown:
  severity: warning
  en: ["the page format |{encap} is not understood; such pages print plain", "Known: textbf, textit and their like, see, seealso, hyperpage."]
  ja: ["ページの書式 |{encap} は解釈できないため、普通の書体で組みます", "使えるのは textbf や textit の類、see、seealso、hyperpage です。"]
idx-reference-unknown:
  severity: warning
  en: ["the page format |{encap} is not known; it was taken for a reference, and its page is listed too", "Write |see{{…}} or |seealso{{…}}, and index the page by itself if it should print."]
  ja: ["ページの書式 |{encap} は解釈できないため、参照とみなし、ページも載せます", "|see{{…}} か |seealso{{…}} と書き、ページも要るなら別の \\index で拾ってください。"]
idx-listed-twice:
  severity: warning
  en: ["'{text}' and '{other}' differ in their spaces, so they are two headings, as in mendex", "If they are one, type both alike."]
  ja: ["「{text}」と「{other}」は空白が違うため、mendex と同じく別の見出しになります", "同じ見出しなら、書き方をそろえてください。"]
tex-character-unknown:
  severity: warning
  en: ["no Unicode character is known for {macro}, so it prints as typed", "Write the character itself, or \\UTF{{…}} with its code."]
  ja: ["{macro} に当たる Unicode の文字がわからないため、入力のまま組みます", "その文字を直接書くか、\\UTF{{…}} で符号位置を指定してください。"]
