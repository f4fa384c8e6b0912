"""Every crossing of the real KLIC deliveries gets an answer. Run with -s for the figures of the manual."""

from collections import Counter

from support.klic_dikes import DELIVERIES, delivery, dikes_through
from support.scenes import outcomes_of

CHECKABLE = ("PE", "PE40", "PE80", "PE100", "PVC", "steel", "ductile_iron", "grey_iron", "asbestos_cement")


def test_nearly_all_have_an_envelope_and_a_strength_outlook_and_all_an_outlook_with_its_reason():
    found = []
    for number in DELIVERIES:
        pipes = delivery(number)
        found += [outcome.assessment for outcome in outcomes_of(pipes, dikes_through(pipes))]
    sized = [each for each in found if "pipe.outer_diameter_mm" in each.case.values]
    bounded = [each for each in sized if {"zone.left_max_m", "zone.right_max_m"} <= each.values.keys()]
    checkable = [each for each in sized if each.case.values.get("pipe.material") in CHECKABLE]
    strengths = Counter(each.strength_outlook.value for each in checkable)
    print(len(found), len(sized), len(bounded), Counter(each.outlook.value for each in found), strengths)

    assert len(found) > 400
    assert len(bounded) >= 0.95 * len(sized)
    assert strengths["unknown"] <= 0.1 * len(checkable)
    assert all(str(each.outlook_reason).endswith(".") for each in found)
