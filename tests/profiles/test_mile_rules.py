"""Each MILE rule is broken by a record that breaks no other."""

import pytest

from kg.validate.engines import ENGINES
from tests.profiles import rule_names, rules_by_place
from tests.profiles.mile_records import CREATOR, ROW, SUPPLIER, TITLE, image, ingest_json, ingest_rows

AGENCIES = f"name,prefix\n{SUPPLIER},EPL\nExample Estate,\n"
TWO_AGENCIES = [SUPPLIER, "Example Estate"]
FRENCH = {"title": "Statue", "language": "fr"}
PRIMARY = {"primary": True}
PEOPLE = {"term": "priests", "number": 2, "gender": "male"}
RELATION = {"image": image(0), "relation_type": "pendant of"}


def described(*languages):
    return {
        "descriptions": [{"description": f"Text {n}", "language": tag} for n, tag in enumerate(languages)]
    }


def dated(**date):
    return {"creation_date": date}


def typed(*significances):
    return {"work_types": [{"work_type": f"t{n}", "significance": s} for n, s in enumerate(significances)]}


def people(**change):
    return {"subjects": {"people": [PEOPLE | change]}}


BREAKS = {
    "id-form": {"image_id": "EPL12"},
    "id-prefix": {"image_id": "XYZ000001"},
    "title-or-description": {"titles": []},
    "one-primary-title": {"titles": [TITLE, FRENCH]},
    "only-one-primary-title": {"titles": [TITLE | PRIMARY, FRENCH | PRIMARY]},
    "title-language": {"titles": [{"title": "Figure"}]},
    "title-language-code": {"titles": [TITLE | {"language": "grc"}]},
    "description-language": described("en", None),
    "description-language-code": described("en", "grc"),
    "english-description": described("fr"),
    "only-one-english-description": described("en", "en-GB"),
    "creator-required": {"creators": []},
    "primary-creator": {"creators": [CREATOR, CREATOR | {"name": "Bo Birch"}]},
    "primary-creator-flag": {"creators": [CREATOR | PRIMARY, CREATOR | {"name": "Bo", "primary": "maybe"}]},
    "creator-role": {"creators": [CREATOR | PRIMARY, {"name": "Bo Birch"}]},
    "qualified-creator-role": {"creators": [{"name": "Workshop of Ann Ash"}]},
    "earliest-date": dated(display="1880"),
    "earliest-date-form": dated(earliest="1880s"),
    "latest-date-form": dated(earliest="1880", latest="May 1890"),
    "display-date-readable": dated(earliest="1880", latest="1890", display="in her youth"),
    "display-date-congruent": dated(earliest="1880", latest="1890", display="1891"),
    "display-date-covered": dated(earliest="1880", display="1880-1890"),
    "new_id-once": {"new_id": [image(0), image(999)]},
    "new_id-value": {"new_id": "7"},
    "previous_id-value": {"previous_ids": "OLD000001; old2"},
    "supplier_number-value": {"source_ids": ["1234"]},
    "supplier-required": {"image_supplier": None},
    "one-supplier": {"image_supplier": TWO_AGENCIES},
    "one-handler": {"copyright_handler": TWO_AGENCIES},
    "one-holder": {"copyright_holder": TWO_AGENCIES},
    "agency-listed": {"copyright_holder": "Other Estate"},
    "one-copyright-status": {"copyright_status": ["in copyright", "unknown"]},
    "copyright-status-value": {"copyright_status": "free"},
    "bacs_agency-once": {"bacs_agency": TWO_AGENCIES},
    "status-required": {"status": None},
    "status-once": {"status": ["accepted", "withdrawn"]},
    "status-value": {"status": "done"},
    "one-withdrawal-date": {"withdrawal_date": ["2098-01-01", "2099-01-01"]},
    "withdrawal-date-form": {"withdrawal_date": "1 June 2099"},
    "one-credit-line": {"credit_line": ["a", "b"]},
    "credit-line-placeholder": {"credit_line": "© {owner}"},
    "extended_credit_line-once": {"extended_credit_line": ["a", "b"]},
    "comp_copies-required": {"comp_copies": None},
    "comp_copies-once": {"comp_copies": [True, False]},
    "comp_copies-datatype": {"comp_copies": "two"},
    "one-dimensions-text": {"dimensions": ["1m x 2m", "2m x 3m"]},
    "dimensions-form": {"dimensions": "77 x 53 cm"},
    "work_orientation-once": {"orientation": ["portrait", "landscape"]},
    "location-required": {"image_location": None},
    "location-once": {"image_location": ["Paris", "Rome"]},
    "type-required": typed(),
    "primary-work-type": typed("secondary"),
    "significance-required": typed("primary", None),
    "significance-value": typed("primary", "slight"),
    "material-required": {"materials": None},
    "one-medium": {"medium": ["Cast bronze", "Gilt bronze"]},
    "medium-congruent": {"medium": "Oil on canvas"},
    "browsing_type-required": {"image_type": None},
    "browsing_type-once": {"image_type": ["photo", "other"]},
    "browsing_type-value": {"image_type": "statue"},
    "category-scheme-required": {"categories": [{"category": "history"}]},
    "term-status": {"subjects": {"locations": [{"term": "Paris", "status": "rejected"}]}},
    "people_depicted-people-required": people(term=None),
    "people_depicted-number-required": people(number=None),
    "people_depicted-number-once": people(number=[2, 3]),
    "people_depicted-number-value": people(number="several"),
    "people_depicted-gender-required": people(gender=None),
    "people_depicted-gender-once": people(gender=["male", "female"]),
    "people_depicted-gender-value": people(gender="both"),
    "related-image": {"related_images": [RELATION | {"image": None}]},
    "related-image-form": {"related_images": [RELATION | {"image": "7"}]},
    "relation-type-required": {"related_images": [RELATION | {"relation_type": None}]},
}
WARNINGS = {
    *("id-prefix", "title-language-code", "description-language-code", "english-description"),
    *("earliest-date-form", "latest-date-form", "display-date-readable", "display-date-covered"),
    *("supplier_number-value", "agency-listed", "withdrawal-date-form", "credit-line-placeholder"),
    *("dimensions-form", "medium-congruent"),
}


def test_every_rule_has_a_record_that_breaks_it():
    assert set(BREAKS) == rule_names("mile")


@pytest.mark.parametrize("engine", ENGINES)
def test_each_rule_fails_alone(catalogue, engine):
    pytest.importorskip(engine)
    catalogue.write("workspace/ontology/agencies.csv", AGENCIES)
    ingest_json(catalogue, {}, *BREAKS.values(), engine=engine)
    assert rules_by_place(catalogue) == {("r.jsonl", line): {rule} for line, rule in enumerate(BREAKS, 2)}
    assert {rule for severity, rule, *_ in catalogue.findings() if severity == "warning"} == WARNINGS


def test_findings_in_a_sheet_name_the_cell(catalogue):
    cases = [
        ({"earliest_date": "", "display_date": "1880"}, "earliest-date", "earliest_date", ""),
        ({"display_date": "1900"}, "display-date-congruent", "display_date", "1900"),
        ({"latest_date": "1870"}, "begin-before-end", "earliest_date + latest_date", "1880 – 1870"),
        ({"title_primary": "no"}, "one-primary-title", "title", "Figure"),
        ({"title_2": "Statue", "title_2_primary": "yes"}, "title-language", "title_2", "Statue"),
        ({"creator_role": ""}, "creator-role", "creator", "Ann Ash"),
        ({"creator_primary": "no"}, "primary-creator", "creator", "Ann Ash"),
        ({"image_supplier": ""}, "supplier-required", "image_supplier", ""),
        ({"category": "history"}, "category-scheme-required", "category", "history"),
        ({"related_image": "7", "relation_type": "pendant"}, "related-image-form", "related_image", "7"),
    ]
    ingest_rows(catalogue, *(case[0] for case in cases))
    expected = [("violation", rule, row, *cell) for row, (_, rule, *cell) in enumerate(cases, 2)]
    assert catalogue.findings() == sorted(expected)


def test_a_sheet_without_languages_has_english_descriptions_but_no_title_language(catalogue):
    sheet = {name: cell for name, cell in ROW.items() if name != "title_language"}
    result = ingest_rows(catalogue, {}, {"title": "", "description": "A figure."}, base=sheet)
    assert [(problem.rule, problem.records) for problem in result.problems] == [("title-language", 1)]
    assert catalogue.at(image(1), "dcterms:description") == ["A figure.@en"]


def test_one_cell_does_not_make_several_values_primary_or_two_holders_one(catalogue):
    types = {"work_type": "sculpture; engraving", "work_type_significance": "primary"}
    result = ingest_rows(catalogue, types, {"copyright_holder": "Estate of A; Estate of B"})
    assert (result.held, {"unpaired", "one-holder"} <= {problem.rule for problem in result.problems}) == (
        2,
        True,
    )


def test_plain_text_in_the_place_of_a_group_is_not_lost(catalogue):
    plain = [{"descriptions": ["A man"]}, {"categories": ["art"]}, {"subjects": {"people": ["men"]}}]
    ingest_json(catalogue, *plain)
    assert {(row, value) for _, _, row, _, value in catalogue.findings()} >= {
        (1, "A man"),
        (2, "art"),
        (3, "men"),
    }
