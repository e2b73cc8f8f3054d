"""The web site: a Flask blueprint a file, served by waitress."""
