# A JSON file in which each recording holds a list of the people who took part.
title: Historic sound recordings
description: Music and speech, from the phonautograph onwards.
language: en

elements:
  id: id
  record_type: recording        # the same for every record
  title: {from: title, language: none}   # not all are English, and the file does not say which
  type: kind
  description: summary

  # A dot leads into a nested object.
  date: recorded.date
  place_made:
    from: recorded.city
    broader: recorded.country

  # One list feeds two elements. Musicians and recordists made the recording; a speaker took part in it.
  creator:
    each: contributors          # "name", "role" and "dates" are fields of each member
    unless: {role: speaker}
    from: name
    role: role
    dates: dates
  contributor:
    each: contributors
    when: {role: speaker}
    from: name
    role: role
    dates: dates

  language: languages           # a list gives one value for each member
  duration: duration
  material: carrier             # of the cylinder or sheet that carries the sound
  publisher: {from: label, agent_type: group}
