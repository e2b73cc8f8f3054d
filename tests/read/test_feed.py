import pytest

from kg.read.feed_text import iso_date, plain_text

PODCAST = """<rss xmlns:i="http://www.itunes.com/dtds/podcast-1.0.dtd" xmlns:a="http://www.w3.org/2005/Atom"
 xmlns:media="http://search.yahoo.com/mrss/" xmlns:content="http://purl.org/rss/1.0/modules/content/"><channel>
<a:link rel="self" href="https://m.example/feed"/><link>https://m.example/</link><title>Talks</title>
<item><i:title>Short</i:title><title>On vases</title><guid isPermaLink="false">t1</guid>
  <description>&lt;p>One &amp;amp; two&lt;/p></description>
  <content:encoded><![CDATA[<p>First</p><p>Second</p>]]></content:encoded>
  <author>ann@m.example (Ann Lee)</author><pubDate>Tue, 10 Jun 2003 04:00:00 EST</pubDate>
  <category>Glass</category><i:keywords>Glass, Nancy</i:keywords>
  <enclosure url="https://m.example/1.mp3" type="audio/mpeg" length="12"/><i:duration>1:02</i:duration>
  <media:content url="https://m.example/1.mp3"/></item>
<item><enclosure url="https://m.example/2.mp3"/></item>
<language>en-GB</language><copyright>CC BY</copyright><generator>Pod</generator><ttl>60</ttl>
<i:image href="https://m.example/logo.png"/><i:category text="Arts"><i:category text="Design"/></i:category>
</channel></rss>"""


def test_a_podcast(read):
    result = read(PODCAST)
    feed, first, second = result.fields
    assert feed == {
        "#name": "feed",
        "id": "https://m.example/feed",
        "title": "Talks",
        "link": "https://m.example/",
        "language": "en-GB",
        "categories": ["Arts", "Design"],
        "rights": "CC BY",
        "image": "https://m.example/logo.png",
        "generator": "Pod",
        "feed_type": "podcast",
        "other": {"ttl": "60", "category": {"@text": "Arts", "category": {"@text": "Design"}}},
    }
    assert first == {
        "#name": "item",
        "id": "t1",
        "title": "On vases",
        "description": "One & two",
        "content": "First\nSecond",
        "author": "Ann Lee",
        "published": "2003-06-10T04:00:00-05:00",
        "language": "en-GB",
        "categories": ["Glass", "Nancy"],
        "enclosures": [
            {"url": "https://m.example/1.mp3", "type": "audio/mpeg", "length": "12", "duration": "1:02"}
        ],
        "feed_type": "podcast",
        "feed_id": "https://m.example/feed",
        "feed_link": "https://m.example/",
        "other": {"title": "Short", "author": "ann@m.example (Ann Lee)"},
    }
    assert second["id"] == "https://m.example/2.mp3"
    assert (result.numbers, result.notices) == ([2, 4, 11], [])


def test_atom(read):
    feed, entry = read(
        """<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="nl" xml:base="https://m.example/">
        <id>urn:f</id><title>Het &lt;b> element</title><link href="nieuws"/>
        <entry xml:lang="de"><id>urn:e</id><link href="1"/>
          <link rel="enclosure" href="1.mp4" type="video/mp4"/>
          <author><name>Ann</name></author><author><name>Bo</name></author><category term="Glas"/>
          <updated>2020-01-02T03:04:05Z</updated>
          <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>Ei<b>ns</b></p>Zwei</div></content>
        </entry></feed>"""
    ).fields
    assert (feed["id"], feed["title"], feed["language"]) == ("urn:f", "Het <b> element", "nl")
    assert entry == {
        "#name": "item",
        "id": "urn:e",
        "content": "Eins\nZwei",
        "link": "https://m.example/1",
        "author": ["Ann", "Bo"],
        "updated": "2020-01-02T03:04:05Z",
        "language": "de",
        "categories": ["Glas"],
        "enclosures": [{"url": "https://m.example/1.mp4", "type": "video/mp4"}],
        "feed_type": "vodcast",
        "feed_id": "urn:f",
        "feed_link": "https://m.example/nieuws",
    }


def test_rss_1(read):
    feed, item = read(
        """<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"
        xmlns:dc="http://purl.org/dc/elements/1.1/"><channel r:about="urn:f"><title>News</title></channel>
        <item r:about="urn:i"><dc:creator>Ann</dc:creator><dc:date>2001-02-03</dc:date></item></r:RDF>"""
    ).fields
    assert (feed["id"], feed["title"], feed["feed_type"]) == ("urn:f", "News", "feed")
    assert (item["id"], item["author"], item["published"]) == ("urn:i", "Ann", "2001-02-03")


def test_no_id_is_made_up(read):
    assert read("<rss><channel><item><title>A</title></item></channel></rss>").fields == [
        {"#name": "feed", "feed_type": "feed"},
        {"#name": "item", "title": "A", "feed_type": "feed"},
    ]


def test_the_records_option_reads_a_feed_as_plain_xml(read):
    assert read(PODCAST, records="item").fields[1] == {
        "#name": "item",
        "enclosure": {"@url": "https://m.example/2.mp3"},
    }


def test_two_channels_are_not_merged(refusal):
    assert "second channel" in refusal("<rss><channel/><channel/></rss>")


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Sat, 07 Sep 2002 00:00:01 GMT", "2002-09-07T00:00:01+00:00"),
        ("7 Sep 02 09:30 +0530", "2002-09-07T09:30:00+05:30"),
        ("7 Sep 2002 09:30 -0000", "2002-09-07T09:30:00+00:00"),
        ("7 Sep 2002 09:30", "2002-09-07T09:30:00"),
        ("31 Feb 2002 09:30 GMT", None),
        ("7 Sep 2002 09:30 CEST", None),
        ("7 Sep 0002 09:30 GMT", None),
        ("last week", None),
    ],
)
def test_dates(written, expected):
    assert iso_date(written) == (expected or written)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("<untitled>, a < b, R&D &copy=1 caf&eacute;", "<untitled>, a < b, R&D &copy=1 café"),
        ("a<br>b\nc<script>x()</script>", "a\nb c"),
        ("<p><![if x]>a<![endif]></p>", "a"),
    ],
)
def test_html(written, expected):
    assert plain_text(written) == expected
