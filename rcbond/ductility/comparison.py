"""How much does the choice of analysis matter to one section's curvature ductility?

It has no equation or range of its own. `rivals` finds the analyses, and each output is one's own answer. An
analysis that does not cover the case gives `None`, and a warning says why.

Beam SCCB1 of Sharifi, Maghsoudi & Rahgozar recomputes to 8.17 by ACI 318 and 9.43 by CSA A23.3:

>>> import rcbond
>>> from rcbond.ductility.inputs import SCCB1
>>> ductility = rcbond.ductility.compare(**SCCB1)
>>> round(ductility.aci318, 2), round(ductility.csa_a23, 2)
(8.17, 9.43)
"""

from rcbond.core import Axis, Chart, InputError, Output, Result, Series, Table, Working, model
from rcbond.ductility import inputs as shared
from rcbond.ductility.fibre_figures import CURVATURE_AXIS, MOMENT_AXIS
from rcbond.ductility.fibres import FIBRE_STRENGTH
from rcbond.ductility.rivals import rivals
from rcbond.ductility.sketches import cross_section

# An analysis that follows the whole curve comes first, since the closed forms approximate it.
_RIVALS = dict(sorted(rivals().items(), key=lambda named: "moment" not in named[1].model.outputs))
_OUTPUTS = {
    name: Output(name, rf"\mu_\mathrm{{{rival.mark}}}", "", f"Ductility by {rival.label}")
    for name, rival in _RIVALS.items()
}
_COLUMNS = {
    "curvature_ductility": Axis("μ_φ", decimals=2),
    "yield_curvature": Axis("φ_y", "1/mm"),
    "ultimate_curvature": Axis("φ_u", "1/mm"),
    "yield_moment": Axis("M_y", "kN·m"),
    "ultimate_moment": Axis("M_u", "kN·m"),
}


def _figures(result: Result) -> list[Chart | Table]:
    series, rows = [], []
    for name, rival in _RIVALS.items():
        found = result.details[name].outputs if name in result.details else {}
        rows.append([rival.heading, *map(found.get, _COLUMNS)])
        corners = [(found.get(f"{at}_curvature"), found.get(f"{at}_moment")) for at in ("yield", "ultimate")]
        if "moment" in found:
            series.append(Series(rival.heading, found["curvature"], found["moment"]))
        elif known := [corner for corner in corners if None not in corner]:
            curvatures, moments = zip((0, 0), *known, strict=True)
            series.append(Series(rival.heading, curvatures, moments, "dashed"))
    return [
        Chart("Moment against curvature", CURVATURE_AXIS, MOMENT_AXIS, series),
        Table("Each analysis", [Axis("Analysis"), *_COLUMNS.values()], rows),
    ]


@model(
    title="Curvature ductility compared",
    source=", ".join(rival.heading for rival in _RIVALS.values()),
    kind="comparison",
    outputs=list(_OUTPUTS.values()),
    examples={
        "Beam SCCB2": shared.SCCB2 | {"h": 300},
        "Beam SCCB2, all at its measured crushing strain": shared.SCCB2
        | {"h": 300, "crushing_strain": 0.005052},
        "Beam SCCB1": shared.SCCB1 | {"h": 300},
        "Beam SCCB6: over-reinforced": shared.SCCB6 | {"h": 300},
    },
    sketch=cross_section,
    figures=_figures,
    evidence=list(dict.fromkeys(one for rival in _RIVALS.values() for one in rival.model.evidence)),
    why_si="The analyses are compared in their SI forms.",
    refine={"fc": FIBRE_STRENGTH},
)
def compare(w: Working, *, beam: shared.RectangularBeam, h: shared.Depth | None = None) -> None:
    """The curvature ductility of one unconfined beam section by each code's closed forms and by fibres.

    The overall depth changes no curvature here, since cracked concrete carries nothing. It serves the check
    against failure at cracking, and is taken as 1.1 d if it is left out.
    """
    # float() makes arrays run case by case, since each analysis has its own cases with no answer.
    given = {name: None if value is None else float(value) for name, value in w.inputs.items()}
    given["h"] = float(1.1 * beam.d if h is None else h)
    shared.BeamSection.among(given).check(w)
    for name, rival in _RIVALS.items():
        try:
            link = w.use(rival.model, show=False, **rival.share_of(given))
        except InputError as refusal:
            w.warn(True, "{}: {}", rival.model.title, str(refusal), input=refusal.input)
            continue
        w.attach(name, link.result)
        found, title = link.result.outputs, rival.model.title
        if found["curvature_ductility"] is None:
            if brittle := found.get("ultimate_curvature"):
                w.step(r"\varphi_u", brittle, "1/mm", "Curvature at a brittle failure", title)
        elif found.get("yield_curvature") and found.get("ultimate_curvature"):
            w.output(_OUTPUTS[name], link.ultimate_curvature / link.yield_curvature, title)
        else:
            w.output(_OUTPUTS[name], found["curvature_ductility"], title)
