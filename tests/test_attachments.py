import gzip

import pytest

from kg.ingest.attachments import NOT_THERE, OUTSIDE, TOO_LARGE, UNREADABLE, describe_file
from kg.read import MOST_TRANSCRIPT_BYTES

SRT = "1\r\n0:00:01,0 --> 0:00:02,0\r\n<i>Built in</i>\r\n\r\n2\r\n0:00:02,0 --> 0:00:03,0\r\n1920\r\n"
VTT = "WEBVTT\n\nNOTE x\n\ncue\n00:01.000 --> 00:02.000 align:start\n<v Ann>Salt &amp; <00:01.500>pepper\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "records" / "audio").mkdir(parents=True)
    (tmp_path / "records" / "audio" / "a.wav").write_bytes(b"abc")
    (tmp_path / "other.txt").write_text("not for the public")
    return tmp_path / "records"


@pytest.mark.parametrize("reference", ["audio/a.wav", "audio\\a.wav", "./audio/a.wav"])
def test_fixity(folder, reference):
    assert describe_file(reference, folder, "fixity") == {
        "name": reference,
        "size": 3,
        "sha256": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",  # FIPS 180's example
    }


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        (
            "t.xml",
            b"<t><w>Good</w><w>evening</w><p>un<b>told</b><br/>news\n </p></t>",
            "Good evening untold news",
        ),
        ("t.srt", SRT.encode("utf-16"), "Built in 1920"),
        ("t.srt", SRT.replace("\r\n\r\n", "\r\n").encode(), "Built in 1920"),
        ("t.vtt", VTT.encode(), "Salt & pepper"),
        ("t.txt", "<Ann> 1\n\nUn  café\n".encode("cp1252"), "<Ann> 1 Un café"),
        ("t.txt", b"", ""),
    ],
)
def test_text(folder, name, content, words):
    (folder / name).write_bytes(content)
    assert describe_file(name, folder, "text") == {"name": name, "text": words}


@pytest.mark.parametrize("content", [b"<t><w></t>", b"%PDF-1.7", bytes(range(256))])
def test_what_is_not_a_transcript(folder, content):
    (folder / "t").write_bytes(content)
    assert describe_file("t", folder, "text") == {"name": "t", "problem": UNREADABLE}


def test_the_limit_is_on_unpacked_text_and_fixity_on_the_stored_bytes(folder):
    packed = gzip.compress(b"a" * (MOST_TRANSCRIPT_BYTES + 1))
    (folder / "t.gz").write_bytes(packed)
    assert describe_file("t.gz", folder, "text")["problem"] == TOO_LARGE
    assert describe_file("t.gz", folder, "fixity")["size"] == len(packed)


@pytest.mark.parametrize("take", ["text", "fixity"])
@pytest.mark.parametrize(
    ("reference", "problem"),
    [
        ("gone.txt", NOT_THERE),
        ("", NOT_THERE),
        ("a\0b", NOT_THERE),
        ("audio/a.wav/b", NOT_THERE),
        ("audio", UNREADABLE),
        ("../other.txt", OUTSIDE),
        ("../gone.txt", OUTSIDE),
        ("audio\\..\\..\\other.txt", OUTSIDE),
        ("C:\\other.txt", OUTSIDE),
        ("C:other.txt", OUTSIDE),
    ],
)
def test_problems(folder, reference, problem, take):
    assert describe_file(reference, folder, take) == {"name": reference, "problem": problem}


def test_absolute_paths_and_links_do_not_lead_out(folder):
    (folder / "out.txt").symlink_to(folder.parent / "other.txt")
    (folder / "up").symlink_to(folder.parent)
    (folder / "in.txt").symlink_to(folder / "audio" / "a.wav")
    (folder / "loop").symlink_to("loop")
    (folder / "past-loop").symlink_to("loop/../out.txt")
    for reference in (str(folder.parent / "other.txt"), "out.txt", "up/other.txt"):
        assert describe_file(reference, folder, "text") == {"name": reference, "problem": OUTSIDE}
    for reference in ("loop", "past-loop"):
        assert describe_file(reference, folder, "text").keys() == {"name", "problem"}
    assert describe_file("in.txt", folder, "text")["text"] == "abc"


def test_a_url_is_only_named(folder):
    for url in ("https://museum.example/t.xml", (folder.parent / "other.txt").as_uri()):
        assert describe_file(url, folder, "text") == {"name": url}
