"""The mappings of MultiMatch's partners and of feeds, on the specification's examples."""

import pytest

from tests.ontologies import Ontologies

NAME = "skos:prefLabel"
WORK = "crm:P65_shows_visual_item/crm:P67_refers_to"
FILE = "crm:P65_shows_visual_item?/crm:P165i_is_incorporated_in"
ROLE = f"(crm:P108i_was_produced_by|crm:P94i_was_created_by)/crm:P9_consists_of/crm:P2_has_type/{NAME}"
LIFE = "(crm:P98i_was_born|crm:P100i_died_in)/crm:P4_has_time-span/rdfs:label"
NUMBERS = "crm:P1_is_identified_by/crm:P190_has_symbolic_content"
SAID = "crm:P140i_was_attributed_by"
CONTACT = "Contact fototeca@alinari.it for more details."
DC = '<export xmlns:dc="http://purl.org/dc/elements/1.1/">{}</export>'


@pytest.fixture
def check(catalogue, shared):
    """Ingests a file that should be clean, and compares what paths lead to from its records."""

    def run(text, mapping, expected, name="r.xml"):
        result = catalogue.workspace.ingest(catalogue.write(name, text), source="s", mapping=mapping)
        assert (catalogue.findings(), dict(result.unused_fields)) == ([], {})
        for key, paths in expected.items():
            for path, values in paths.items():
                assert catalogue.at(key, path) == values, (key, path)
        assert Ontologies(shared).faults(catalogue.snapshot.open()) == set()

    return run


def test_alinari_pt1(check):
    title = "Lamento per la morte di Picasso, Galleria Toninelli d'Arte Moderna, Roma"
    text = f"""<foto_list><foto>
        <id>1</id><titolo xml:lang="it">{title}</titolo><artista>Nolde, Emil (1867-1956)</artista>
        <data_opera>1910</data_opera><fotografo>Mario Castagneri</fotografo><data>1926</data>
        <periodo_stile>Espressionismo</periodo_stile><tipo_opera>Dipinto</tipo_opera><eventi>Mostra</eventi>
        <personaggi>Picasso, Pablo</personaggi><keywords>Lutto, Morte</keywords>
        <luogo_scatto>Roma</luogo_scatto><localita_raffigurata>Mougins</localita_raffigurata>
        <format>image/jpeg</format><filename>1.jpg</filename>
      </foto><foto>
        <id>2</id><titolo>Autoritratto</titolo><artista>(n:Nolde, Emil)(b:1867)(d:1956)</artista>
      </foto></foto_list>"""
    subjects = ["Dipinto", "Espressionismo", "Lutto", "Morte", "Mostra", "Picasso, Pablo"]
    first = {
        "dcterms:title": [f"{title}@it"],
        f"dcterms:source|dcterms:type/{NAME}|kg:copyrighted": ["Alinari", "Still Image@en", "true"],
        f"dcterms:subject/{NAME}": subjects,
        f"{SAID}/kg:subjectCategory": ["period_style"],
        f"dcterms:spatial/{NAME}": ["Mougins", "Roma"],
        f"crm:P53_has_former_or_current_location/{NAME}": ["Florence, Italy"],
        f"dcterms:rightsHolder/{NAME}": [CONTACT],
        "dcterms:license": [CONTACT],
        f"{WORK}/dcterms:title": [f"{title}@it"],
        f"dcterms:creator/{NAME}|dcterms:created|{ROLE}": [
            "1926",
            "Mario Castagneri",
            "is photographed by@en",
        ],
        "dcterms:creator/a": ["http://www.cidoc-crm.org/cidoc-crm/E21_Person"],
        f"{WORK}/(dcterms:creator/{NAME}|dcterms:created|{ROLE})": [
            "1910",
            "Nolde, Emil",
            "is created by@en",
        ],
        f"{WORK}/dcterms:creator/({LIFE}|dcterms:source)": ["1867", "1956", "Alinari"],
        "dcterms:format": ["image/jpeg"],
        f"{FILE}/dcterms:format": ["image/jpeg"],
        f"{FILE}/({NUMBERS}|dcterms:source|kg:copyrighted)": ["1.jpg", "http://www.alinari.com", "true"],
        f"{FILE}/(dcterms:type|dcterms:rightsHolder|foaf:depicts)/{NAME}": ["Alinari", "Whole@en"],
    }
    nolde = ["/id/agent/s/name/emil-nolde-1867"]
    second = {"dcterms:creator": [], f"{WORK}/dcterms:creator": nolde, "dcterms:subject": nolde}
    check(text, "alinari", {1: first, 2: second | {f"{FILE}/foaf:depicts": nolde}})


def test_alinari_pt2(check):
    title = "Underwood and Underwood, Folla su un molo saluta gli emigranti verso l'America, 1905, Norvegia."
    text = f"""<record>
        <identifier>ACA-F-009629-0000-112</identifier><source>www.e-dotto.it</source>
        <short_description>{title}</short_description><long_description>Le migrazioni.</long_description>
        <fotografo>Underwood and Underwood</fotografo><nazionalita>statunitense</nazionalita>
        <data>12 Maggio 1926</data><format>18 x 24 cm</format>
        <subject> manual="yes" reliability="1.0" language="eng" source="PT2Themes" classifier="gold">
          Archeology </subject>
        <subject manual="no" reliability="0.4" language="ita">Navi</subject>
      </record>"""
    expected = {
        "dcterms:title|dcterms:description": ["Le migrazioni.@it", f"{title}@it"],
        "dcterms:source|dcterms:format": ["18 x 24 cm", "www.e-dotto.it"],
        f"dcterms:subject/{NAME}": ["Archeology@en"],
        f"{SAID}/(dcterms:source|kg:classifier|kg:reliability)": ["0.4", "1", "PT2Themes", "gold"],
        f"dcterms:creator/{NAME}|{ROLE}": ["Underwood and Underwood", "creator@en"],
        f"dcterms:creator/crm:P2_has_type/{NAME}": ["Creator@en", "statunitense"],
        "crm:P108i_was_produced_by/crm:P4_has_time-span/crm:P82a_begin_of_the_begin": [
            "1926-05-12T00:00:00Z"
        ],
        f"dcterms:rightsHolder/{NAME}": ["Alinari 24 ORE"],
        f"{FILE}/dcterms:rightsHolder/{NAME}": ["Alinari 24 ORE"],
        f"{FILE}/dcterms:source": ["http://www.alinari.com", "www.e-dotto.it", "www.edu.alinari.it"],
        f"{FILE}/edm:isRepresentationOf": ["/id/item/s/ACA-F-009629-0000-112"],
        WORK: [],
    }
    check(text, "alinari", {"ACA-F-009629-0000-112": expected})


def test_alinari_as_a_table(check):
    text = 'id,titolo,artista,data opera,data\n1,Mare,"Nolde, Emil (1867-1956)",1910,1950\n'
    check(text, "alinari", {1: {f"{WORK}/dcterms:created": ["1910"], "dcterms:created": ["1950"]}}, "r.csv")


def test_cervantes(check):
    text = DC.format("""<book>
        <dc:identifier>7</dc:identifier><dc:source>http://x.test/card</dc:source><dc:title>Theatrum</dc:title>
        <dc:type>Text - Mapa</dc:type><dc:creator>(n:Ortelius, Abraham) (b:1527)(d:1598)</dc:creator>
        <dc:contributor>(n:Plantin, Christophe)(n:Alas, Leopoldo (Clarín))(b:1852)</dc:contributor>
        <dc:subject>(c:Atlas (Geografía))(l:Europa)(s:Mapas)(s:Viajes)</dc:subject>
        <dc:subject>(t:1541 – 1560) </dc:subject><dc:subject>Libre</dc:subject>
        <dc:description>Uno.</dc:description><dc:description>Dos.</dc:description>
      </book><book>
        <dc:identifier>8</dc:identifier><dc:identifier>http://x.test/8</dc:identifier><dc:type>Poema</dc:type>
        <dc:creator>Real Academia Española</dc:creator><dc:subject>(t:Siglo XVI)</dc:subject>
        <dc:language>lat</dc:language>
      </book><page>
        <dc:identifier>http://x.test/p</dc:identifier><dc:type>Web - Biografía</dc:type>
        <dc:date>2001</dc:date>
        <dc:creator>(n:Ortelius, Abraham)(b:1527)(d:1598)</dc:creator><dc:relation>7</dc:relation>
      </page>""")
    ends = "(crm:P82a_begin_of_the_begin|crm:P82b_end_of_the_end)"
    bounds = f"crm:P94i_was_created_by/crm:P4_has_time-span/{ends}"
    subjects = ["Atlas (Geografía)", "Europa", "Libre", "Mapas", "Viajes"]
    book = {
        f"dcterms:type/{NAME}|dcterms:language/skos:notation": ["Text - Mapa", "es"],
        "dcterms:source|dcterms:description": ["Uno.\nDos.", "http://x.test/card"],
        f"dcterms:subject/{NAME}": [f"{subject}@es" for subject in subjects],
        f"dcterms:creator/({NAME}|{LIFE}|dcterms:source)": ["1527", "1598", "Cervantes", "Ortelius, Abraham"],
        f"dcterms:contributor/({NAME}|{LIFE})": ["1852", "Alas, Leopoldo (Clarín)", "Plantin, Christophe"],
        ROLE: ["Contributor@en", "Contributor@en", "Creator@en"],
        bounds: ["1541-01-01T00:00:00Z", "1560-12-31T23:59:59Z"],
        f"crm:P128i_is_carried_by/crm:P53_has_former_or_current_location/{NAME}": [
            "www.cervantesvirtual.com"
        ],
    }
    poem = {
        f"dcterms:type/{NAME}|dcterms:language/skos:notation": ["Text", "la"],
        "crm:P67i_is_referred_to_by/crm:P190_has_symbolic_content": ["Type: Poema"],
        "dcterms:creator/a": ["http://www.cidoc-crm.org/cidoc-crm/E39_Actor"],
        f"dcterms:created|{FILE}/la:access_point": ["Siglo XVI", "http://x.test/8"],
    }
    page = {
        f"dcterms:type/{NAME}|foaf:page|dcterms:modified": ["2001", "Web - Biografía", "http://x.test/p"],
        "dcterms:relation": ["/id/item/s/7", "http://www.cervantesvirtual.com"],
        f"dcterms:subject/{NAME}": ["Ortelius, Abraham"],
        "dcterms:creator": [],
    }
    check(text, "cervantes", {7: book, 8: poem, "http~3A~2F~2Fx.test~2Fp": page})


def test_every_type_of_cervantes(check):
    kinds = ["Biografía", "Estudio crítico", "Tesis", "Lección inaugural", "Manuscrito", "Revista", "Mapa"]
    types = ["Text", "Web", *(f"{start} - {kind}" for start in ("Text", "Web") for kind in kinds)]
    record = "<dc><identifier>{}</identifier><identifier>http://x.test/</identifier><type>{}</type></dc>"
    text = DC.format("".join(record.format(*pair) for pair in enumerate(types)))
    check(text, "cervantes", {n: {f"dcterms:type/{NAME}": [name]} for n, name in enumerate(types)})


def test_sound_and_vision(catalogue, check):
    catalogue.write("speech/1182.xml", "<transcript><turn>Goedenavond.</turn></transcript>")
    text = """<assets><asset>
        <assets_id>1182</assets_id><title>LIVE/LIFE (Uitz. 28-06-1979)</title>
        <title_alternative>Drie choreografen en een ballet</title_alternative>
        <identifier>BG_37454-out.wmv</identifier><subject>ballet</subject>
        <subject category="creator" manual="yes" reliability="1.0" language="eng" source="MMTop40"
                 classifier="gold"> Harry Mulisch </subject>
        <coverage_spatial>Amsterdam</coverage_spatial><creator>Ash, Ann</creator><language>dut</language>
        <date_issued>1979-06-28</date_issued><date_created>1979</date_created>
        <transcript>speech/1182.xml</transcript>
      </asset></assets>"""
    expected = {
        "dcterms:title|dcterms:alternative": [
            "Drie choreografen en een ballet",
            "LIVE/LIFE (Uitz. 28-06-1979)",
        ],
        f"(dcterms:subject|dcterms:spatial)/{NAME}": ["Amsterdam", "Harry Mulisch@en", "ballet"],
        f"{SAID}/(dcterms:source|kg:subjectCategory)": ["MMTop40", "creator"],
        f"dcterms:creator/{NAME}|{ROLE}": ["Ash, Ann", "Creation@en"],
        "dcterms:issued": ["1979-06-28"],
        "dcterms:created|kg:copyrighted|dcterms:language/skos:notation": ["1979", "false", "nl"],
        "schema:transcript|kg:transcriptFile": ["Goedenavond.", "speech/1182.xml"],
        f"{FILE}/({NUMBERS}|dcterms:format|kg:copyrighted)": ["BG_37454-out.wmv", "MPEG-1", "false"],
        f"{FILE}/dcterms:source": ["Sound and Vision"],
        f"{FILE}/dcterms:rightsHolder/{NAME}": ["Sound and Vision"],
    }
    check(text, "sound-and-vision", {1182: expected})


def test_a_podcast_needs_no_option(check):
    text = """<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd"><channel>
        <title>Talks</title><link>http://x.test/</link><language>en</language>
        <item><guid isPermaLink="false">1</guid><title>Vases</title><category>Pottery</category>
          <pubDate>Mon, 10 Dec 2007 10:00:00 GMT</pubDate><itunes:duration>1:30</itunes:duration>
          <enclosure url="http://x.test/1.mp3" type="audio/mpeg" length="12"/></item>
      </channel></rss>"""
    episode = {
        f"dcterms:title|(dcterms:type|dcterms:subject)/{NAME}": ["Pottery@en", "Vases@en", "podcast@en"],
        "foaf:homepage|foaf:page": ["http://x.test/", "http://x.test/1.mp3"],
        f"dcterms:isPartOf/(dcterms:title|dcterms:type/{NAME})": ["Talks@en", "podcast@en"],
        f"{FILE}/(dcterms:format|premis:size|crm:P43_has_dimension/kg:seconds)": ["12", "90", "audio/mpeg"],
    }
    check(text, None, {1: episode})


def test_an_atom_feed(check):
    text = """<feed xmlns="http://www.w3.org/2005/Atom"><title>News</title>
        <link rel="self" href="http://x.test/atom"/>
        <entry><id>1</id><title>Opening</title><link href="http://x.test/1"/><content>Come.</content>
          <author><name>Ann Ash</name></author></entry>
      </feed>"""
    entry = {
        f"(dcterms:type|dcterms:creator)/{NAME}|kg:pageContent": ["Ann Ash", "Come.", "feed@en"],
        "foaf:homepage|foaf:page": ["http://x.test/1", "http://x.test/atom"],
    }
    check(text, None, {1: entry})
