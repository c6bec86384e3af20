"""The inputs and settings that tests/style/key_cases share."""

from sakuin.style.load import load_style
from sakuin.typeface.font_set import role_chains

FONTS = {role: str(chain[0].path) for role, chain in role_chains(load_style()).items()}
TERMS = """term,reading,sub,page,see,see_also,flag,volume,year
アール,あーる,,1,,,,,1970
アイ,あい,,"123-125",,,,,1971
愛（心理）,あい（しんり）,,"2,3",,藍；アイ,1,,1972
愛 他,あい た,,2-9,,,,,1973
藍,あい,,5,,,,1,1974
合縁,あいえん,,"6,8,10,12",,,,,1975
「ん」,「ん」,,7,,,,,1976
公園,こうえん,,8,,,,,1977
後援,こうえん,,9,,,,,1978
ILO,あいえるおー,,10,,,,,1979
第2条,だい2じょう,,11,,,,,1980
第10条,だい10じょう,,12,,,,,1981
＊,,,13,,,,,1982
7,,,13,,,,,1982
圖書,としょ,,14,,,,,1983
写真,,,15,,,,,1984
写植,しゃしょく,,,写真,,,,1985
コンピュータ,,,16,,,,,1986
コンピューター,,,17,,,,,1987
""" + "".join(
    f"印刷,いんさつ,印刷の{kana}い,{n + 1},,,,,1988\n"
    for n, kana in enumerate("かきくけこさしすせそたち")
)
PROSE = (
    "「索引？国、田。」あいうえお。かきくー、けこ※PDFと12と1976のinternationalization、第3巻さしすせそ。\n"
    "あ<tab/>3.5-1\n<ruby>国<rt>くにぐに</rt></ruby>の<em>点</em><warichu>割注</warichu><sup>2</sup>\n"
    + "あいうえおかきくけこさしすせそたちつてと。\n" * 9
    + "あいうえおかきくけーさしすせそ。\nあいうえ typesetters\n"
    + '<p form="flush">あいうえおかきくけこさしすせそたちつてとな。</p>\n'
    + '<p form="flush">あいうえおかきくけこ、さしすせそたちつてとなあ</p>\n'
)
FILES = {
    "terms.csv": TERMS,
    "prose.txt": PROSE,
    "kwic.txt": "猫が走る。@2犬が/走った。猫は寝る。山の猫と川の猫。\n",
    "table.csv": "term;note,page,頁2\nあ;い,1,2\n<b>う</b>,3,4\n",
    "two-headers.csv": "term,page\n索引語,ページ\nあ,1\n",
    "dates.csv": "term,page\nあ,2026/1/2\n",
    "authors.csv": "author,title,page,year,role\nJohn Keynes,Money,1,1936,\n森 鴎外,即興詩人,2,1902,訳\n文部省,唱歌,3,1910,\n",
    "permuted.csv": "term,page\n不・安定・性/解析,1\n",
    "geta.txt": "000001,00001,A,体,自然,植物,植物,1.5400,24,01,03,〓葉,〓葉,さくよう,うよくさ\n",
    "relative.txt": "00000100X2-164              00070@相生||アイオイ\n00000200X121.58             00070#貝原益軒||カイバラエキケン\n",
    "words.txt": "写真 ふぉと\n",
    "stop.txt": "猫\n",
}
SMALL = {"page.size": "A6", "grid": {"columns": 2, "chars": 10, "lines": 6}}
DOWN, FINAL, GALLEY = {"direction": "vertical"}, {"stage": "final"}, {"stage": "galley"}
FIT = {"fit-pages": 2}
STOP = {"at": 6}
DECIMAL = {"at": 6, "align": "char"}
