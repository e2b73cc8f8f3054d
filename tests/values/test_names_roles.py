import pytest

from kg.values.names import is_making_role, parse_name

ROLES = {
    True: "painter|Engraver|architect|printer|author|Fotograf|Fotograf*in|Maler/in|graveur|Print made by"
    "|painter and donor|donor, architect|fashion designer|painter (attributed to)|escultora",
    False: "sitter|Donor|former owner|patron|subject|dedicatee|art dealer|inhabitant|custodian|modèle"
    "|Dargestellte Person|Dargestellte(r)|Auftraggeber|Commissioned by|ancien propriétaire|opdrachtgever"
    "|committente|propietario anterior|donor; sitter",
    None: "|wizard|after|former|donor, wizard",
}


@pytest.mark.parametrize(
    ("role", "makes"), [(role, makes) for makes, roles in ROLES.items() for role in roles.split("|")]
)
def test_whether_a_role_takes_part_in_the_making(role, makes):
    assert is_making_role(role) is makes


@pytest.mark.parametrize(
    ("text", "label", "role"),
    [
        ("John Smith (donor)", "John Smith", "donor"),
        ("Smith, John, former owner", "Smith, John", "former owner"),
        ("Anna Berg (Auftraggeber)", "Anna Berg", "Auftraggeber"),
        ("Anna Berg (Dargestellte Person)", "Anna Berg", "Dargestellte Person"),
        ("Commissioned by Henry VIII", "Henry VIII", "Commissioned by"),
        ("in opdracht van Jan van Dam", "Jan van Dam", "in opdracht van"),
        ("Sitter: Ann Lee", "Ann Lee", "Sitter"),
        ("Marchand, André", "Marchand, André", None),
    ],
)
def test_a_role_beside_a_name(text, label, role):
    name = parse_name(text)
    assert (name.label, name.role) == (label, role)
