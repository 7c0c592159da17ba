"""Opening what someone gives to be classified."""

from vdexserver.lom.classify.own_record import Material, open_material

__all__ = ["Material", "open_material"]
