from dikecross.calc import Case, Verdict, assess
from dikecross.calc.model.outlook import Outlook
from dikecross.ui.outlook_words import headline

WITHOUT_WALL = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 110,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 1,
    "installation.cover_m": 1.5,
    "dike.height_m": 1,
}


def test_an_outlook_that_holds_over_the_whole_range_leads_and_one_that_does_not_reads_not_assessed():
    thick = {"ranges.least_sdr": 7.4, "ranges.greatest_sdr": 9}
    clear, open_ = (assess(Case.build({**WITHOUT_WALL, **more})) for more in (thick, {"installation.cover_m": 6}))
    assert (clear.verdict, clear.outlook, open_.outlook) == (Verdict.NOT_ASSESSED, Outlook.CLEAR, Outlook.ASK)
    assert str(headline(clear)) == "It passes, whatever the unknowns are. A verdict needs the missing data."
    assert str(headline(open_)) == f"Not assessed. {open_.depends_on}"
