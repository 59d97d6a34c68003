"""The steel design codes, by the name that a model gives."""

from collections.abc import Callable, Mapping

from strutwork.codes.aisc360 import Aisc360
from strutwork.codes.design_code import DesignCode
from strutwork.codes.en1993 import Eurocode3
from strutwork.errors import InputError, nearest
from strutwork.messages import message
from strutwork.model.options.sizing import AISC, EUROCODE, Code

CODES: Mapping[str, Callable[[Code], DesignCode]] = {EUROCODE: Eurocode3, AISC: Aisc360}


def design_code(options: Code) -> DesignCode:
    """The rules of the code that `options` names."""
    if options.name not in CODES:
        raise InputError(
            message(
                "unknown design code '{name}'.{nearest}",
                name=options.name,
                nearest=nearest(options.name, CODES),
            )
        )
    return CODES[options.name](options)
