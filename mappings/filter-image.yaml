# FILTER's image schema, from a table or JSON. examples/templates/filter-image.csv is a blank table.
# Each list names the columns that are read for an element: the schema's own name, then short forms.
profile: filter-image
optional: true

elements:
  id: {from: [FILTER Identifier, Identifier, id]}
  record_type: teaching_image
  title: {from: Title, split: ";"}            # what follows the first title becomes other titles
  alternative_title: {from: Alternative title, split: ";"}
  creator: {from: Creator, split: ";"}        # of the source image, not of the scan
  subject: {from: [Subject, Keywords]}        # the profile splits these, and finds their schemes
  description: Description
  publisher: {from: Publisher, split: ";"}
  type: {from: [Resource Type, Type], split: ";", scheme: filter-image-type}
  rights: Rights
  originating_centre: {from: [Originating LTSN, LTSN], agent_type: group}
  image_donor: {from: [Donor Name, Donor], split: ";"}      # never published
  owner: {from: [Owner Name, Owner], split: ";"}

  # The digitised picture and its file. URL and File are not in the schema, and may be left out.
  image:
    url: {from: [URL, Image URL]}
    format: Format
    size_in_bytes:
      - {from: [Format Filesize, Filesize], pattern: '(?is)^(.+?)\s*(?:bytes?)?$'}
      - measured.size

# If File names the image's file, beside the records or below them, its size is measured.
files:
  measured: {from: File, take: fixity}
