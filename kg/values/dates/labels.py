"""Whether the words before a bare number make it a year: "Paris 1889", but not "Drawer 1234"."""

from kg.values.dates.clauses import Clause
from kg.values.dates.words import fold
from kg.values.dates.words.kinds import Kind

SURE_OF_A_DATE = frozenset(
    {Kind.CIRCA, Kind.MONTH, Kind.SEASON, Kind.DECADE, Kind.CENTURY, Kind.MILLENNIUM, Kind.BC, Kind.AD}
)
# Things that are numbered as often as they are dated.
_NUMBERED = frozenset({"model", "modell", "modele", "negative"})
_FIRST_IMPRINT_YEAR = 1400
_CITY_NAMES = """Amsterdam, Antwerp, Antwerpen, Anvers, Augsburg, Barcelona, Basel, Berlin, Bern, Bologna,
    Bordeaux, Boston, Bremen, Bruges, Brugge, Brussel, Brussels, Bruxelles, Budapest, Buenos Aires, Chicago,
    Cologne, Copenhagen, Delft, Dessau, Dresden, Dublin, Düsseldorf, Edinburgh, Firenze, Florence, Florenz,
    Frankfurt, Geneva, Genève, Genoa, Genova, Gent, Ghent, Glasgow, Haag, Haarlem, Hague, Hamburg, Hannover,
    Köln, Kyoto, Leiden, Leipzig, Lisboa, Lisbon, London, Londra, Londres, Los Angeles, Lyon, Madrid, Mailand,
    Mainz, Marseille, Meissen, Milan, Milano, Moscow, München, Munich, Naples, Napoli, New York, Nuremberg,
    Nürnberg, Oxford, Parigi, Parijs, Paris, Philadelphia, Prag, Prague, Rom, Roma, Rome, Rotterdam, Rouen,
    San Francisco, Sevilla, Seville, Sèvres, Stockholm, Strasbourg, Stuttgart, Tokyo, Torino, Toulouse, Turin,
    Utrecht, Valencia, Venedig, Venezia, Venice, Venise, Vienna, Vienne, Warsaw, Washington, Weimar, Wien,
    Zürich"""
_CITIES = frozenset(fold(name.strip()) for name in _CITY_NAMES.split(","))


def may_be_a_number(clause: Clause, *, has_sequel: bool) -> bool:
    """Whether the figure after the clause's words may be a shelf mark or the number of a model.

    `has_sequel` says that a dated event follows, as in "negative 1935, printed 1970".
    """
    if not clause.words or clause.kinds & SURE_OF_A_DATE:
        return False
    if fold(clause.words[-1].text) in _NUMBERED:
        return len(clause.date) == 1 and clause.date[0].kind is Kind.NUMBER and not has_sequel
    return not (clause.names_event or _is_imprint(clause))


def _is_imprint(clause: Clause) -> bool:
    place = " ".join(fold(token.text) for token in clause.words)
    is_city = place in _CITIES or f"los {place}" in _CITIES  # "Los" is dropped as an article
    return is_city and clause.date[0].is_year and clause.date[0].value >= _FIRST_IMPRINT_YEAR
