"""What findings say: each names the fault and its remedy."""

import pytest

from tests.lom.samples import (
    ES,
    NL_CONTEXT,
    STAGES,
    SUBJECTS,
    changed,
    classification,
    findings,
    ieee,
    lom_es,
    nl_lom,
    path,
    value,
)


def subject(*taxons, source=SUBJECTS):
    return classification("discipline", path(source, *taxons))


def spanish_subject(*taxons, source=SUBJECTS):
    return lom_es(classification("discipline", path(source, *taxons), source=ES))


def cost(token, source="LOMv1.0"):
    return ieee(f"<rights>{value('cost', token, source)}</rights>")


CASES = [
    (
        ieee(subject("1=Science", "1.1=Biology", "Mit=Mitosis")),
        "error: 'Mit' does not stand right under '1.1'. Put 1.1.1 before it.",
    ),
    (
        ieee(subject("frog=Frogs")),
        "info: The path starts below the top, at 'frog'. Put 1 > 1.1 or 2 > 2.1 before it.",
    ),
    (
        ieee(subject("1=Science", "2.1=Drawing", "frog=Frogs")),
        "error: '2.1' does not lie under the taxons before it; its path is 2 > 2.1. "
        "Correct the id, or give the term a taxonPath of its own.",
    ),
    (ieee(subject("1.=Science")), "error: The id '1.' must be written '1' in subjects."),
    (ieee(subject("9=x")), "error: There is no term '9' in subjects. Search for its caption."),
    (ieee(subject("=x")), "info: The taxon has no id, so it was not checked. Add the id."),
    (
        ieee(subject("=Physics")),
        "info: The taxon has no id, so it was not checked. Its entry 'Physics' is the caption of '1.2'.",
    ),
    (spanish_subject("9"), "error: The taxon has no 9.2.2.2 entry. Add the term's caption."),
    (
        ieee(subject("P=Primary", source=STAGES)),
        "warning: This path from stages stands under the purpose 'discipline', "
        "but belongs under 'educational level'.",
    ),
    (
        spanish_subject("1=Science", source="School subjects"),
        f"warning: The source 'School subjects' is properly written '{SUBJECTS}'.",
    ),
    (
        changed(lom_es(), value("status", "final", ES), value("status", "final", "LOM-ES V1.0")),
        "error: The source 'LOM-ES V1.0' is properly written 'LOM-ESv1.0'.",
    ),
    (
        spanish_subject("1=x", source="Dewey"),
        "warning: No vocabulary here has the source 'Dewey', so its terms were not checked. "
        "Correct the source, or put the vocabulary's VDEX file in a data folder.",
    ),
    (
        nl_lom(subject("1=Science", source="School subjects")),
        "error: NL-LOM v1.0 cites a taxonomy by the URL of its VDEX file, and 'School subjects' is not a "
        f"URL. Write '{SUBJECTS}'.",
    ),
    (
        changed(nl_lom(), value("cost", "no"), value("cost", "no", NL_CONTEXT)),
        f"error: '{NL_CONTEXT}' has no values for element 6.1, only for 5.6. "
        "NL-LOM v1.0 uses 'http://purl.edustandaard.nl/vdex_cost_lomv1p0_20060628.xml' here.",
    ),
    (cost("free"), "error: 'LOMv1.0' has no value 'free' for 6.1 cost. Write 'yes' or 'no'."),
    (cost("Yes"), "error: In 6.1 cost, 'Yes' must be written 'yes'."),
    (cost("free", ""), "info: 'free' has no source, so it was not checked."),
    (
        changed(lom_es(), "<source>LOM-ESv1.0</source><value>author", "<value>zzz"),
        "error: 'LOM-ESv1.0' has no value 'zzz' for 2.3.1 role. Choose a value from lom-es-role.",
    ),
]


@pytest.mark.parametrize(("record", "expected"), CASES, ids=[expected[:60] for _, expected in CASES])
def test_a_finding_says(school, record, expected):
    assert expected in [f"{finding.severity}: {finding.message}" for finding in findings(school, record)]
