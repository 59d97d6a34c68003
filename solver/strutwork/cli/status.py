"""Exit statuses, and what is said with them."""

import sys

from strutwork.errors import InputError

WRONG_INPUT = 2
UNFINISHED = 3
_MAX_PROBLEMS = 100


def complain(error: InputError) -> None:
    for problem in error.problems[:_MAX_PROBLEMS]:
        print(f"error: {problem}", file=sys.stderr)
    if len(error.problems) > _MAX_PROBLEMS:
        print(f"... and {len(error.problems) - _MAX_PROBLEMS:,} more errors", file=sys.stderr)
