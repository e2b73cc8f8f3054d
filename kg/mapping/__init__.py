"""A source record and a YAML mapping in, a master record out."""
