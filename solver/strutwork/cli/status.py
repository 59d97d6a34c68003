"""Exit statuses, and what is said with them."""

import sys

from strutwork.errors import InputError

WRONG_INPUT = 2
UNFINISHED = 3
_MOST_PROBLEMS = 100


def complain(error: InputError) -> None:
    for problem in error.problems[:_MOST_PROBLEMS]:
        print(f"error: {problem}", file=sys.stderr)
    if len(error.problems) > _MOST_PROBLEMS:
        print(f"... and {len(error.problems) - _MOST_PROBLEMS:,} more errors", file=sys.stderr)
