"""The words found in and round makers' names, in six languages. Tables are folded when loaded."""

from kg.values.names.text import phrase_set, word_set

_ENGLISH_NATIONS = """african american anatolian arab argentine argentinian armenian asian australian
    austrian belgian bohemian brazilian british bulgarian byzantine canadian catalan chilean chinese
    colombian coptic croatian cuban czech danish dutch egyptian english estonian etruscan european finnish
    flemish florentine french german greek hungarian icelandic indian indonesian iranian irish islamic
    israeli italian japanese korean latvian lithuanian lombard mexican milanese mughal neapolitan
    netherlandish nigerian norwegian ottoman persian peruvian polish portuguese roman romanian russian
    scottish serbian sienese spanish swedish swiss thai tibetan turkish tuscan ukrainian umbrian venetian
    venezuelan vietnamese welsh anglo franco italo"""
# Stems, each followed by the endings that its language allows.
_INFLECTED_NATIONS = {
    """deutsch süddeutsch norddeutsch französisch italienisch niederländisch holländisch flämisch spanisch
    englisch britisch amerikanisch österreichisch schweizerisch böhmisch venezianisch römisch sächsisch
    fränkisch schwäbisch rheinisch russisch japanisch chinesisch""": ("", "e", "er", "es"),
    """français allemand anglais hollandais néerlandais flamand espagnol américain japonais chinois
    romain florentin""": ("", "e"),
    "italien vénitien autrichien": ("", "ne"),
    "nederlands hollands vlaams duits italiaans spaans engels belgisch amerikaans": ("", "e"),
    """italian fiamming tedesc spagnol venet venezian fiorentin lombard emilian toscan napoletan umbr
    flamenc sevillan valencian madrileñ castellan american mexican""": ("o", "a"),
    "frances ingles olandes ferrares senes bolognes genoves": ("e",),
    "español francés alemán holandés inglés": ("", "a"),
    "belge suisse russe britannique franse": ("",),
}
NATIONALITIES = word_set(_ENGLISH_NATIONS) | {
    stem + ending for stems, ends in _INFLECTED_NATIONS.items() for stem in word_set(stems) for ending in ends
}
NATIONALITY_MODIFIERS = word_set(
    "north south northern southern central east west eastern western native ancient noord zuid or and born"
)
COUNTRIES = phrase_set(
    """United States, USA, United Kingdom, Great Britain, England, Scotland, Wales, Ireland, Canada, Mexico,
    Brazil, Argentina, Australia, New Zealand, South Africa, Kenya, Japan, China, India, Germany, France,
    Italy, Spain, Portugal, Netherlands, The Netherlands, Belgium, Switzerland, Austria, Sweden, Norway,
    Denmark, Finland, Poland, Russia, Hungary, Greece, Czech Republic, Slovakia, Slovenia, Croatia, Serbia,
    Romania, Bulgaria, Ukraine, Belarus, Lithuania, Latvia, Estonia, Iceland, Luxembourg, Turkey, Iran,
    Iraq, Lebanon, Syria, Egypt, Morocco, Algeria, Tunisia, Nigeria, Ghana, Senegal, Ethiopia, Tanzania,
    Zimbabwe, Pakistan, Indonesia, Vietnam, Thailand, Philippines, Taiwan, Korea, South Korea, Cuba, Haiti,
    Jamaica, Guatemala, Colombia, Venezuela, Ecuador, Peru, Bolivia, Chile, Uruguay, Deutschland,
    Frankreich, Italien, Spanien, Niederlande, Österreich, Schweiz, Allemagne, Italie, Espagne, Pays-Bas,
    Belgique, Nederland, België, Duitsland, Frankrijk, Italia, Germania, Francia, Spagna, España,
    Alemania"""
)

UNKNOWN = word_set(
    """unknown anonymous anon unidentified unattributed unrecorded undetermined unbekannt unbekannter
    unbekannte anonym anonymer anonymus anonyme inconnu inconnue anoniem anonieme onbekend onbekende
    anonimo anonima ignoto ignota sconosciuto desconocido desconocida"""
)
# Nouns for makers at large: "Flemish School", "Pittore fiorentino".
MAKERS_AT_LARGE = word_set(
    """school schule école scuola escuela master meister maître meester maestro workshop werkstatt ambito
    manifattura maestranze"""
)
# Places that give their name to a school of painting.
SCHOOL_PLACES = word_set(
    """fontainebleau paris avignon barbizon antwerp anvers antwerpen bruges brugge brussels delft haarlem
    leiden utrecht hague haagse cologne kölner danube norwich newlyn florence venice siena bologna ferrara
    naples rome madrid seville sevilla cuzco cusco novgorod"""
)
CENTURY = word_set("century centuries cent jahrhundert jahrhunderts jh jhd siècle eeuw secolo sec siglo")
PERIOD = CENTURY | word_set(
    """early mid late first second half quarter of the to or and c ca circa about around bc bce ad ce b a d
    anfang mitte ende hälfte um v n chr vor nach des bis début milieu fin moitié vers av apr j du avant
    après begin midden eind helft rond voor na inizio fine metà prima seconda del della primera segunda
    mitad hacia before after"""
)
LIFE_EVENTS = word_set(
    """born b died d active act fl flourished baptised baptized bap bapt founded established est opened
    closed geb geboren gest gestorben tätig aktiv gegründet né née mort morte décédé actif fondé fondée
    overleden werkzaam actief opgericht nato nata morto morta attivo attiva notizie nacido nacida muerto
    fallecido activo activa n m"""
)
FOUNDING = word_set("founded established opened gegründet fondé fondée opgericht")

PARTICLES = word_set(
    """van von de der den ten ter te t du des la le di da del della dell dall z dei dos das do y i
    zu vom af al el d ben"""
)
HONORIFICS = word_set(
    """sir dame lady lord mr mrs ms miss dr prof professor rev revd father hon captain capt lt col colonel
    baron baroness count countess duke duchess earl viscount king queen pope herr frau graf gräfin freiherr
    mme mlle madame monsieur comte comtesse abbé jhr jonkheer fra suor conte fray sor"""
)
NOBLE_TITLES = word_set(
    """earl duke duchess count countess viscount marquess marquis marchioness baron baroness bishop pope
    king queen emperor prince princess saint graf herzog kaiser könig papst comte duc roi conte duca duque
    conde"""
)
# What may follow a person's name after a comma.
GENERATIONS = phrase_set(
    """jr, jnr, sr, snr, junior, senior, i, ii, iii, iv, the elder, the younger, der ältere,
    der jüngere, d ä, d j, père, fils, le jeune, l ancien, l aîné, le vieux, de oude, de jonge, il vecchio,
    il giovane, el viejo, el joven, el mozo"""
)
HONOURS = word_set("bt bart esq om ch cbe obe mbe kbe dbe ra pra ara rsa rws frs fsa phd md sj")
ALIASES = word_set("called known alias dit dite genannt gen genaamd detto detta llamado née born formerly")

CONJUNCTIONS = word_set("and und et en e or oder ou")
GROUP_WORDS = word_set(
    """& co company cie compagnie ltd limited inc llc plc corp corporation gmbh bros brothers sons studio
    studios workshop workshops factory manufactory pottery potteries works glassworks press publishing
    publishers publications editions productions firm group collective associates partners architects
    society association committee council union club museum gallery library archive archives university
    college institute academy school foundation ministry department office bureau agency survey bank mint
    foundry family tribe tribes gebr gebrüder söhne sohn firma werkstätte werkstätten werkstatt gruppe
    verein frères atelier ateliers manufacture maison société imprimerie musée école groupe famille
    gebroeders zonen familie stichting vereniging fratelli figli ditta società fabbrica manifattura museo
    gruppo bottega scuola hermanos hijos compañía fábrica taller sociedad universidad università université
    escuela"""
)
# German and Dutch make these the end of a longer word: Porzellanmanufaktur, plateelbakkerij.
GROUP_ENDINGS = (
    *("manufaktur", "fabrik", "gesellschaft", "verlag", "anstalt", "druckerei", "handlung", "verwaltung"),
    *("universitat", "akademie", "museum", "fabriek", "bakkerij", "drukkerij", "maatschappij"),
)
# Before "Workshop", these make the whole the name of a firm.
WORKSHOP_NAMES = word_set(
    """the omega tamarind print prints printmaking printmakers lithography etching graphic graphics poster
    fabric paper glass textile tapestry ceramic ceramics craft crafts film video photo theatre theater
    building community experimental creative artists women womens people peoples royal imperial palace
    court"""
)
# After "School of" or "Atelier de", these make the whole the name of an institution.
SUBJECTS = word_set(
    """art arts artes arti arte design architecture engineering medicine music law science sciences studies
    economics business education mines photography printing drawing painting fine beaux visual applied
    grafica graphique gravure recherche restauration moulage institute university museum college"""
)
