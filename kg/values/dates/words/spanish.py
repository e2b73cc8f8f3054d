"""Spanish."""

from kg.values.dates.words.kinds import Kind, Words

WORDS = Words(
    plain={
        Kind.DECADE_WORD: "años",
        Kind.CENTURY: "siglo, siglos, s, ss",
        Kind.MILLENNIUM: "milenio",
        Kind.LAST: "último, última",
        Kind.PRESENT: "presente, actualidad, hoy",
        Kind.BC: "a. C., a. de C., a. J.C., antes de Cristo, a. n. e.",
        Kind.AD: "d. C., d. de C., d. J.C., después de Cristo",
        Kind.JULIAN: "juliano, calendario juliano",
        Kind.CIRCA: "hacia, alrededor, aprox, aproximadamente, cerca, en torno a, en torno al",
        Kind.UNCERTAIN: "probablemente, posiblemente, quizá, quizás",
        Kind.BEFORE: "antes, anterior a, anterior al",
        Kind.AFTER: "después, posterior a, posterior al",
        Kind.FROM: "desde",
        Kind.FILLER: (
            "el, los, las, de, del, entre, año, lunes, martes, miércoles, jueves, viernes, sábado, domingo"
        ),
        Kind.UNKNOWN: "sin fecha, s.f., s/f, sin datar, desconocido, desconocida, fecha desconocida",
        Kind.UNTIL: "hasta",
        Kind.TO: "a, al",
        Kind.AND: "y, o",
        Kind.MADE: ("fechado, fechada, firmado, realizado, realizada, pintado, construido, diseño, diseñado"),
        Kind.COMPLETED: "terminado, acabado",
        Kind.EVENT: "expuesto, publicado, impreso, edición, tiraje, fundido, fundición",
        Kind.AFTERMATH: (
            "restaurado, reconstruido, adquirido, adquirida, adquisición, comprado, comprada, compra, "
            "vendido, donado, donada, donación, hallado, hallada, hallazgo, encontrado, encontrada, "
            "descubierto, descubierta, excavado, excavada, excavación, restaurada, restauración, "
            "reconstruida, reformado, ampliado, destruido, destruida, demolido, demolida, robado"
        ),
        Kind.LATER: "posterior",
        Kind.BORN: "nacido, nacida, nació",
        Kind.DIED: "muerto, muerta, murió, fallecido, fallecida",
        Kind.ACTIVE: "activo, activa, documentado",
        Kind.FOUNDED: "fundado, fundada",
        Kind.DISSOLVED: "disuelto, disuelta",
        Kind.OTHER_ERA: "hégira",
        Kind.NOT_DATE: "núm",
        Kind.TURN: "tránsito, cambio",
    },
    months=(
        "enero, ene",
        "febrero",
        "marzo",
        "abril, abr",
        "mayo",
        "junio",
        "julio",
        "agosto",
        "septiembre, setiembre",
        "octubre",
        "noviembre",
        "diciembre",
    ),
    seasons=("primavera", "verano", "otoño", "invierno"),
    ordinals=("primer, primero, primera", "segundo, segunda", "tercer, tercero, tercera"),
    early_mid_late=("principios, principio, comienzos, inicios", "mediados", "finales, fines"),
    fractions={2: "mitad", 3: "tercio", 4: "cuarto", 10: "década"},
)
