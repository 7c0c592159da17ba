"""Search in two stages, and proposals for a text. This is the only package that imports Whoosh.

`exact` finds the labels that hold every word, from sorted word lists. `scored` answers when that gives too
little, and makes the proposals. `words` has what both know about language. `index` joins them.
"""
