"""Text in, value out: dates, dimensions, names, coordinates, languages and links. No I/O, no RDF."""
