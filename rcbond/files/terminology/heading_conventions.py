"""Habits of people who keep tables, beyond the words that they use."""

EVERYDAY = {"column", "member", "level", "lap", "splice", "span", "bar", "position", "location", "length"}
EVERYDAY |= {"reinforcement", "force", "end", "method", "line", "shape", "load", "reading", "section", "test"}
"""Headings that also name a member, a floor or a place."""

COMMON_LETTERS = {"bars_per_face", "legs", "lines"}
"""Counts whose symbols more often stand for something else, as N does for an axial load."""

SHARED = {"side_cover", "bottom_cover", "cover"}
"""Inputs that one column may give at once."""

SECOND_SIDES = {"column_depth": ("column", {"b": "h, D", "width": "depth, length", "bc": "hc"})}
"""Headings that give an input only beside a certain heading of another: `h` alone is a slab's thickness."""

MAGNITUDES = {"load", "force_demand", "moment_demand"}
"""Actions that an analysis may give with either sign."""

NOUGHT_MEANS_NONE = ("stirrup", "tie", "fyt", "fyh", "fyw", "leg", "line", "load", "column_depth")
"""The beginnings of the names for which a 0 plainly says that there is none."""

WORKED_FROM = {
    "d": (
        ("thickness", "h"),
        "is the overall depth, from which the cover and a bar must be taken",
        "{} - NUMBER",
    ),
    "fc": (("cube_strength",), "is a cube strength, of which a cylinder reaches about 0.8", "0.8 * {}"),
}
"""For an input with no column: others from whose column it can be worked out, why, and how."""
