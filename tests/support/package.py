import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def register_package():
    if "dikecross" in sys.modules:
        return
    spec = importlib.util.spec_from_file_location(
        "dikecross", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["dikecross"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["dikecross"])
