"""CARARE, Cervantes and feed files that leave things out or say them oddly."""

import pytest

NAMED = "<recordInformation><id>{0}</id></recordInformation>"
NAMED += '<appellation><name lang="en">{0}</name><id>{0}</id></appellation>'
TOLD = '<description lang="en">Words.</description>'
LINK = "<link>http://x.test/a.jpg</link>"


def carare(catalogue, asset, resource=TOLD + LINK):
    record = (
        f"<carare><heritageAssetIdentification>{NAMED.format('A')}{asset}</heritageAssetIdentification>"
        f"<digitalResource>{NAMED.format('R')}{resource}</digitalResource></carare>"
    )
    return catalogue.ingest(
        f'<carareWrap xmlns="http://www.carare.eu/carareSchema">{record}</carareWrap>', name="r.xml"
    )


@pytest.mark.parametrize(
    ("role", "makers"), [("architect", ["Ann Ash"]), ("photographer", []), ("compiler", [])]
)
def test_whoever_recorded_a_monument_did_not_make_it(catalogue, role, makers):
    carare(catalogue, f"{TOLD}<actors><name>Ann Ash</name><roles>{role}</roles></actors>")
    assert catalogue.ids() != []
    assert catalogue.at("A", "dcterms:creator/rdfs:label") == makers


def test_any_element_of_version_2_shows_that_descriptions_are_optional(catalogue):
    thumbnail = "<object>http://x.test/t.jpg</object><isShownAt>http://x.test/p</isShownAt>"
    assert carare(catalogue, "", thumbnail).held == 1
    assert carare(catalogue, "<isPartOf>B</isPartOf>", thumbnail).held == 0


@pytest.mark.parametrize(("target", "pictures"), [("A", ["http://x.test/a.jpg"]), ("elsewhere", [])])
def test_a_picture_of_another_monument_is_not_this_ones(catalogue, target, pictures):
    stated = (
        f"<typeOfRelation>isRepresentationOf</typeOfRelation><targetOfRelation>{target}</targetOfRelation>"
    )
    assert carare(catalogue, TOLD, f"{TOLD}{LINK}<relations>{stated}</relations>").added == 1
    assert catalogue.at("A", "foaf:depiction") == pictures


@pytest.mark.parametrize(("years", "dates"), [([3000], ["3000 BC"]), ([3000, 2000], [])])
def test_two_figures_are_not_cut_to_one_year(catalogue, years, dates):
    figure = "<dimension><measurementUnit>years</measurementUnit><value>{}</value><type>BC</type></dimension>"
    span = f"<temporal><timeSpan>{''.join(map(figure.format, years))}</timeSpan></temporal>"
    assert carare(catalogue, f"{TOLD}<characters>{span}</characters>").added == 1
    assert catalogue.at("A", "dcterms:created") == dates


def test_miswritten_cervantes_marks_are_reported_and_the_archive_is_no_subject_place(catalogue):
    fields = "<identifier>1</identifier><title>T</title>"
    fields += "<creator>(n:Ash, Ann(b:1527)</creator><subject>(x:foo)</subject>"
    catalogue.workspace.ingest(
        catalogue.write("r.xml", f"<dc>{fields}</dc>"), source="s", mapping="cervantes"
    )
    assert [(rule, column) for _, rule, _, column, _ in catalogue.findings()] == [
        ("stray-mark", "creator"),
        ("stray-mark", "subject"),
    ]
    assert catalogue.at(1, "dcterms:spatial") == []


def test_an_authors_bare_mail_address_is_not_published(catalogue):
    item = "<item><title>News</title><link>http://x.test/1</link><author>ann@x.test</author></item>"
    feed = f'<rss version="2.0"><channel><title>Feed</title><link>http://x.test/</link>{item}</channel></rss>'
    assert catalogue.ingest(feed, name="r.xml").added == 2
    assert "ann" not in str(catalogue.triples())
