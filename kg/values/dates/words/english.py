"""English, with the Latin and the abbreviations that catalogues in any language use."""

from kg.values.dates.words.kinds import Kind, Words

WORDS = Words(
    plain={
        Kind.CENTURY: "century, centuries, cent, cents, saec, saeculum",
        Kind.MILLENNIUM: "millennium, millennia, mill",
        Kind.LAST: "last, final",
        Kind.PRESENT: "present, today, now, ongoing",
        Kind.BC: "BC, B.C., BCE, B.C.E., before Christ",
        Kind.AD: "AD, A.D., CE, C.E., anno domini",
        Kind.JULIAN: "Julian, Julian calendar, Old Style, O.S., OS",
        Kind.CIRCA: (
            "c, ca, cca, ci, cir, circ, circa, about, abt, around, approx, approximately, roughly, "
            "estimated, towards, toward"
        ),
        Kind.UNCERTAIN: (
            "probably, prob, possibly, poss, perhaps, maybe, presumably, likely, most likely, uncertain"
        ),
        Kind.BEFORE: (
            "before, bef, pre, ante, by, prior to, earlier than, not after, no later than, "
            "not later than, or earlier, or before, and earlier, and before, at the latest, "
            "terminus ante quem"
        ),
        Kind.AFTER: (
            "after, aft, post, later than, not before, no earlier than, not earlier than, or later, "
            "or after, and later, and after, onward, onwards, at the earliest, terminus post quem"
        ),
        Kind.FROM: "from, since",
        Kind.FILLER: (
            "the, of, in, on, at, during, between, either, year, anno, sometime, shortly, soon, just, "
            "very, sic, Gregorian, New Style, N.S., Monday, Tuesday, Wednesday, Thursday, Friday, "
            "Saturday, Sunday, Mon, Tue, Tues, Wed, Thu, Thur, Thurs, Fri, Sat, Sun"
        ),
        Kind.UNKNOWN: (
            "no date, no dates, n.d., nd, undated, not dated, unknown, date unknown, dates unknown, "
            "unknown date, not known, date not known, dates not known, n/a, none, null, nan, unk, "
            "not recorded, unrecorded, undetermined, not available, unspecified, sine anno, s.a., s.d., "
            "date of publication not identified"
        ),
        Kind.UNTIL: "to, until, till, through, thru, up to",
        Kind.AND: "and, or, and/or",
        Kind.MADE: (
            "made, created, creation, date, dated, signed, inscribed, painted, drawn, executed, produced, "
            "production, manufactured, built, constructed, erected, designed, design, conceived, modeled, "
            "modelled, model, sculpted, carved, woven, written, composed, taken, photographed, negative, "
            "recorded, filmed, minted, struck, begun, started, commissioned, original, originally, "
            "period, dynasty, era, reign, copyright, cop, lost wax, lost-wax, found object, "
            "found objects"
        ),
        Kind.COMPLETED: "completed, finished",
        Kind.EVENT: (
            "exhibited, exh, published, pub, publ, issued, released, printed, print, reprinted, reprint, "
            "reissued, republished, reproduced, engraved, etched, cast, recast, edition, editioned, "
            "version, replica, copy, remade, revised, reconstruction, assembled, fabricated, refabricated, "
            "re-fabricated, installed, performed, bound, binding, patented, postmarked"
        ),
        Kind.AFTERMATH: (
            "reworked, repainted, retouched, altered, alterations, additions, enlarged, extended, restored, "
            "restoration, repaired, rebuilt, renovated, remodeled, remodelled, reconstructed, reassembled, "
            "acquired, collected, excavated, found, demolished, destroyed, digitized, digitised, annotated, "
            "acquisition, accessioned, purchased, purchase, bought, sold, donated, gift, given, presented, "
            "bequeathed, bequest, transferred, excavation, discovered, unearthed, conserved, cleaned, "
            "relined, reframed, rebound, renovation, demolition, damaged, burnt, burned, lost, stolen"
        ),
        Kind.LATER: "later, posthumous, posthumously, subsequently",
        Kind.CORRECTION: "i.e., recte",
        Kind.BORN: "born, b, baptised, baptized, bapt, bap, christened",
        Kind.DIED: "died, d, ob, obiit, buried, deceased",
        Kind.ACTIVE: (
            "active, act, fl, flor, floruit, flourished, working, worked, documented, reigned, ruled, r"
        ),
        Kind.FOUNDED: "founded, established, est, estab, formed, incorporated, opened",
        Kind.DISSOLVED: "dissolved, closed, disbanded, ceased",
        Kind.OTHER_ERA: (
            "AH, A.H., Hijri, Hijra, Hegira, SH, BP, B.P., years ago, mya, kya, AM, A.M., anno mundi, BE, "
            "B.E., AUC, Saka, Samvat"
        ),
        Kind.NOT_DATE: (
            "no, nos, number, inv, acc, cat, ref, vol, p, pp, page, fig, box, lot, cm, mm, kg, not"
        ),
        Kind.TURN: "turn",
    },
    months=(
        "January, Jan",
        "February, Feb, Febr",
        "March, Mar",
        "April, Apr",
        "May",
        "June, Jun",
        "July, Jul",
        "August, Aug",
        "September, Sep, Sept",
        "October, Oct",
        "November, Nov",
        "December, Dec",
    ),
    seasons=("spring", "summer", "autumn, fall", "winter"),
    ordinals=(
        "first",
        "second",
        "third",
        "fourth",
        "fifth",
        "sixth",
        "seventh",
        "eighth",
        "ninth",
        "tenth",
        "eleventh",
        "twelfth",
        "thirteenth",
        "fourteenth",
        "fifteenth",
        "sixteenth",
        "seventeenth",
        "eighteenth",
        "nineteenth",
        "twentieth",
        "twenty-first, twenty first",
    ),
    early_mid_late=("early, beginning, start", "mid, middle", "late, end"),
    fractions={2: "half", 4: "quarter, qtr", 10: "decade"},
)
