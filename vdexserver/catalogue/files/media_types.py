from vdexserver.formats.sniffing import media_type

__all__ = ["media_type"]
