"""The choice between a code's own rules and the way in which Mohandesi et al. (2018) applied them."""

from typing import Annotated

from rcbond.core import Choice, Field, Working

Reading = Annotated[
    str,
    Choice(
        "Whose reading of the code", {"code": "The code's own rules", "paper": "As Mohandesi et al. (2018)"}
    ),
    Field(
        group="Form of the rule",
        hint="The paper makes no reduction for lightweight concrete, and takes an uncapped cylinder strength",
    ),
]


def follows_the_paper(w: Working, reading: str) -> bool:
    w.warn(
        reading == "paper",
        "The paper's reading is not the code's rule. Do not design with it.",
        input="reading",
    )
    return reading == "paper"
