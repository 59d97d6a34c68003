"""How frames and trusses bend, buckle, vibrate and collapse.

The names below are the public surface. The modules behind them may change in any release.
"""

from strutwork.analyses import run
from strutwork.analyses.batch import run_all
from strutwork.errors import AnalysisError, InputError, Problem, StrutworkError
from strutwork.files.formats import ExchangeWarning, export_file, import_file, load, save
from strutwork.loads import from_dict
from strutwork.model import Model
from strutwork.monitor import Monitor, Progress
from strutwork.results import Result

__version__ = "0.2.0"

__all__ = [
    "AnalysisError",
    "ExchangeWarning",
    "InputError",
    "Model",
    "Monitor",
    "Problem",
    "Progress",
    "Result",
    "StrutworkError",
    "export_file",
    "from_dict",
    "import_file",
    "load",
    "run",
    "run_all",
    "save",
]
