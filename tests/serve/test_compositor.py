import asyncio
from itertools import product

from sakuin.proof.corrections import append, new_correction, remove
from sakuin.proof.diff import fingerprints
from sakuin.serve.limits import Limits
from sakuin.serve.review import answers
from sakuin.serve.review.compositor import Compositor

WORDS = ["".join(kana) for kana in product("かさたなはま", "いきしちに", "うくすつぬ")]


async def correct_and_watch(job, corrections):
    told = []
    pages = Compositor(job, "page", Limits(), lambda: told.append((pages.outline, pages.is_behind)))
    task = asyncio.create_task(pages.keep_set())
    try:
        first = await pages.current()
        extra = new_correction({"entry": {"term": "さしす"}, "break": "page"})
        for change in (append, remove):
            change(corrections, extra)
            pages.wake()
            await pages.caught_up()
            assert pages.is_behind and not pages.outline.is_finished
            number = (await pages.ask(answers.search, "さしす", 1))["items"][0]["ref"]["number"]
            place = (await pages.ask(answers.details, number, "en"))["place"]
            _, pdf, page = await pages.sheet(place["sheet"])
            sheets = (await pages.current()).sheets
            assert fingerprints(pdf)[page] == sheets[place["sheet"]]["fingerprint"]
            assert fingerprints(await pages.pdf()) == [each["fingerprint"] for each in sheets]
            assert (sheets == first.sheets) == (change is remove)
    finally:
        task.cancel()
        pages.close()
    return told


def test_a_corrected_page_comes_first_and_the_proof_is_behind_until_the_rest_has(tmp_path):
    (tmp_path / "terms.csv").write_text("term,page\n" + ",1\n".join([*WORDS, ""]), "utf-8")
    (tmp_path / "job.yaml").write_text("inputs: terms.csv\nset: {grid: {columns: 1, lines: 9}}")
    told = asyncio.run(correct_and_watch(tmp_path / "job.yaml", tmp_path / "corrections.yaml"))
    assert all(outline.is_finished for outline, is_behind in told if not is_behind)
