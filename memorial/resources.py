"""Where the templates, styles and examples are: inside the wheel, or beside the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
STYLES = _ROOT / "styles"
EXAMPLES = _ROOT / "inputs"
