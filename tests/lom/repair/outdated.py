"""A mapping table in Edurep's form, and a record with a term that has one successor and one that has two."""

from tests.lom.samples import PURL, classification, ieee, path

_OLD = "vdex_classification_discipline_domains_lb_20110301.xml"
TABLE = f"""\
lom.classification.purpose;vocabulaire.identifier;term.identifier;\
obk.begrip.identifier;obk.begrip.aanduiding;obk.begrip.purpose
discipline;{_OLD};a;new-1;One;discipline
discipline;{_OLD};b;new-2;Two;discipline
discipline;{_OLD};b;new-3;Three;discipline
"""
OUTDATED = ieee(classification("discipline", path(PURL + _OLD, "a"), path(PURL + _OLD, "b")))
