# A font set: faces, and for each role the faces to try for a character, in order.
# A face is a `file` beside this one, or inside the Python `package`; `number` picks one of a
# collection and `axes` an instance of a variable font. Copy this file to make a set of your own.
version: 1
faces:
  serif-jp: {package: pylopdf_fonts_jp, file: NotoSerifJP-Regular.otf}
  serif-tc: {package: pylopdf_fonts_zh_tw, file: NotoSerifTC-Regular.otf}
  serif-sc: {package: pylopdf_fonts_zh_cn, file: NotoSerifSC-Regular.otf}
  sans-jp: {package: pylopdf_fonts_jp, file: NotoSansJP-Regular.otf}
  sans-tc: {package: pylopdf_fonts_zh_tw, file: NotoSansTC-Regular.otf}
  sans-sc: {package: pylopdf_fonts_zh_cn, file: NotoSansSC-Regular.otf}
  sans-cjk-bold: {package: noto_cjk_sans_jp_bold, file: NotoSansCJKjp-Bold.otf}
  # From the extra `kanseki`. Without it, Hangul and a few rare hanzi come from the bold face.
  sans-cjk: {package: noto_cjk_sans_jp_regular, file: NotoSansCJKjp-Regular.otf, optional: true}
  # At these weights the Latin faces put down as much ink as the Japanese faces' own Latin.
  serif: {package: fontpkg_noto_serif, file: "files/NotoSerif[wdth,wght].ttf", axes: {wght: 325}}
  sans: {package: fontpkg_noto_sans, file: "files/NotoSans[wdth,wght].ttf"}
  sans-bold: {package: fontpkg_noto_sans, file: "files/NotoSans[wdth,wght].ttf", axes: {wght: 680}}
  serif-bold: {package: fontpkg_noto_serif, file: "files/NotoSerif[wdth,wght].ttf", axes: {wght: 700}}
  italic:
    {package: fontpkg_noto_serif, file: "files/NotoSerif-Italic[wdth,wght].ttf", axes: {wght: 325}}
  bold-italic:
    {package: fontpkg_noto_serif, file: "files/NotoSerif-Italic[wdth,wght].ttf", axes: {wght: 700}}
roles:
  mincho: [serif-jp, serif, serif-tc, serif-sc, sans-jp, sans-cjk, sans-cjk-bold]
  gothic: [sans-jp, sans, sans-tc, sans-sc, serif, sans-cjk, sans-cjk-bold]
  bold: [sans-cjk-bold, sans-bold, serif-bold]
  italic: [italic, serif-jp, serif-tc, serif-sc, sans-cjk, sans-cjk-bold]
  bold-italic: [bold-italic, sans-cjk-bold]
