from vdexserver.catalogue.files.members import FileGroup as Group

__all__ = ["Group"]
