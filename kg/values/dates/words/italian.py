"""Italian."""

from kg.values.dates.words.kinds import Kind, Words

WORDS = Words(
    plain={
        Kind.DECADE_WORD: "anni",
        Kind.CENTURY: "secolo, secoli, sec, secc",
        Kind.MILLENNIUM: "millennio",
        Kind.LAST: "ultimo, ultima",
        Kind.PRESENT: "oggi",
        Kind.BC: "a.C., aC, avanti Cristo",
        Kind.AD: "d.C., dC, dopo Cristo",
        Kind.JULIAN: "giuliano, calendario giuliano",
        Kind.CIRCA: "intorno, intorno al, attorno al, verso",
        Kind.UNCERTAIN: "probabilmente, forse",
        Kind.BEFORE: "prima del, prima di, entro, non dopo",
        Kind.AFTER: "dopo, non prima del",
        Kind.FROM: "dal, a partire dal",
        Kind.FILLER: (
            "il, lo, gli, del, dell, della, dello, degli, dei, di, nel, nell, nella, negli, tra, fra, "
            "poco, lunedì, martedì, mercoledì, giovedì, venerdì, sabato, domenica"
        ),
        Kind.UNKNOWN: (
            "senza data, non datato, non datata, sconosciuto, sconosciuta, data sconosciuta, ignoto, ignota"
        ),
        Kind.UNTIL: "fino al, fino a",
        Kind.TO: "a, al, alla, agli",
        Kind.AND: "e, ed, o, oppure",
        Kind.MADE: (
            "datato, datata, firmato, eseguito, eseguita, realizzato, realizzata, dipinto, costruito, "
            "progetto, iniziato"
        ),
        Kind.COMPLETED: "completato, terminato",
        Kind.EVENT: "esposto, pubblicato, stampato, stampa, ristampa, edizione, fusione",
        Kind.AFTERMATH: (
            "restaurato, restauro, ricostruito, acquistato, acquistata, acquisto, acquisito, acquisita, "
            "acquisizione, venduto, donazione, trovato, trovata, ritrovato, ritrovata, rinvenuto, "
            "rinvenuta, scoperto, scoperta, scavo, scavato, restaurata, ricostruita, ampliato, distrutto, "
            "distrutta, demolito, demolita, rubato"
        ),
        Kind.LATER: "successiva, successivo, postumo, postuma",
        Kind.BORN: "nato, nata, n",
        Kind.DIED: "morto, morta, m",
        Kind.ACTIVE: "attivo, attiva, notizie, documentato",
        Kind.FOUNDED: "fondato, fondata",
        Kind.DISSOLVED: "sciolto, sciolta",
        Kind.OTHER_ERA: "egira, E.F., era fascista",
        Kind.NOT_DATE: "non",
        Kind.TURN: "cavallo, a cavallo",
    },
    months=(
        "gennaio, gen, genn",
        "febbraio, febb",
        "marzo",
        "aprile",
        "maggio, mag",
        "giugno, giu",
        "luglio, lug",
        "agosto, ago",
        "settembre, set, sett",
        "ottobre, ott",
        "novembre",
        "dicembre, dic",
    ),
    seasons=("primavera", "estate", "autunno", "inverno"),
    ordinals=(
        "primo, prima",
        "secondo, seconda",
        "terzo, terza",
        "quarto",
        "quinto",
        "sesto",
        "settimo",
        "ottavo",
        "nono",
        "decimo",
    ),
    early_mid_late=("inizio, inizi, primi, primi anni", "mezzo", "fine, tardo"),
    fractions={2: "metà", 10: "decennio"},
    hundreds=(
        (1200, "Duecento"),
        (1300, "Trecento"),
        (1400, "Quattrocento"),
        (1500, "Cinquecento"),
        (1600, "Seicento"),
        (1700, "Settecento"),
        (1800, "Ottocento"),
        (1900, "Novecento"),
    ),
)
