# Two tables with a museum's own column names. works.csv has one row for each work, and makers.csv one row
# for each name on a work.
title: Works of art and antiquities
description: Well-known paintings, prints, sculptures and antiquities.
language: en                    # of every text and term, unless its rule says otherwise

joins:
  # A work gets the rows of makers.csv whose "Work" is its "No.".
  makers: {file: makers.csv, match: {No.: Work}}

elements:
  # On the left is the element, and on the right the column that fills it.
  id: No.
  type: Type
  description: Description

  # Two rules give two titles. The first is the primary one.
  title:
    - Title
    - from: Original title
      language: {from: Title language}

  creator:
    each: makers                # the columns below are those of makers.csv
    from: Name
    id: Maker no.               # keeps a maker's web address the same when the name is corrected
    qualifier: Qualifier        # "after" or "workshop of": the person named is not the maker
    role: Role
    dates: Dates
    nationality: Nationality
    gender:
      from: Gender
      lookup: {f: female, m: male}

  date: Date                    # as the cataloguer wrote it: "c.515 BC", "1913, cast 1972"
  place_made: {from: Made in, levels: ">"}
  culture: Culture

  medium: Medium
  material: {from: Materials, split: ";"}
  technique: Technique
  dimensions: Dimensions        # in centimetres, millimetres or inches

  # A cell holds several subjects, each with its broader terms: "nature > water > sea; transport > boats".
  subject: {from: Subjects, split: ";", levels: ">"}
  language: {from: Written in, split: ";"}

  collection: Series
  repository:
    from: Held by
    agent_type: group           # or "Gemäldegalerie, Berlin" could be a surname and a first name

  # A template makes a web address from a cell.
  url: {template: "https://en.wikipedia.org/wiki/{Wikipedia}"}
  image: {template: "https://commons.wikimedia.org/wiki/Special:FilePath/{Commons file}?width=800"}
