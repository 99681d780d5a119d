"""Where the bundled profiles, schemas and keys are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout has them at its top.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

PROFILES = _DATA / "profiles"
SCHEMAS = _DATA / "schemas"
KEYS = _DATA / "keys"
