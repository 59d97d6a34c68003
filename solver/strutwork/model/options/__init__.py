"""The options of each type of analysis."""

from strutwork.model.options.collapse import Collapse, Limit
from strutwork.model.options.dynamic import Dynamic, MemberLoss
from strutwork.model.options.elastic import Buckling, Linear, Modal
from strutwork.model.options.nonlinear import Nonlinear
from strutwork.model.options.sizing import Check, Sizing
from strutwork.model.records import Tagged

ANY_ANALYSIS = Tagged(
    "type",
    (
        Linear,
        Buckling,
        Modal,
        Dynamic,
        MemberLoss,
        Nonlinear,
        Collapse,
        Limit,
        Sizing,
        Check,
    ),
)
