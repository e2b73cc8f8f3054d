"""Dutch."""

from kg.values.dates.words.kinds import Kind, Words

WORDS = Words(
    plain={
        Kind.DECADE_WORD: "jaren",
        Kind.CENTURY: "eeuw, eeuwen, eeuws, eeuwse",
        Kind.MILLENNIUM: "millennium",
        Kind.LAST: "laatste",
        Kind.PRESENT: "heden",
        Kind.BC: "v. Chr., voor Chr., voor Christus, v.C.",
        Kind.AD: "n. Chr., na Chr., na Christus, n.C.",
        Kind.JULIAN: "juliaans, oude stijl",
        Kind.CIRCA: "omstreeks, omstr, rond, ongeveer",
        Kind.UNCERTAIN: "waarschijnlijk, vermoedelijk, mogelijk, misschien",
        Kind.BEFORE: "voor, uiterlijk, of eerder, in of voor",
        Kind.AFTER: "na, of later, in of na",
        Kind.FROM: "vanaf, sinds",
        Kind.FILLER: (
            "de, het, van, tussen, op, jaar, kort, maandag, dinsdag, woensdag, donderdag, vrijdag, "
            "zaterdag, zondag"
        ),
        Kind.UNKNOWN: (
            "z.j., zj, z.d., zonder jaar, zonder datum, ongedateerd, niet gedateerd, onbekend, datum onbekend"
        ),
        Kind.UNTIL: "tot, t/m, tot en met",
        Kind.AND: "en",
        Kind.MADE: (
            "gedateerd, datering, gesigneerd, vervaardigd, gemaakt, geschilderd, gebouwd, ontwerp, ontworpen"
        ),
        Kind.COMPLETED: "voltooid",
        Kind.EVENT: (
            "tentoongesteld, gepubliceerd, uitgegeven, gedrukt, afdruk, herdruk, gegoten, uitvoering"
        ),
        Kind.AFTERMATH: (
            "gerestaureerd, verbouwd, herbouwd, verworven, verwerving, aankoop, aangekocht, gekocht, "
            "verkocht, schenking, geschonken, legaat, gevonden, vondst, ontdekt, opgegraven, opgraving, "
            "verzameld, restauratie, verbouwing, herbouw, gerenoveerd, verwoest, vernietigd, gesloopt, "
            "gestolen, gedigitaliseerd"
        ),
        Kind.LATER: "latere, postuum",
        Kind.BORN: "geboren, gedoopt",
        Kind.DIED: "overleden, overl, gestorven",
        Kind.ACTIVE: "werkzaam, actief",
        Kind.FOUNDED: "opgericht, gesticht",
        Kind.DISSOLVED: "opgeheven",
        Kind.NOT_DATE: "niet",
        Kind.TURN: "eeuwwisseling",
    },
    months=(
        "januari",
        "februari",
        "maart, mrt",
        "april",
        "mei",
        "juni",
        "juli",
        "augustus",
        "september",
        "oktober",
        "november",
        "december",
    ),
    seasons=("lente, voorjaar", "zomer", "herfst, najaar", "winter"),
    ordinals=(
        "eerste",
        "tweede",
        "derde",
        "vierde",
        "vijfde",
        "zesde",
        "zevende",
        "achtste",
        "negende",
        "tiende",
        "elfde",
        "twaalfde",
        "dertiende",
        "veertiende",
        "vijftiende",
        "zestiende",
        "zeventiende",
        "achttiende",
        "negentiende",
        "twintigste",
        "eenentwintigste",
    ),
    early_mid_late=("begin, vroeg, vroege", "midden", "eind, einde, laat"),
    fractions={2: "helft", 4: "kwart, kwartaal", 10: "decennium"},
)
