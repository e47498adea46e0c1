import pytest

from tests.fuzz import survives


@pytest.mark.parametrize(
    ("target", "count"),
    [("certificate", 700), ("statement", 700), ("game", 1000), ("instance", 150)],
)
def test_damage_gives_a_clear_error_or_a_true_answer(target, count):
    accepted = sum(survives(target, seed) for seed in range(count))
    assert 0 < accepted < count * 0.7
