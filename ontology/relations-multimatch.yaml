# The relations between MultiMatch's actors, creations and web pages. relations.yaml explains the keys.

isCreatedBy:
  label: Is created by
  property: dcterms:creator
  inverse: isCreatorOf
  crm: &making
    physical > person: production/crm:P14_carried_out_by
    physical > group: production/crm:P14_carried_out_by
    conceptual > person: production/crm:P14_carried_out_by
    conceptual > group: production/crm:P14_carried_out_by

isCreatorOf:
  label: Is creator of
  property: foaf:made
  inverse: isCreatedBy

isPhotographedBy:
  label: Is photographed by
  property: dcterms:creator
  inverse: isPhotographerOf
  crm: *making

isPhotographerOf:
  label: Is photographer of
  property: foaf:made
  inverse: isPhotographedBy

hasContributor:
  label: Has contributor
  property: dcterms:contributor
  inverse: isContributorTo
  crm:
    physical > person: production/crm:P11_had_participant
    physical > group: production/crm:P11_had_participant
    conceptual > person: production/crm:P11_had_participant
    conceptual > group: production/crm:P11_had_participant
    occasion > person: crm:P11_had_participant
    occasion > group: crm:P11_had_participant

isContributorTo:
  label: Is contributor to
  property: kg:isContributorTo
  inverse: hasContributor

depicts:
  label: Depicts
  property: foaf:depicts
  inverse: hasDepiction
  crm:
    physical > any: crm:P62_depicts
    conceptual > any: crm:P67_refers_to

# foaf:depiction is kept for the web addresses of pictures.
hasDepiction:
  label: Is depicted in
  property: kg:isDepictedIn
  inverse: depicts

isAffiliatedWith:
  label: Is affiliated with
  property: schema:affiliation
  inverse: hasAffiliate
  crm:
    person > group: crm:P107i_is_current_or_former_member_of
    group > group: crm:P107i_is_current_or_former_member_of

hasAffiliate:
  label: Has affiliate
  property: schema:member
  inverse: isAffiliatedWith
  crm:
    group > person: crm:P107_has_current_or_former_member
    group > group: crm:P107_has_current_or_former_member

hasRelatedWebpage:
  label: Has related web page
  property: dcterms:relation
  inverse: isRelatedTo

hasRelatedWebsite:
  label: Has related website
  property: dcterms:relation
  inverse: isRelatedTo
