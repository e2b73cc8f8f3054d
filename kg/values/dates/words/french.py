"""French."""

from kg.values.dates.words.kinds import Kind, Words

WORDS = Words(
    plain={
        Kind.DECADE_WORD: "années",
        Kind.CENTURY: "siècle, siècles, s",
        Kind.MILLENNIUM: "millénaire",
        Kind.LAST: "dernier, dernière",
        Kind.PRESENT: "aujourd'hui, nos jours",
        Kind.BC: (
            "av. J.-C., av. J.C., av. JC, avant J.-C., avant J.C., avant JC, avant Jésus-Christ, "
            "avant notre ère, av. n. è."
        ),
        Kind.AD: (
            "ap. J.-C., apr. J.-C., ap. J.C., apr. J.C., ap. JC, apr. JC, après J.-C., après J.C., "
            "après JC, après Jésus-Christ, de notre ère"
        ),
        Kind.JULIAN: "julien, calendrier julien, vieux style",
        Kind.CIRCA: "vers, environ, env, autour, aux alentours",
        Kind.UNCERTAIN: "probablement, peut-être, sans doute, vraisemblablement",
        Kind.BEFORE: "avant, av, au plus tard, ou avant",
        Kind.AFTER: "après, au plus tôt, ou après",
        Kind.FROM: "depuis, à partir",
        Kind.FILLER: (
            "le, la, les, l, de, du, entre, année, peu, lundi, mardi, mercredi, jeudi, vendredi, samedi, "
            "dimanche"
        ),
        Kind.UNKNOWN: (
            "sans date, non daté, non datée, inconnu, inconnue, date inconnue, indéterminé, indéterminée"
        ),
        Kind.UNTIL: "jusqu'à, jusqu'en, jusqu'au",
        Kind.TO: "à, au",
        Kind.AND: "et, ou, en",
        Kind.MADE: (
            "daté, datée, signé, réalisé, réalisée, créé, création, peint, exécuté, construit, "
            "construite, conçu, modèle, commencé, époque, période"
        ),
        Kind.COMPLETED: "achevé, achevée, terminé",
        Kind.EVENT: (
            "exposé, exposée, publié, publiée, imprimé, tirage, édité, édition, gravé, fonte, fondu"
        ),
        Kind.AFTERMATH: (
            "restauré, remanié, reconstruit, retouché, acquis, acquise, achat, acheté, achetée, vendu, "
            "vendue, donné, donnée, donation, legs, légué, trouvé, trouvée, découvert, découverte, fouille, "
            "fouilles, collecté, restaurée, restauration, remaniée, reconstruite, rénové, rénovée, agrandi, "
            "agrandie, détruit, détruite, destruction, démoli, démolie, volé, numérisé"
        ),
        Kind.LATER: "ultérieur, ultérieure, posthume, plus tard",
        Kind.BORN: "né, née, baptisé",
        Kind.DIED: "mort, morte, décédé, décédée",
        Kind.ACTIVE: "actif, connu",
        Kind.FOUNDED: "fondé, fondée",
        Kind.DISSOLVED: "dissous, dissoute",
        Kind.OTHER_ERA: "hégire",
        Kind.NOT_DATE: "pas",
        Kind.TURN: "tournant, limite",
    },
    months=(
        "janvier, janv",
        "février, févr, fév",
        "mars",
        "avril, avr",
        "mai",
        "juin",
        "juillet, juil, juill",
        "août",
        "septembre",
        "octobre",
        "novembre",
        "décembre",
    ),
    seasons=("printemps", "été", "automne", "hiver"),
    ordinals=("premier, première", "deuxième, seconde", "troisième", "quatrième"),
    early_mid_late=("début", "milieu, mi", "fin"),
    fractions={2: "moitié", 3: "tiers", 4: "quart", 10: "décennie"},
)
