"""Completing a layout: the fewest lines, then the fewest legs, then the smallest bar. It works on floats."""

import math

from rcbond.core import Working
from rcbond.punching.reinforcement.detailing import FEWEST_LINES, fits, room_needed, widest_gap
from rcbond.punching.reinforcement.inputs import MOST_LEGS, MOST_LINES
from rcbond.punching.reinforcement.patterns import LegLayout
from rcbond.punching.reinforcement.zone import Zone

# Diameters in mm, and in inches.
_STIRRUPS = (8, 10, 12, 14, 16), (0.375, 0.5, 0.625)
_STUDS = (10, 12, 14, 16, 20, 25), (0.375, 0.5, 0.625, 0.75, 1)


class Designer:
    """Fills in whatever the inputs leave out of a layout. `w` is a scratch working."""

    def __init__(self, w: Working, zone: Zone) -> None:
        self.w, self.zone, self.given = w, zone, zone.steel
        self.rules, self.ceiling = zone.detailing(w), zone.ceiling(w)

    def _rounded_down(self, length: float) -> float:
        step = self.w.printed(5, 0.25)
        return math.floor(length / step + 1e-9) * step if length >= 4 * step else length

    def _areas(self) -> list[float]:
        """The areas of the bars that the code allows, or the one that is given."""
        if self.given.leg_area is not None:
            return [self.given.leg_area]
        sizes = self.w.printed(*(_STUDS if self.zone.studs else _STIRRUPS))
        allowed = [size for size in sizes if size <= (self.rules.diameter or size) * (1 + 1e-9)] or sizes[:1]
        return [round(math.pi * size**2 / 4, self.w.printed(1, 3)) for size in allowed]

    def start(self) -> LegLayout:
        """What is given or assumed, with stand-ins for the counts that are still to be found."""
        given, rules = self.given, self.rules
        legs = given.legs or self.zone.pattern.fewest
        sides = sum(self.zone.section.column.faces)
        self.w.require(
            legs >= sides, "legs", f"must be at least {sides}: one for each side of the perimeter."
        )
        return LegLayout(
            given.fyw or rules.usual_fyw,
            given.first_line or self._rounded_down(self.zone.section.d / 2),
            given.line_spacing or self._rounded_down(rules.usual_spacing),
            self._areas()[0],
            legs,
            given.lines or FEWEST_LINES,
            legs,
        )

    def complete(self) -> LegLayout:
        layout = self.start()
        if self.given.lines is None:
            layout = self._with_lines(layout)
        for _ in range(MOST_LINES):
            layout = self._with_steel(self._spaced(layout))
            # More legs may widen the polygon, and an opening may take a longer rail away.
            if self.given.lines is not None or layout.lines == MOST_LINES or self._reaches(layout):
                break
            if self.given.legs is not None and self._gains_nothing(layout):
                break
            layout = layout._replace(lines=layout.lines + 1)
        while self.given.lines is None and layout.lines > FEWEST_LINES:
            fewer = self._counted(layout._replace(lines=layout.lines - 1))
            if not (self._reaches(fewer) and self._is_enough(fewer)):
                break
            layout = fewer
        return self._counted(layout)

    def _counted(self, layout: LegLayout) -> LegLayout:
        return layout._replace(counted=self.zone.pattern.counted(layout))

    def _shortfall(self, layout: LegLayout) -> float:
        """Above 1 if the slab fails outside the last line. With no load, if it fails there first."""
        outside = self.zone.outside(self.w, layout)
        if outside.ratio is not None:
            return outside.ratio
        layout = self._counted(layout)
        inside = self.zone.inside(self.w, layout, self.zone.steel_stress(self.w, layout))
        return min(inside.design, self.ceiling.design) / outside.design

    def _reaches(self, layout: LegLayout) -> bool:
        return self._shortfall(layout) <= 1

    def _gains_nothing(self, layout: LegLayout) -> bool:
        """Whether the legs of a further line would be too far apart to count."""
        gap = self.rules.outer_gap
        return gap is not None and self.zone.reach(layout, gap) < layout.last

    def _with_lines(self, layout: LegLayout) -> LegLayout:
        while True:
            layout = self._spaced(layout)
            shortfall = self._shortfall(layout)
            if shortfall <= 1 or layout.lines == MOST_LINES or self._gains_nothing(layout):
                return layout
            # A polygon is dear to measure, and must grow about in proportion to the shortfall.
            more = int(0.8 * (shortfall - 1) * layout.last / layout.spacing) * (self.rules.outer_gap is None)
            layout = layout._replace(lines=min(layout.lines + max(more, 1), MOST_LINES))

    def _spaced(self, layout: LegLayout) -> LegLayout:
        """With enough legs to keep the rules on their spacing, if the count is ours to choose."""
        if self.given.legs is not None:
            return layout
        for legs in range(round(layout.legs), MOST_LEGS + 1):
            layout = layout._replace(legs=legs)
            if (
                not self._gains_nothing(layout)
                and self.zone.pattern.is_balanced(legs)
                and widest_gap(self.zone, self.rules, layout) <= self.rules.gap
            ):
                break
        return layout

    def _needed(self, layout: LegLayout) -> float:
        w, zone = self.w, self.zone
        stress = zone.steel_stress(w, layout)
        for_strength = zone.area_for_strength(w, layout, stress) if zone.is_loaded else 0
        return max(for_strength, zone.least_area(w, layout, stress) or 0)

    def _is_enough(self, layout: LegLayout) -> bool:
        return layout.counted * layout.leg_area >= self._needed(layout)

    def _with_steel(self, layout: LegLayout) -> LegLayout:
        """The smallest bar that is enough. Failing that, more legs of the largest that fits."""
        options = [self._counted(layout._replace(leg_area=area)) for area in self._areas()]
        roomy = [
            one for one in options if fits(self.zone, one) and room_needed(self.zone, one) <= one.spacing
        ]
        options = roomy or options[:1]
        for one in options:
            if self._is_enough(one):
                return one
        if self.given.legs is not None:
            return options[-1]
        for one in reversed(options):
            one = self._with_more_legs(one)
            if fits(self.zone, one):
                break
        return one

    def _with_more_legs(self, layout: LegLayout) -> LegLayout:
        at_least = max(round(layout.legs), math.ceil(self._needed(layout) / layout.leg_area))
        for legs in range(min(at_least, MOST_LEGS), MOST_LEGS + 1):
            if legs == MOST_LEGS or self.zone.pattern.is_balanced(legs):
                layout = self._counted(layout._replace(legs=legs))
                if self._is_enough(layout) or not fits(self.zone, layout):
                    break
        return layout
