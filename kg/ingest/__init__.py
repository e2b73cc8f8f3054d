"""One run from files to a snapshot: it strings together reading, mapping, lifting, validating and storing."""
