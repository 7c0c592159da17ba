"""Single edits, on the smallest records that show how they take over the layout."""

import pytest

from tests.lom.samples import IEEE
from vdexserver.lom.bindings import BINDINGS, Taxon
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.splice import Splice
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.reader import read_record
from vdexserver.lom.records.scanner import Scanner

BINDING = BINDINGS["ieee"]
TAXON = Taxon("1", "One", "en")
ENTRY = '<entry><string language="en">One</string></entry>'
NEW = ["<classification>", "  <a>", "    <b/>", "  </a>", "</classification>"]


def edited(xml, edit):
    """The text after `edit(editor, root)`."""
    splice = Splice(xml.encode())
    (lom,) = Scanner().scan(splice.blocks())
    edit(Editor(splice), read_record(lom.root, get_profile("ieee")).root)
    return splice.result().decode()


def classified(inside):
    return f"<lom><classification>{inside}</classification></lom>"


def in_path(inside):
    return classified(f"<taxonPath>{inside}</taxonPath>")


@pytest.mark.parametrize(
    ("before", "text", "after"),
    [
        ("<![CDATA[ x ]]>", "a&b", "<![CDATA[ ]]>a&amp;b<![CDATA[ ]]>"),
        ("<![CDATA[x]]>", "é", "<![CDATA[]]>é<![CDATA[]]>"),
        (" x ", "é&", " é&amp; "),
        ("<b>kept</b> x <b/>y", "new", "<b>kept</b> new <b/>"),
        (" <!-- none --> ", "new", "new <!-- none --> "),
    ],
)
def test_only_a_nodes_own_text_is_replaced(before, text, after):
    def edit(editor, root):
        editor.set_text(root.node, text)

    assert edited(f"<lom>{before}</lom>", edit) == f"<lom>{after}</lom>"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("<source>a</source><value>b</value>", "<source>S</source><value>V</value>"),
        ("<source/><value>&#86;</value>", "<source/><value>&#86;</value>"),
        ("<value>b</value>", "<value>V</value>"),
    ],
)
def test_a_purpose_changes_only_in_the_parts_that_it_has_and_that_differ(before, after):
    def edit(editor, root):
        editor.set_purpose(*root.find("9.1"), "S", "V")

    assert edited(classified(f"<purpose>{before}</purpose>"), edit) == classified(
        f"<purpose>{after}</purpose>"
    )


@pytest.mark.parametrize(
    ("siblings", "step"),
    [("\n\t<general/>", "\t"), ("\n <general/><rights/>", " "), ("<general/>\n<rights/>", "")],
)
@pytest.mark.parametrize("envelope", ["{}", "<all>\n{}</all>"])
def test_a_child_is_indented_like_its_siblings(envelope, siblings, step):
    def edit(editor, root):
        editor.add_children(root, "classification", [NEW])

    before = envelope.format(f"<lom>{siblings}\n</lom>")
    added = "".join(f"\n{step}{line.replace('  ', step)}" for line in NEW)
    assert edited(before, edit) == before.replace(siblings, siblings + added)


def test_the_step_of_indentation_comes_from_the_parent_where_the_sibling_has_no_children():
    def edit(editor, root):
        editor.add_children(root, "classification", [NEW])

    assert "\n      <a>\n       <b/>" in edited("<all>\n    <lom>\n     <general/></lom></all>", edit)


def test_a_child_that_no_sibling_may_precede_comes_first():
    def edit(editor, root):
        editor.add_children(root, "general", [["<general>", "</general>"], ["<general>", "</general>"]])

    assert edited("<lom><rights/></lom>", edit) == f"<lom>{'<general></general>' * 2}<rights/></lom>"
    assert edited("<lom/>", edit) == f"<lom>{'<general></general>' * 2}</lom>"


def test_a_prefix_that_only_a_sibling_declares_is_declared_again():
    def edit(editor, root):
        editor.add_children(root, "classification", [NEW])

    assert f'<l:classification xmlns:l="{IEEE}"><l:a>' in edited(
        f'<lom><l:rights xmlns:l="{IEEE}"/></lom>', edit
    )


def test_an_element_is_removed_with_its_line():
    def edit(editor, root):
        editor.remove(root.child("general"))

    assert edited("<lom>\n  <general/>\n  <rights/>\n</lom>", edit) == "<lom>\n  <rights/>\n</lom>"


def test_an_empty_langstring_takes_the_entry():
    def edit(editor, root):
        editor.add_entry(*root.find("9.2.2"), TAXON, BINDINGS["imsmd"])

    before = in_path("<taxon><id>1</id><entry><langstring/></entry></taxon>")
    assert edited(before, edit) == before.replace("<langstring/>", "<langstring>One</langstring>")


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("\n<taxon>\n <id>2</id>\n</taxon>", f"\n<taxon>\n <id>1</id>\n {ENTRY}\n</taxon>{{}}"),
        ("<taxon><id>2</id><taxon><id>3</id></taxon></taxon>", f"<taxon><id>1</id>{ENTRY}{{}}</taxon>"),
    ],
    ids=["side by side", "nested against the binding"],
)
def test_an_ancestor_is_laid_out_like_the_taxons_that_are_there(before, after):
    def edit(editor, root):
        editor.add_taxons(root.find("9.2.2")[0], [TAXON], BINDING)

    assert edited(in_path(before), edit) == in_path(after.format(before))


def test_paths_that_move_apart_share_a_classification_only_within_their_group():
    def element(purpose, *ids):
        paths = "".join(f"\n  <taxonPath><taxon><id>{id}</id></taxon></taxonPath>" for id in ids)
        parts = f"\n   <source>S</source>\n   <value>{purpose}</value>"
        return f"\n <classification>\n  <purpose>{parts}\n  </purpose>{paths}\n </classification>"

    def edit(editor, root):
        for path, group in zip(root.find("9.2")[1:], "bcb", strict=True):
            editor.move_path_apart(path, group, "S", group, BINDING)

    after = element("a", 1) + element("b", 2, 4) + element("c", 3)
    assert edited(f"<lom>{element('a', 1, 2, 3, 4)}</lom>", edit) == f"<lom>{after}</lom>"
