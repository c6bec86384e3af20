"""A workbook and a book, as an editor would bring them."""

from io import BytesIO
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl

import sakuin

TOPICS = ["活版印刷", "写真植字", "平版印刷", "上製本", "校正記号", "明朝体"]


def workbook(rows, header=("項目名", "かな", "掲載箇所メモ", "備考")):
    """The terms are on the second sheet, under a title, and have headers of the author's own."""
    book = openpyxl.Workbook()
    book.active.title = "はじめに"
    book.active.append(["索引語の一覧です。二枚目をご覧ください。"])
    sheet = book.create_sheet("本表")
    for row in (["索引原稿（第二稿）"], [], header, *rows):
        sheet.append(list(row))
    book.save(stream := BytesIO())
    return stream.getvalue()


def terms():
    """Two pages of A5, and one reading to guess."""
    words = map("".join, product("ナハマ", "カキクケコ", "サシスセソタチ"))
    named = [
        ("ICカード", "あいしーかーど", "3"),
        ("IC（電子工学）", "あいしー（でんしこうがく）", "4"),
        ("奥付", "", "88"),
    ]
    return [*named, *((word, word, str(page)) for page, word in enumerate(words, 10))]


def book(inserted=0):
    """A page for each topic, which also mentions the one before it. A new edition has `inserted`
    pages after the first."""
    pages = [
        f"## {topic}\n{topic}とは、本づくりの{number}番目の話題である。{topic}を学ぶには手を動かすのがよい。"
        f"職人は{topic}を大切にしてきた。{TOPICS[number - 2]}についてはよそで述べた。"
        for number, topic in enumerate(TOPICS, 1)
    ]
    pages[1:1] = [
        f"## 余談{n}\nここは書き足した{n}枚目である。窓の外では雨が降っていた。"
        for n in range(inserted)
    ]
    settings = {
        "paragraphs.section.start": "page",
        "press.pdfx": "none",
        "running_head.position": "none",
    }
    with TemporaryDirectory() as folder:
        (text := Path(folder, "book.txt")).write_text("\n".join(pages), "utf-8")
        sakuin.build(text, kind="text", stage="final", settings=settings).write(pdf := BytesIO())
    return pdf.getvalue()
