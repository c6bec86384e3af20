import json

from sakuin.proof.rounds import Rounds, running_version


def test_a_sign_off_and_a_round_record_the_version(tmp_path):
    rounds = Rounds(tmp_path / "job.yaml")
    with rounds.changing() as register:
        register.sign({"1/1": "a", "1/2": "b"})
        register.withdraw(["1/2"])
        register.freeze({"1/1": "a"})
    saved = json.loads(rounds.path.read_bytes())
    assert saved["signed_with"] == {"1/1": running_version()}
    assert saved["rounds"][0]["sakuin"] == running_version()
    register = rounds.read()
    states = [register.sign_off(*page) for page in (("1/1", "a"), ("1/1", "x"), ("1/2", "b"))]
    assert states == ["signed", "lapsed", None]
    assert register.why_lapsed("1/1").code == "lapsed-by-change"


def test_a_sign_off_with_no_version_is_the_first_releases_even_after_others_are_added(tmp_path):
    rounds = Rounds(tmp_path / "job.yaml")
    rounds.path.parent.mkdir()
    rounds.path.write_text('{"version": 1, "rounds": [], "signed": {"1/1": "a"}}', "utf-8")
    with rounds.changing() as register:
        register.sign({"1/2": "b"})
    reason = rounds.read().why_lapsed("1/1")
    assert (reason.code, reason.details["then"]) == ("lapsed-by-version", "0.1.0")
