from sakuin.indexes.templates import Template
from sakuin.model.diagnostics import Report
from sakuin.model.records import Record
from sakuin.model.rich import Ruby, Span


def test_a_rich_value_goes_where_its_field_is():
    source = "<ruby>{name}<rt>{sound}</rt></ruby><b>{title}／{name}</b>"
    template = Template(source, "key", {"name", "sound", "title"}, Report())
    name = Span("甲野", part="name")
    filled = template.fill(Record({"sound": "こうの", "title": "a<b"}), {"name": (name,)})
    assert filled == (Ruby((("甲野", "こうの"),)), Span(("a<b／", name), bold=True))
