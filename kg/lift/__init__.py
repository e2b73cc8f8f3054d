"""A master record in, triples out."""
