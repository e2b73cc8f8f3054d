"""German."""

from kg.values.dates.words.kinds import Kind, Words

WORDS = Words(
    plain={
        Kind.CENTURY: "Jahrhundert, Jahrhunderts, Jahrhunderte, Jh, Jhs, Jhd, Jhds, Jhdt, Jhdts, Jahrh",
        Kind.MILLENNIUM: "Jahrtausend, Jahrtausends, Jt, Jtsd",
        Kind.LAST: "letzte, letztes, letzten, letzter",
        Kind.PRESENT: "heute",
        Kind.BC: "v. Chr., vor Chr., vor Christus, v. u. Z., vuZ, vChr",
        Kind.AD: "n. Chr., nach Chr., nach Christus, u. Z., n. u. Z., nChr",
        Kind.JULIAN: "julianisch, alten Stils, a. St.",
        Kind.CIRCA: "um, etwa, gegen, ungefähr, zirka",
        Kind.UNCERTAIN: (
            "wohl, vermutlich, vermutl, wahrscheinlich, vielleicht, möglicherweise, evtl, unsicher"
        ),
        Kind.BEFORE: "vor, spätestens, nicht nach, oder früher",
        Kind.AFTER: "nach, frühestens, nicht vor, oder später, und später, ff",
        Kind.FROM: "ab, seit",
        Kind.FILLER: (
            "der, des, dem, den, die, das, im, vom, von, zwischen, zw, Jahr, Jahre, Jahren, Jahres, kurz, "
            "bald, Uhr, Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, Sonnabend, Sonntag"
        ),
        Kind.UNKNOWN: (
            "o. J., oJ, o. D., o. Dat., ohne Jahr, ohne Datum, ohne Datierung, undatiert, nicht datiert, "
            "unbekannt, Datum unbekannt, nicht bekannt, nb, n. b., k. A., keine Angabe"
        ),
        Kind.UNTIL: "bis, bis zum",
        Kind.TO: "zum",
        Kind.AND: "und, u, oder, od, bzw, sowie",
        Kind.MADE: (
            "datiert, dat, Datierung, bezeichnet, bez, signiert, entstanden, Entstehung, hergestellt, "
            "Herstellung, gemalt, gezeichnet, erbaut, gebaut, errichtet, Baujahr, Entwurf, entworfen, "
            "Modell, Aufnahme, aufgenommen, geprägt, begonnen, Dynastie"
        ),
        Kind.COMPLETED: "vollendet, fertiggestellt",
        Kind.EVENT: (
            "ausgestellt, veröffentlicht, erschienen, gedruckt, Druck, Nachdruck, Abzug, Auflage, Guss, "
            "gegossen, Ausführung, ausgeführt, Ausformung, Kopie"
        ),
        Kind.AFTERMATH: (
            "überarbeitet, restauriert, umgebaut, Umbau, erweitert, Wiederaufbau, erworben, zerstört, "
            "Erwerb, Erwerbung, Ankauf, angekauft, gekauft, verkauft, Schenkung, geschenkt, Zugang, "
            "inventarisiert, gefunden, Fund, entdeckt, ausgegraben, Ausgrabung, Grabung, gesammelt, "
            "Restaurierung, renoviert, Renovierung, saniert, Sanierung, repariert, Erweiterung, "
            "wiederaufgebaut, Zerstörung, abgerissen, Abriss, abgebrochen, Abbruch, abgebrannt, beschädigt, "
            "verschollen, gestohlen, digitalisiert"
        ),
        Kind.LATER: "später, spätere, späterer, späteren, posthum, postum",
        Kind.BORN: "geboren, geb, getauft",
        Kind.DIED: "gestorben, gest, verstorben, begraben",
        Kind.ACTIVE: "tätig, aktiv, erwähnt, nachweisbar, nachgewiesen, Wirkungszeit, reg, Regierungszeit",
        Kind.FOUNDED: "gegründet, gegr, Gründung",
        Kind.DISSOLVED: "aufgelöst",
        Kind.OTHER_ERA: "d. H., Hidschra",
        Kind.NOT_DATE: "Nr, Bd, nicht",
        Kind.TURN: "Wende, Jahrhundertwende",
    },
    months=(
        "Januar, Jänner",
        "Februar, Feber",
        "März, Maerz, Mär, Mrz",
        "April",
        "Mai",
        "Juni",
        "Juli",
        "August",
        "September",
        "Oktober, Okt",
        "November",
        "Dezember, Dez",
    ),
    seasons=("Frühling, Frühjahr", "Sommer", "Herbst", "Winter"),
    ordinals=(
        "erste, erstes, ersten, erster",
        "zweite, zweites, zweiten, zweiter",
        "dritte, drittes, dritten, dritter",
        "vierte, viertes, vierten, vierter",
    ),
    early_mid_late=(
        "Anfang, Anf, Beginn, früh, frühe, frühes, frühen",
        "Mitte",
        "Ende, spät, späte, spätes, späten",
    ),
    fractions={2: "Hälfte, Haelfte, H", 3: "Drittel", 4: "Viertel, Viert, Quartal", 10: "Jahrzehnt"},
)
