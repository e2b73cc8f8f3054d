# XML in the element names of the MultiMatch PT2 schema. Each entity is a record, and they are linked by id.
# Letter case, hyphens and underscores in names do not count. The PT1 names are read too.

profile: multimatch
optional: true

# The entities by name; "*" adds any other element that has an Identifier.
read:
  records: >-
    Creation.StillImage | Creation.Text | Creation.Audio | Creation.Video | Creation.PhysicalObject
    | StillImage | PhysicalObject | Actor.Person | Actor.Organisation | Person | Organisation
    | DigitalAudio | DigitalStillImage | DigitalText | DigitalVideo | Digital.StillImage | Digital.Video
    | Event | Website | Webpage | Feed | FeedItem | *

lookups:
  entities:
    {image: still_image, audio: recording, object: physical_object, organization: organisation, exhibition: event,
     site: website, page: webpage, item: feed_item}
  digital_entities: {image: digital_still_image, audio: digital_audio, text: digital_text, video: digital_video}
  # Section 3.3.2 spells the categories one way and section 3.4.2 another.
  categories:
    {creator: creator, period/style: period_style, period_style: period_style, place: place, time: time,
     place/time: place_time, place_time: place_time, artwork: artwork_name, artwork_name: artwork_name,
     exhibition: exhibition}
  # The same words are used at both ends of a relation, so each end has its own table.
  towards_actor:
    {is created by: isCreatedBy, created by: isCreatedBy, creator: isCreatedBy, creation: isCreatedBy,
     author: isCreatedBy, artist: isCreatedBy, painter: isCreatedBy, sculptor: isCreatedBy,
     composer: isCreatedBy, director: isCreatedBy,
     is photographed by: isPhotographedBy, photographed by: isPhotographedBy, photographer: isPhotographedBy,
     contributor: hasContributor, is depicted in: depicts, depicted in: depicts, depicted: depicts}
  towards_creation:
    {is created by: isCreatorOf, created by: isCreatorOf, creator: isCreatorOf, creation: isCreatorOf,
     author: isCreatorOf, artist: isCreatorOf, painter: isCreatorOf, sculptor: isCreatorOf,
     composer: isCreatorOf, director: isCreatorOf,
     is photographed by: isPhotographerOf, photographed by: isPhotographerOf, photographer: isPhotographerOf,
     contributor: isContributorTo, is depicted in: hasDepiction, depicted in: hasDepiction, depicted: hasDepiction}

define:
  # ManualAutoType, PreferredType, LinguisticType and the category of SubjectType.
  - &attributes
    manual: "@manual"
    reliability: "@reliability"
    value_source: "@source"
    classifier: "@classifier"
    preferred: "@preferred"
    language: {from: "@language"}
    translated_from: "@translated-from"
    subject_category: {from: "@category", lookup: categories}
  - &value {<<: *attributes, from: .}
  - &has_text {.: {matches: .}}
  - &yes_or_no {.: ["yes", "no", "true", "false", "y", "n", "1", "0"]}
  - &title
    <<: *value
    primary: {value: "yes", when: {"@preferred": ["yes", "true", "y", "1"]}}
  # LocationType: the name is the element's text, or an attribute or child.
  - &place
    <<: *value
    when: *has_text
    coordinates: {from: ["@LatLong", LatLong]}
    latitude: {from: ["@latitude", "@lat"]}
    longitude: {from: ["@longitude", "@long", "@lon"]}
  - &named_place {<<: *place, from: ["@name", Name], when: {.: ""}}
  # A web address may start with "www.".
  - &bare {.: {matches: '(?i)^www\.'}}
  - &address {<<: *value, unless: *bare}
  - &bare_address {<<: *attributes, template: "http://{.}", when: *bare}
  # A link to another entity: its id is an attribute or child, or else the element's text.
  - &no_id
    {Identifier: "", Id: "", URI: "", "@identifier": "", "@id": "", "@idref": "", "@ref": "", "@href": ""}
  - &link
    <<: *attributes
    target:
      - from: [Identifier, Id, URI, "@identifier", "@id", "@idref", "@ref", "@href"]
      - {from: ., when: *no_id, unless: *bare}
      - {template: "http://{.}", when: {<<: [*no_id, *bare]}}
    target_name: [{from: ., when: *has_text, unless: *no_id}, {from: [Name, "@name"]}]
    relation_wording: {from: ["@type", Type, "@role"]}
    relation_date: {from: ["@date", Date]}
  - &to_actor {<<: *link, relation_type: {from: ["@type", Type, "@role"], lookup: towards_actor}}
  - &to_creation {<<: *link, relation_type: {from: ["@type", Type, "@role"], lookup: towards_creation}}
  - &web_address {.: {matches: "(?i)^https?://"}}
  - &digital_kind "(?i)(image|audio|text|video)$"
  - &is_event {"/#name": {matches: "(?i)(event|exhibition)$"}}

elements:
  id:
    - from: [Identifier, IdentifierMM, IdentifierMultiMatch]
    - {from: Id, when: &no_identifier {Identifier: "", IdentifierMM: "", IdentifierMultiMatch: ""}}
    - {from: ["@identifier", "@id"], when: {<<: *no_identifier, Id: ""}}
  # The first that is found counts: the element's name, then an attribute, then the Type.
  record_type:
    - from: ["#name", "@entity", "@type", Type]
      when: {"#name": {matches: "(?i)^digital"}}
      pattern: *digital_kind
      lookup: digital_entities
    - &entity
      from: ["#name", "@entity", "@type"]
      pattern: '(?i)^(?!.*digital).*?(image|audio|text|video|(?:(?<=physical)|(?<=physical.))object|person|organi[sz]ation|event|exhibition|site|page|feed|(?:(?<=feed)|(?<=feed.))item)$'
      lookup: entities
    - {from: ["@entity", "@type"], pattern: "(?i)digital.*?(image|audio|text|video)$", lookup: digital_entities}
    - {<<: *entity, from: Type}

  # Any entity
  source: {<<: *value, each: Source}
  identifier: [{<<: *value, each: SourceIdentifier}, {<<: *value, each: IdentifierSource}]
  type: [{<<: *value, each: Type}, {<<: *value, each: MainRole}, {<<: *value, each: FeedInformation.Type}, FeedType]
  title: [{<<: *title, each: Title}, {<<: *title, each: Name}]
  description: {<<: *value, each: Description}
  # Entities are connected by having the same subject, so all MultiMatch sources share one scheme.
  subject: {<<: *value, each: Subject, scheme: multimatch}
  tag: [{<<: *value, each: Tags, split: [",", ";"]}, {<<: *value, each: Tag}]
  language: Language

  # Creations and events
  place: [{<<: *place, each: Location}, {<<: *named_place, each: Location}]
  occasion_place:
    - {<<: *place, each: Location, when: {<<: [*is_event, *has_text]}}
    - {<<: *named_place, each: Location, when: {<<: *is_event, .: ""}}
  occasion_date: {from: Date, when: *is_event, earliest: StartDate, latest: EndDate}
  date: {from: [Date, DateCreated], unless: *is_event}
  archive_location: [{<<: *place, each: ArchiveLocation}, {<<: *named_place, each: ArchiveLocation}]
  format: {<<: *value, each: Format}
  publisher: {<<: *value, each: Publisher}
  transcription:
    - {<<: *value, each: Transcription, unless: &file {.: {matches: '(?i)^(https?://\S+|\S+\.(xml|txt|srt|vtt))$'}}}
    - {<<: *value, each: Transcript, unless: *file}
  transcript_file: [{<<: *value, each: Transcription, when: *file}, {<<: *value, each: Transcript, when: *file}]

  # Rights. "Copyright" is a yes or no, or else a statement.
  rights_holder: {<<: *value, each: RightsHolder}
  copyrighted: [{<<: *value, each: Copyrighted}, {<<: *value, each: Copyright, when: *yes_or_no}]
  rights: {<<: *value, each: Copyright, unless: *yes_or_no}
  licence: [{<<: *value, each: LicenseCondition}, {<<: *value, each: LicenceCondition}]

  # Persons and organisations
  actor_nationality: {<<: *value, each: Nationality}
  actor_gender: {<<: *value, each: Gender}
  born: {<<: *value, each: DateOfBirth}
  died: {<<: *value, each: DateOfDeath}
  birth_place: [{<<: *place, each: PlaceOfBirth}, {<<: *named_place, each: PlaceOfBirth}]
  death_place: [{<<: *place, each: PlaceOfDeath}, {<<: *named_place, each: PlaceOfDeath}]
  image: {<<: *value, each: Depiction, when: *web_address}

  # Digital representations
  thumbnail_link: Thumbnail
  height: {from: Height, unit: &pixels {value: px, unless: {"#name": {matches: "(?i)object$"}}}}
  width: {from: Width, unit: *pixels}
  streamed: Streamed
  audio_channels: AudioChannels
  sampling_rate: SamplingRate
  bit_rate: BitRate
  frame_rate: FrameRate

  # Websites, pages, feeds and their items
  homepage:
    - {<<: *address, each: Homepage}
    - {<<: *bare_address, each: Homepage}
    - {<<: *address, each: FeedHomepage}
    - {<<: *bare_address, each: FeedHomepage}
  url: [{<<: *address, each: URI}, {<<: *bare_address, each: URI}, {<<: *address, each: URL}]
  creator: Author
  outgoing_link: [{each: Links, from: ., when: *has_text}, {from: [Links.Link, Link]}]
  page_content: Content
  date_captured: DateCaptured
  modified: DateModified
  feed_status: {from: [Status, FeedInformation.Status]}
  feed_engine: {from: [Engine, FeedInformation.Engine]}
  feed_query: {from: [Query, FeedInformation.Query]}
  media: {each: Enclosure, from: [., "@url", "@href"], format: "@type", size_in_bytes: "@length"}

  related:
    - {<<: *to_actor, each: RelatedActor, when: {/RelatedActorType: "", /RelatedActorDate: ""}}
    - {<<: *to_creation, each: RelatedCreation, when: {/RelatedCreationType: "", /RelatedCreationDate: ""}}
    - {<<: *to_creation, each: RelatedCreations}
    # The type and date may stand beside the link, as the tables of section 4 list them.
    - from: RelatedActor
      unless: {RelatedActorType: "", RelatedActorDate: ""}
      relation_type: {from: RelatedActorType, lookup: towards_actor}
      relation_wording: RelatedActorType
      relation_date: RelatedActorDate
    - from: RelatedCreation
      unless: {RelatedCreationType: "", RelatedCreationDate: ""}
      relation_type: {from: RelatedCreationType, lookup: towards_creation}
      relation_wording: RelatedCreationType
      relation_date: RelatedCreationDate
    - &creator
      <<: *link
      each: RelatedCreator
      relation_type: {from: ["@type", Type], lookup: towards_actor, default: isCreatedBy}
    - {<<: *creator, each: RelatedCreators}
    - {<<: *link, each: DigitalRepresentation, relation_type: {value: hasRepresentation}}
    - {<<: *link, each: DepictedCreation, relation_type: {value: isRepresentationOf}}
    - {<<: *link, each: CreationRepresented, relation_type: {value: isRepresentationOf}}
    - {<<: *link, each: DepictedActor, relation_type: {value: depicts}}
    - {<<: *link, each: ActorRepresented, relation_type: {value: depicts}}
    - {<<: *link, each: Depiction, unless: *web_address, relation_type: {value: hasDepiction}}
    - {<<: *link, each: Affiliation, relation_type: {value: isAffiliatedWith}}
    - {<<: *link, each: AffiliatedOrganisation, relation_type: {value: isAffiliatedWith}}
    - {<<: *link, each: RelatedWebpage, relation_type: {value: hasRelatedWebpage}}
    - {<<: *link, each: RelatedWebpages, relation_type: {value: hasRelatedWebpage}}
    - {<<: *link, each: RelatedWebsite, relation_type: {value: hasRelatedWebsite}}
    - {<<: *link, each: RelatedWebsites, relation_type: {value: hasRelatedWebsite}}
    - {<<: *link, each: Feed, relation_type: {value: isPartOf}}
