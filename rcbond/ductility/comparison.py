"""One section by both codes and by fibres."""

from rcbond.core import Axis, Chart, Output, Result, Series, Table, Working, model
from rcbond.ductility import inputs as shared
from rcbond.ductility.aci318_2005 import aci318
from rcbond.ductility.csa_a23_1994 import csa_a23
from rcbond.ductility.fibre_figures import CURVATURE_AXIS, MOMENT_AXIS
from rcbond.ductility.fibres import FIBRE_STRENGTH, moment_curvature
from rcbond.ductility.sketches import cross_section

_RIVALS = {
    "Fibres": (
        moment_curvature,
        Output("moment_curvature", r"\mu_\mathrm{fibres}", "", "Ductility by fibres"),
    ),
    "ACI 318": (aci318, Output("aci318", r"\mu_\mathrm{ACI}", "", "Ductility by ACI 318")),
    "CSA A23.3": (csa_a23, Output("csa_a23", r"\mu_\mathrm{CSA}", "", "Ductility by CSA A23.3")),
}
_COLUMNS = {
    "curvature_ductility": Axis("μ_φ", decimals=2),
    "yield_curvature": Axis("φ_y", "1/mm"),
    "ultimate_curvature": Axis("φ_u", "1/mm"),
    "yield_moment": Axis("M_y", "kN·m"),
    "ultimate_moment": Axis("M_u", "kN·m"),
}


def _figures(result: Result) -> list[Chart | Table]:
    rivals = {name: result.details[name] for name in _RIVALS}
    series = []
    for name, rival in rivals.items():
        if "moment" in rival.outputs:
            series.append(Series(name, rival.curvature, rival.moment))
            continue
        corners = [
            (0, 0),
            (rival.yield_curvature, rival.yield_moment),
            (rival.ultimate_curvature, rival.ultimate_moment),
        ]
        curvatures, moments = zip(*(corner for corner in corners if corner[0] is not None), strict=True)
        series.append(Series(name, curvatures, moments, "dashed"))
    rows = [[name, *(rival.outputs[output] for output in _COLUMNS)] for name, rival in rivals.items()]
    return [
        Chart("Moment against curvature", CURVATURE_AXIS, MOMENT_AXIS, series),
        Table("The three analyses", [Axis("Analysis"), *_COLUMNS.values()], rows),
    ]


@model(
    title="Curvature ductility compared",
    source="ACI 318-05, CSA A23.3-94 and a fibre analysis",
    kind="comparison",
    outputs=[output for _, output in _RIVALS.values()],
    examples={
        "Beam SCCB2": shared.SCCB2 | {"h": 300},
        "Beam SCCB2, all at its measured crushing strain": shared.SCCB2
        | {"h": 300, "crushing_strain": 0.005052},
        "Beam SCCB1": shared.SCCB1 | {"h": 300},
        "Beam SCCB6: over-reinforced": shared.SCCB6 | {"h": 300},
    },
    sketch=cross_section,
    figures=_figures,
    evidence=list(dict.fromkeys(one for rival, _ in _RIVALS.values() for one in rival.evidence)),
    why_si="Two of its three analyses exist in SI units only.",
    refine={"fc": FIBRE_STRENGTH},
)
def compare(w: Working, *, beam: shared.RectangularBeam, h: shared.Depth | None = None) -> None:
    """The curvature ductility of one unconfined beam section by both codes' closed forms and by fibres.

    The overall depth changes no curvature here, since cracked concrete carries nothing. It serves the check
    against failure at cracking, and is taken as 1.1 d if it is left out.
    """
    given = {**w.inputs, "h": 1.1 * beam.d if h is None else h}
    for name, (rival, output) in _RIVALS.items():
        link = w.use(rival, show=False, **{key: value for key, value in given.items() if key in rival.inputs})
        w.attach(name, link.result)
        if link.curvature_ductility is not None:
            w.output(output, link.ultimate_curvature / link.yield_curvature, rival.title)
        else:
            w.step(
                r"\varphi_u",
                link.result.ultimate_curvature,
                "1/mm",
                "Curvature at a brittle failure",
                rival.title,
            )
