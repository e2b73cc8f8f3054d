-- Ledger format 1. A released format is never edited: a change is a new format with a migration.

-- What must never be lost ----------------------------------------------------------------------

CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    command TEXT NOT NULL,
    source TEXT,                    -- NULL for a run over every source
    started TEXT NOT NULL,          -- ISO 8601, UTC
    summary TEXT                    -- JSON: counts, notices and unused fields
);

-- How records were turned into triples: the mapping's text, the profile, the date conventions.
CREATE TABLE recipes (
    id INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    recipe TEXT NOT NULL,           -- JSON
    last_run INTEGER NOT NULL REFERENCES runs,
    UNIQUE (source, recipe)
);

-- Each source record as it came: a list of its rows, which is one unless the mapping says that rows
-- repeat. What could not be read as a record is an object with its text and the problem.
CREATE TABLE payloads (
    id INTEGER PRIMARY KEY,
    hash BLOB NOT NULL UNIQUE,      -- 16 bytes of BLAKE2b, to which the order of columns makes no difference
    data BLOB NOT NULL              -- JSON in a Zstandard frame
);

-- What each run did to each record. Rows are only ever added.
CREATE TABLE versions (
    id INTEGER PRIMARY KEY,
    run INTEGER NOT NULL REFERENCES runs,
    source TEXT NOT NULL,
    record_id TEXT,                 -- NULL for a row that has no id of its own
    outcome TEXT NOT NULL CHECK (outcome IN ('published', 'held', 'withdrawn')),
    payload INTEGER REFERENCES payloads,
    recipe INTEGER REFERENCES recipes,
    position TEXT                   -- JSON: [file, unit, number, sheet] for each row
);

-- The present state of each record.
CREATE TABLE records (
    id INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    record_id TEXT,
    latest INTEGER NOT NULL REFERENCES versions,
    published INTEGER REFERENCES versions,  -- older than `latest` while a newer version is held
    withdrawn INTEGER NOT NULL DEFAULT 0,   -- 1 once it was public, until it is public again
    position TEXT NOT NULL,                 -- where it was last seen
    recipe INTEGER NOT NULL REFERENCES recipes,  -- with which
    duplicate_of INTEGER,                   -- for a row without an id of its own: the record whose id it has
    fingerprint BLOB,                       -- of the payload and all that went into its triples
    UNIQUE (source, record_id)
);
CREATE INDEX records_by_fingerprint ON records (fingerprint);

-- What a rebuild makes anew --------------------------------------------------------------------

CREATE TABLE findings (
    record INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    severity TEXT NOT NULL,
    rule TEXT NOT NULL,
    message TEXT NOT NULL,
    column_name TEXT NOT NULL,
    value TEXT NOT NULL,
    row_index INTEGER NOT NULL      -- into the record's position
);
CREATE INDEX findings_by_record ON findings (record);

-- The triples that each record's last good version owns. One that is not public has none.
CREATE TABLE graphs (
    record INTEGER PRIMARY KEY REFERENCES records,
    visibility TEXT NOT NULL,       -- public, pending or withdrawn
    until TEXT,                     -- the day from which a public record is withdrawn
    ends BLOB NOT NULL,             -- JSON: the ids under which relations can lead here
    ties BLOB,                      -- JSON: its relations, successor and predecessors, if it has any
    triples BLOB NOT NULL,          -- N-Triples in a Zstandard frame
    descriptions BLOB NOT NULL      -- the hashes of the descriptions that it uses, end to end
);
CREATE INDEX graphs_by_until ON graphs (until) WHERE until NOT NULL;
CREATE INDEX graphs_with_ties ON graphs (record) WHERE ties NOT NULL;

-- The triples that a record has through relations between published records, its own or others'.
CREATE TABLE linked (
    record INTEGER PRIMARY KEY REFERENCES records,
    triples TEXT NOT NULL           -- N-Triples
);

-- The grid, in metres, that all of a source's published positions are on; 0 is exact.
CREATE TABLE coarsening (
    source TEXT NOT NULL PRIMARY KEY,
    metres REAL NOT NULL
);

CREATE TABLE redirects (
    source TEXT NOT NULL,
    old_id TEXT NOT NULL,
    new_id TEXT NOT NULL,
    PRIMARY KEY (source, old_id)
);

-- What records say about shared nodes: agents, places, concepts, sources.
CREATE TABLE descriptions (
    hash BLOB NOT NULL PRIMARY KEY, -- 16 bytes of BLAKE2b over the triples
    iri TEXT NOT NULL,
    triples TEXT NOT NULL,          -- N-Triples
    uses INTEGER NOT NULL
);
CREATE INDEX descriptions_by_iri ON descriptions (iri);

-- The last row names the snapshot that is served, so the commit that adds it is the switch.
CREATE TABLE snapshots (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    base_iri TEXT NOT NULL,
    run INTEGER NOT NULL REFERENCES runs
);
