import pytest

from benchmarks._columns import random_column
from rcbond import InputError, column, frame
from rcbond.column.presets import MELEK_WALLACE, PAPER, TABLE_3

OBLONG = {
    "b": 400, "h": 550, "lap_length": 600, "db": 22, "bars_per_face": 4, "cover": 30, "fc": 28, "fy": 460,
    "tie_diameter": 8, "tie_spacing": 250, "tie_legs": 3, "fyh": 320,
}  # fmt: skip


def law(inputs, **changes):
    taken = {name: value for name, value in inputs.items() if name in column.splice_law.inputs}
    return column.splice_law(**taken | changes)


@pytest.mark.parametrize("name", TABLE_3)
def test_table_3(name):
    peak, residual, strain = TABLE_3[name]
    result = law(PAPER[name])
    assert result.peak_stress / PAPER[name]["fy"] == pytest.approx(peak, rel=0.05)
    assert result.residual_stress / PAPER[name]["fyh"] == pytest.approx(residual, abs=0.005)
    # The table's ε_s fits a slip of 0.6 mm, and not the 1 mm of the text, which is the default.
    assert law(PAPER[name], peak_slip=0.6).peak_strain == pytest.approx(strain, rel=0.06)
    assert result.peak_strain > 1.2 * strain
    assert round(result.residual_strain, 3) == (0.016 if name.startswith("FC") else 0.020)


def test_table_4s_frame_column():
    result = law(frame.pushover.defaults)
    assert result.peak_stress == 400 and "yields" in result.limit
    assert result.residual_stress / 300 == pytest.approx(0.58, abs=0.005)


def test_by_hand():
    # c = 38, s = 302/3 = 100.67, p = min(170.33, 169.71), f_t = 1.7462, A_b = 380.13: f_s = 467.7 > f_y.
    assert law(OBLONG).peak_stress == 460
    # With a 500 mm lap: f_s = 389.8; two ties, so f_r = 1.4 × 320 × (3 × 2/4) × (8/22)² = 88.86; l_e = h.
    result = law(OBLONG, lap_length=500)
    assert (result.peak_stress, result.residual_stress) == pytest.approx((389.8, 88.86), rel=2e-4)
    assert result.strain[1:3] == pytest.approx((389.8 / 200_000 + 1 / 550, 10 / 550), rel=2e-4)
    # c_b = 49, K_tr = 40 × 150.8/(250 × 4) = 6.03, so the ratio is capped at 2.5.
    # l_d = 460 × 1.15 × 22/(1.1 × 5.2915 × 2.5) = 799.8, and d = 501.
    assert result.development_length == pytest.approx(799.8, rel=2e-4)
    assert result.fema356_stress == pytest.approx(287.6, rel=2e-4)
    assert result.asce41_stress == pytest.approx(420.4, rel=2e-4)
    assert result.asce41_hinge_stress == pytest.approx(1.25 * (166 / 799.8) ** (2 / 3) * 460, rel=2e-4)


def test_closely_spaced_bars_share_their_splitting_block():
    # s = 302/5 = 60.4, p = 150.2: 1.7462 × 150.2 × 600/380.13.
    assert law(OBLONG, bars_per_face=6).peak_stress == pytest.approx(414.0, rel=2e-4)


def test_the_perimeter_prints_as_the_paper_has_it():
    (perimeter,) = (step for step in law(OBLONG).working if step.quantity.symbol == "p")
    assert "2 √(2) (c + d_b)" in str(perimeter)  # eq. 2


def test_fema_356_holds_the_stress_only_with_ties_within_a_third_of_d():
    for spacing, left in ((167, 1), (168, 0.2)):  # d = 501
        (e1, s1), (e2, s2) = law(OBLONG, tie_spacing=spacing).details["fema356"]
        assert (e1, e2, s2) == pytest.approx((s1 / 200_000, 2 * e1, left * s1))


def test_a_well_tied_lap_holds_its_peak_and_no_more():
    result = law(OBLONG, lap_length=450, tie_diameter=12, tie_spacing=60, tie_legs=4)
    assert result.residual_stress == result.peak_stress < 460


def test_a_very_long_lap_still_falls_after_its_peak():
    result = law(OBLONG, lap_length=5000, tie_spacing=2500)
    assert result.residual_strain == 2 * result.peak_strain
    assert {notice.input for notice in result.warnings} == {"lap_length", "residual_slip", "tie_spacing"}


def test_lost_bond_scales_the_force_and_lost_area_only_the_yield_force():
    given = MELEK_WALLACE["S10MI"].inputs
    sound, weak = law(given), law(given, bond_factor=0.6, area_factor=0.9)
    for name in ("peak_stress", "residual_stress", "fema356_stress"):
        assert 0.9 * weak.outputs[name] == pytest.approx(0.6 * sound.outputs[name])
    assert law(given, area_factor=0.5).peak_stress == given["fy"]


def test_every_law_rises_falls_and_stays_within_yield():
    for seed in range(200):
        given = random_column(seed)
        result = law(given, bond_factor=(1, 0.4, 0)[seed % 3])
        assert 0 < result.residual_stress <= result.peak_stress <= given["fy"]
        assert list(result.strain) == sorted(set(result.strain))


@pytest.mark.parametrize(
    ("name", "value"), [("b", 160), ("h", 115), ("residual_slip", 0.5), ("bars_per_face", 1), ("fc", 6)]
)
def test_impossible_laps_are_refused_by_name(name, value):
    with pytest.raises(InputError) as refusal:
        law(OBLONG, **{name: value})
    assert refusal.value.input == name
