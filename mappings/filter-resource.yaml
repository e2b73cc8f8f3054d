# FILTER's learning resource schema, from a table or JSON. examples/templates/filter-resource.csv is a blank
# table. Each list names the columns that are read for an element: the schema's own name, then short forms.
profile: filter-resource
optional: true

lookups:
  # One spelling for each term of the LOM lists. Any other value passes unchanged, and is reported.
  lom: {
    active: Active, expositive: Expositive, mixed: Mixed, undefined: Undefined,
    very low: very low, low: low, medium: medium, high: high, very high: very high,
    exercise: Exercise, simulation: Simulation, questionnaire: Questionnaire, diagram: Diagram,
    figure: Figure, graph: Graph, index: Index, slide: Slide, table: Table, narrative text: Narrative Text,
    exam: Exam, experiment: Experiment,
    problem_statement: Problem_Statement, problem statement: Problem_Statement,
    self_assessment: Self_Assessment, self assessment: Self_Assessment, self-assessment: Self_Assessment}

elements:
  id: {from: [Resource Identifier, Identifier, id]}
  record_type: learning_resource
  title: {from: Title, split: ";"}            # what follows the first title becomes other titles
  alternative_title: {from: Alternative title, split: ";"}
  creator: {from: Creator, split: ";"}
  subject: {from: [Subject, Keywords]}        # the profile splits these, and finds their schemes
  broad_subject: {from: [FILTER Subject, Broad subject, Subject area], split: ";", scheme: lcsh}
  description: Description
  format: {from: Format, split: "|"}
  language: {from: Language, split: [";", ","]}
  rights: Rights
  audience: {from: Audience, split: ";"}
  interactivity_type: {from: Interactivity Type, split: ";", lookup: lom, scheme: lom-interactivity-type}
  learning_resource_type:
    {from: [Learning Resource Type, Resource Type, Type], split: ";", lookup: lom, scheme: lom-resource-type}
  interactivity_level: {from: Interactivity Level, split: ";", lookup: lom, scheme: lom-interactivity-level}
  learning_time: {from: [Typical Learning Time, Learning Time]}

  # The rest is not in the schema, and may be left out.
  # Images holds the ids of the images that the resource uses; one in another source is written source/id.
  related: {from: [Images, Image, Related], split: [";", "|"], relation_type: {value: usesImage}}
  originating_centre: {from: [Originating LTSN, LTSN], agent_type: group}
  url: URL
