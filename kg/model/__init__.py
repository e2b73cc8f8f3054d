"""The master record, and the table of elements that it is made of."""
