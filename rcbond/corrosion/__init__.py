"""The bond and the strength of corroded bars, and the mass loss that they depend on.

A model of relative bond that ignores stirrups joins the comparison by being listed here.
"""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "moodi": "moodi_sohrabi_mousavi",
        "bhargava": "earlier_models",
        "cabrera": "earlier_models",
        "chung": "earlier_models",
        "lee": "earlier_models",
        "shayanfar": "earlier_models",
        "shihata": "earlier_models",
        "compare": "comparison",
        "lin_zhao": "lin_zhao_2016",
        "arc2010": "blomfors_2018",
        "bond_slip": "blomfors_2018",
        "mc2010": "model_code_2010",
        "bar": "du_2005",
        "faraday": "mass_loss",
        "mass_loss_by_diameter": "mass_loss",
        "mass_loss_by_weight": "mass_loss",
        "mass_loss_by_crack": "vidal_2004",
        "mass_loss_by_pit": "pits",
        "mass_loss_by_exposure": "exposure",
    },
)
