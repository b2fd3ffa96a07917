"""Each model's scatter on the tests compiled by Siburg, which are not shipped."""

from rcbond.core import Axis, Model, Scatter, Table
from rcbond.punching.scores.siburg_summary import OVERALL


def siburg_scatter(name: str) -> Scatter:
    """Test over nominal capacity, for the model with this short name."""
    figures = OVERALL[name]
    source = "rcbond, on the tests compiled by Siburg (2014)"
    return Scatter("nominal_capacity", figures["mean"], figures["sd"], int(figures["tests"]), source)


def siburg_table(*models: Model) -> Table:
    """The handbook's table of those statistics."""
    columns = {
        "tests": Axis("Tests", decimals=0),
        "mean": Axis("Mean", decimals=2),
        "cov": Axis("CoV", decimals=2),
        "lowest": Axis("Lowest", decimals=2),
        "unsafe": Axis("Unsafe", "%", decimals=0),
        "warned": Axis("Warned", decimals=0),
    }
    rows: list[list[float | str]] = [
        [model.title.removesuffix(" punching"), *(OVERALL[model.body.__name__][key] for key in columns)]
        for model in models
    ]
    note = (
        "Unsafe: the nominal capacity is above the test. Warned: predictions that came with a warning. "
        "Tests compiled by Siburg (2014, RWTH Aachen)."
    )
    return Table("Test over nominal capacity", [Axis("Model"), *columns.values()], rows, note)
