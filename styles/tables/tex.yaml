# TeX macros in .idx and BibTeX files. Greek letters and mathematical signs come from pylatexenc.
accents: {
  "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303", '"': "\u0308", "=": "\u0304",
  ".": "\u0307", u: "\u0306", v: "\u030c", H: "\u030b", c: "\u0327", d: "\u0323", b: "\u0331",
  k: "\u0328", r: "\u030a", hat: "\u0302", tilde: "\u0303", bar: "\u0304", dot: "\u0307",
  ddot: "\u0308", acute: "\u0301", grave: "\u0300", check: "\u030c", breve: "\u0306",
  widehat: "\u0302", widetilde: "\u0303",
}
# One argument, and the tag that it gets, if any.
styles: {
  textbf: b, mathbf: b, boldsymbol: b, bm: b, mkbibbold: b, textit: i, textsl: i, emph: i,
  mathit: i, mkbibemph: i, mkbibitalic: i, textsuperscript: sup, textsubscript: sub, kenten: em,
  bou: em, rensuji: tcy, tatechuyoko: tcy, textgt: 'span face="gothic"',
  textsf: 'span face="gothic"', mathsf: 'span face="gothic"', texttt: "", mathtt: "", textrm: "",
  mathrm: "", textmc: "", textsc: "", textup: "", textmd: "", textnormal: "", text: "", mbox: "",
  hbox: "", operatorname: "", mathcal: i, mathbb: b, NoCaseChange: "", url: "", nolinkurl: "",
  lstinline: "", mathscr: i, mathfrak: b, Bbb: b, textmg: 'span face="gothic"', aj半角: "",
}
# Styles whose letters are characters of their own. Any other letter takes the style's tag.
alphabets:
  mathbb: &double {C: ℂ, H: ℍ, N: ℕ, P: ℙ, Q: ℚ, R: ℝ, Z: ℤ}
  Bbb: *double
  mathcal: &script {B: ℬ, E: ℰ, F: ℱ, H: ℋ, I: ℐ, L: ℒ, M: ℳ, R: ℛ}
  mathscr: *script
  mathfrak: {C: ℭ, H: ℌ, I: ℑ, R: ℜ, Z: ℨ}
typewriter: [texttt, url, nolinkurl, lstinline]
# These hold to the end of their group.
declarations: {
  bf: b, bfseries: b, it: i, itshape: i, sl: i, slshape: i, em: i, gt: 'span face="gothic"',
  gtfamily: 'span face="gothic"', sf: 'span face="gothic"', sffamily: 'span face="gothic"', tt: "",
  ttfamily: "", rm: "", rmfamily: "", mc: "", mcfamily: "", sc: "", scshape: "", upshape: "",
  normalfont: "",
}
# One or two arguments, put in their places.
forms: {
  ruby: "<ruby>{0}<rt>{1}</rt></ruby>", jruby: "<ruby>{0}<rt>{1}</rt></ruby>", frac: "{0}/{1}",
  dfrac: "{0}/{1}", tfrac: "{0}/{1}", sqrt: "√{0}", enquote: "“{0}”", mkbibquote: "“{0}”",
  href: "{1}", noopsort: "", index: "", label: "", hspace: "", textcolor: "{1}", color: "",
  texorpdfstring: "{0}{1:.0}", foreignlanguage: "{1}", mkbibparens: "({0})", ajFrac: "{0}/{1}",
  ajTsumesuji: "{1}", ajTumesuji: "{1}", ajTsumekakko: "({0})", ajTumekakko: "({0})",
}
operators: [log, ln, lg, exp, sin, cos, tan, sinh, cosh, tanh, arg, max, min, sup, inf, lim, det, dim, gcd, deg, ker, mod, Pr]
symbols: {
  TeX: TeX, LaTeX: LaTeX, LaTeXe: LaTeX2ε, BibTeX: BibTeX, pTeX: pTeX, pLaTeX: pLaTeX,
  upTeX: upTeX, upLaTeX: upLaTeX, XeTeX: XeTeX, LuaTeX: LuaTeX, slash: /, backslash: "\\",
  S: §, P: ¶, textless: <, textgreater: ">", textbar: "|", vert: "|", textunderscore: _,
  textasciitilde: "~", textasciicircum: ^, textquotesingle: "'", textquotedbl: '"', yen: ¥,
  textdollar: $, textbraceleft: "{", textbraceright: "}", ast: "*", i: ı, j: ȷ,
  ",": " ", ";": " ", ":": " ", "\\": " ", quad: " ", qquad: " ", space: " ", nobreakspace: " ",
  "-": "", "/": "", "!": "", "@": "", protect: "", relax: "", string: "", xspace: "", left: "",
  right: "", displaystyle: "", allowbreak: "", inhibitglue: "", small: "", footnotesize: "",
  ajHashigoTaka: 髙, ajTsuchiYoshi: 𠮷, ajTatsuSaki: 﨑, ajMayuHama: 濵, ajKunoji: 〳〵, ajDKunoji: 〴〵,
}
# The otf package. Each of these macros counts from 1 along its characters.
otf:
  numbered:
    ajMaru: ①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳㉑㉒㉓㉔㉕㉖㉗㉘㉙㉚㉛㉜㉝㉞㉟㊱㊲㊳㊴㊵㊶㊷㊸㊹㊺㊻㊼㊽㊾㊿
    ajKuroMaru: ❶❷❸❹❺❻❼❽❾❿⓫⓬⓭⓮⓯⓰⓱⓲⓳⓴
    ajNijuMaru: ⓵⓶⓷⓸⓹⓺⓻⓼⓽⓾
    ajKakko: ⑴⑵⑶⑷⑸⑹⑺⑻⑼⑽⑾⑿⒀⒁⒂⒃⒄⒅⒆⒇
    ajPeriod: ⒈⒉⒊⒋⒌⒍⒎⒏⒐
    ajRoman: ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ
    ajroman: ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ
    ajMarualph: ⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩ
    ajMaruAlph: ⒶⒷⒸⒹⒺⒻⒼⒽⒾⒿⓀⓁⓂⓃⓄⓅⓆⓇⓈⓉⓊⓋⓌⓍⓎⓏ
    ajKakkoalph: ⒜⒝⒞⒟⒠⒡⒢⒣⒤⒥⒦⒧⒨⒩⒪⒫⒬⒭⒮⒯⒰⒱⒲⒳⒴⒵
    ajKakkoAlph: 🄐🄑🄒🄓🄔🄕🄖🄗🄘🄙🄚🄛🄜🄝🄞🄟🄠🄡🄢🄣🄤🄥🄦🄧🄨🄩
    ajKakuAlph: 🄰🄱🄲🄳🄴🄵🄶🄷🄸🄹🄺🄻🄼🄽🄾🄿🅀🅁🅂🅃🅄🅅🅆🅇🅈🅉
    ajMaruKata: ㋐㋑㋒㋓㋔㋕㋖㋗㋘㋙㋚㋛㋜㋝㋞㋟㋠㋡㋢㋣㋤㋥㋦㋧㋨㋩㋪㋫㋬㋭㋮㋯㋰㋱㋲㋳㋴㋵㋶㋷㋸㋹㋺㋻㋼㋽㋾
    ajMaruKansuji: ㊀㊁㊂㊃㊄㊅㊆㊇㊈㊉
    ajKakkoKansuji: ㈠㈡㈢㈣㈤㈥㈦㈧㈨㈩
    ajMaruYobi: ㊐㊊㊋㊌㊍㊎㊏
    ajKakkoYobi: ㈰㈪㈫㈬㈭㈮㈯
  zero: {ajMaru: ⓪, ajKuroMaru: ⓿}
  short: {○: ajMaru, ●: ajKuroMaru}
  # The glyphs of Adobe-Japan1 that the package has names for.
  cids: {"8705": 髙, "13706": 𠮷, "14290": 﨑, "8531": 濵}
