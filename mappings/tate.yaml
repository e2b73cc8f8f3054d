# Tate's collection data: one JSON record for each artwork, as in github.com/tategallery/collection.
title: Tate collection
licence: https://creativecommons.org/publicdomain/zero/1.0/
language: en

elements:
  id: acno
  accession_number: acno

  # Many titles are not English, and Tate does not say which.
  title: {from: title, language: none}
  alternative_title: {from: foreignTitle, language: none, optional: true}

  type: classification

  creator:
    each: contributors
    from: fc
    id: id
    role: role                # "after", "pupil of" and the like are recognised as qualifiers
    alternative_name: mda
    dates: date
    gender: gender

  date:
    from: dateText
    earliest: {from: dateRange.startYear, optional: true}
    latest: {from: dateRange.endYear, optional: true}

  medium: medium
  # The support is the one part of the medium that is sure to be a material: "Etching on paper".
  material:
    from: medium
    pattern: '\bon (paper|canvas|board|hardboard|wood|plywood|oak|mahogany|card|cardboard|linen|aluminium|copper|ivory)$'

  # The fields "height" and "width" are the wrong way round in the source, so the wording is read instead.
  dimensions: dimensions

  note: {from: inscription, optional: true}   # only ever "date inscribed", not an inscription's text

  # The top of the tree is just the word "subject", so the scheme starts below it.
  subject:
    each: subjects.children
    children: children
    from: name
    id: id
    scheme: tate-subjects
    optional: true

  style:
    each: movements
    from: name
    id: id
    scheme: tate-movements
    broader: {from: era.name, id: {template: "era-{era.id}"}}
    optional: true

  collection:
    each: catalogueGroup
    from: shortTitle
    id: id
    type: groupType
    language: none
    optional: true

  identifier: {from: finberg, optional: true}   # the number in Finberg's inventory of the Turner Bequest
  acquisition_date: acquisitionYear
  credit_line: creditLine
  url: url

  image:
    from: thumbnailUrl
    when: thumbnailUrl
    rights: thumbnailCopyright
