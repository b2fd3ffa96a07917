"""The figures that the handbook gives for the beam, recomputed from the public table."""

import numpy as np
import pytest

from rcbond.assess.scores import BEAMS
from rcbond.assess.strength.beam_flexure import CRACKED_SCATTER, CRACKING
from tests.assess.beam_scores import Beams


def test_the_handbooks_figures_on_the_public_beams(public_data):
    beams = Beams(public_data / "corroded_beams.csv")
    assert beams.fit(beams.loss > 0) == pytest.approx((CRACKING, CRACKED_SCATTER), abs=0.005)
    assert (len(set(beams.series)), len(set(beams.programme))) == (84, 31)
    ways = [(beams.ratio, beams.below), *map(beams.cross_validated, (beams.series, beams.programme))]
    for low, high, *figures in BEAMS:
        band = (beams.loss > low) & (beams.loss <= high)
        found = [value for ratio, below in ways for value in (np.median(ratio[band]), below[band].mean())]
        assert figures == pytest.approx([band.sum(), *found], abs=6e-4)

    ratio, below = ways[1]
    assert 0.95 < np.median(ratio) < 1.05 and 0.035 < below.mean() < 0.065
    assert (np.median(ratio[~beams.tied]), below[~beams.tied].mean()) == pytest.approx(
        (0.88, 0.09), abs=0.005
    )
    assert (np.median(ratio[beams.tied]), below[beams.tied].mean()) == pytest.approx((1.01, 0.05), abs=0.005)
