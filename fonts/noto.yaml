# A font set: faces, and for each role the faces to try for a character, in order.
# A face is a `file` beside this one, or inside the Python `package`; `number` picks one of a
# collection and `axes` an instance of a variable font. Copy this file to make a set of your own.
version: 1
faces:
  serif-jp: {package: pylopdf_fonts_jp, file: NotoSerifJP-Regular.otf}
  sans-jp: {package: pylopdf_fonts_jp, file: NotoSansJP-Regular.otf}
  sans-cjk-bold: {package: noto_cjk_sans_jp_bold, file: NotoSansCJKjp-Bold.otf}
  # From the extra `kanseki`. Without it, hanzi outside JIS come from the bold face.
  sans-cjk: {package: noto_cjk_sans_jp_regular, file: NotoSansCJKjp-Regular.otf, optional: true}
  serif: {package: fontpkg_noto_serif, file: "files/NotoSerif[wdth,wght].ttf"}
  serif-bold: {package: fontpkg_noto_serif, file: "files/NotoSerif[wdth,wght].ttf", axes: {wght: 700}}
  italic: {package: fontpkg_noto_serif, file: "files/NotoSerif-Italic[wdth,wght].ttf"}
  bold-italic:
    {package: fontpkg_noto_serif, file: "files/NotoSerif-Italic[wdth,wght].ttf", axes: {wght: 700}}
roles:
  mincho: [serif-jp, serif, sans-jp, sans-cjk, sans-cjk-bold]
  gothic: [sans-jp, serif, sans-cjk, sans-cjk-bold]
  bold: [sans-cjk-bold, serif-bold]
  italic: [italic, serif-jp, sans-cjk, sans-cjk-bold]
  bold-italic: [bold-italic, sans-cjk-bold]
