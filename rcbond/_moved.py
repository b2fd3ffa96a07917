"""Import paths of earlier releases, each forwarded to the module that now holds its code."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# `assess.beam` and `assess.lap` have no line: those names are models, which importing a module would replace.
MOVED = {
    "rcbond.assess.cycles": "rcbond.assess.chain.cycles",
    "rcbond.assess.examples": "rcbond.assess.chain.examples",
    "rcbond.assess.inputs": "rcbond.assess.chain.inputs",
    "rcbond.ductility.codes": "rcbond.ductility",
    "rcbond.punching.aci": "rcbond.punching",
    "rcbond.punching.bs_8110": "rcbond.punching.bs8110_1997",
    "rcbond.punching.checks": "rcbond.punching.verdict",
    "rcbond.punching.eccentric_shear": "rcbond.punching.moments.eccentric_shear",
    "rcbond.punching.en1992_2004_moments": "rcbond.punching.moments.en1992_2004",
    "rcbond.punching.examples": "rcbond.punching.declaration.examples",
    "rcbond.punching.family": "rcbond.punching.declaration.family",
    "rcbond.punching.geometry": "rcbond.punching.perimeter.outlines",
    "rcbond.punching.inputs": "rcbond.punching.declaration.inputs",
    "rcbond.punching.linear_stress": "rcbond.punching.moments.linear_stress",
    "rcbond.punching.mabhas_9": "rcbond.punching.mabhas9_1392",
    "rcbond.punching.model_code_2010_moments": "rcbond.punching.moments.model_code_2010",
    "rcbond.punching.openings": "rcbond.punching.perimeter.openings",
    "rcbond.punching.outputs": "rcbond.punching.declaration.outputs",
    "rcbond.punching.perimeters": "rcbond.punching.perimeter.columns",
    "rcbond.punching.readings": "rcbond.punching.declaration.readings",
    "rcbond.punching.rotation": "rcbond.punching.slab_rotation",
    "rcbond.punching.scatter": "rcbond.punching.scores.scatter",
    "rcbond.punching.sections": "rcbond.punching.perimeter.critical_section",
    "rcbond.punching.siburg_summary": "rcbond.punching.scores.siburg_summary",
    "rcbond.punching.sketches": "rcbond.punching.figures.sketches",
    "rcbond.punching.surroundings": "rcbond.punching.declaration.surroundings",
    "rcbond.punching.tables": "rcbond.punching.figures.tables",
    "rcbond.splice.eurocode2": "rcbond.splice.en1992",
    "rcbond.splice.eurocode2_2004": "rcbond.splice.en1992_2004",
    "rcbond.splice.eurocode2_2023": "rcbond.splice.en1992_2023",
    "rcbond.studies.practice": "rcbond.practice",
    "rcbond.studies.reference": "rcbond.files.reference",
    "rcbond.studies.sheet": "rcbond.sheets",
}


class _Forwarder:
    """Finds a moved module, or one inside a moved package, and gives the same object as its new name does."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        for old, new in MOVED.items():
            if name == old or name.startswith(f"{old}."):
                return ModuleSpec(name, self, loader_state=new + name.removeprefix(old))  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ is not None
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)


def forward_moved_modules() -> None:
    # First, or a moved package's own path would load its modules a second time under their old names.
    sys.meta_path.insert(0, _Forwarder())
