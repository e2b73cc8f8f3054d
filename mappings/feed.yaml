# RSS, Atom and podcast files as MultiMatch's Feed and FeedItem (section 3.2). docs/files.md lists the fields.

profile: multimatch
namespace: feed
optional: true
language: {from: language}

define:
  - &feed {"#name": feed}
  - &address "(?i)^https?://.*"

elements:
  id: id
  record_type: {from: "#name", lookup: {item: feed_item}}
  # Feed, podcast or vodcast. An item has its feed's.
  type: {from: feed_type, language: en, scheme: multimatch-feed-type}
  title: title
  description: description
  page_content: content
  creator: {from: author, language: none}
  issued: {from: published, language: none}
  modified: updated
  language: language
  subject: categories
  rights: rights
  image: image

  # A feed that names no site has its own address as homepage.
  homepage:
    - {from: link, when: *feed}
    - {from: id, when: {<<: *feed, link: ""}, pattern: *address}
    - feed_link
    - {from: feed_id, when: {feed_link: ""}, pattern: *address}
  # An episode that has no page is found at its file.
  url:
    - {from: link, unless: *feed}
    - {from: enclosures.0.url, when: {link: ""}}
    - {from: id, when: *feed, pattern: *address}
  media:
    each: enclosures
    from: url
    language: none
    format: type
    size_in_bytes: length
    # Seconds, minutes:seconds, or hours:minutes:seconds.
    duration:
      - {template: "{duration} min", when: &minutes {duration: {matches: '^\d+:\d\d$'}}}
      - {from: duration, unit: s, unless: *minutes}
  conforms_to: {template: "RSS {other.@version}", language: none}
  feed_query: other.Query.@searchTerms
  related: {from: feed_id, relation_type: {value: isPartOf}}
