"""Settings: defaults, then config.toml, then VDEXSERVER_* variables, then options."""

import logging
import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

import platformdirs

from vdexserver.config.known import describe_vocabularies
from vdexserver.config.setting_values import check_keys, typed_value
from vdexserver.formats.decoding import decode
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import SettingsError, Unreadable
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary_settings import VocabularySettings

log = logging.getLogger(__name__)

MEGABYTE = 1024 * 1024

_PREFIX = "VDEXSERVER_"
_BASE_URL = re.compile(r"https?://[\w.\[\]:-]+(/[\w.~%/-]*)?", re.ASCII)


@dataclass(frozen=True)
class Settings:
    """docs/settings.md explains each."""

    data_dirs: tuple[Path, ...] = (Path("vocabularies"),)
    bundled: bool = True
    base_url: str | None = None
    host: str = "127.0.0.1"
    port: int = 8000
    workers: int = 1
    watch: bool = True
    access_log: bool = False
    allowed_hosts: tuple[str, ...] = ()
    trusted_proxies: int = 0
    cache_seconds: int = 60
    cache_dir: Path = field(default_factory=lambda: platformdirs.user_cache_path("vdexserver"))
    memory_cache_mb: int = 32
    max_file_mb: int = 256
    max_nesting: int = 200
    max_upload_mb: int = 100
    max_xml_mb: int = 20
    max_unzipped_mb: int = 200
    max_report_findings: int = 300_000
    max_query_length: int = 1000
    max_text_length: int = 100_000
    max_classification_terms: int = 500
    max_reconcile_batch: int = 100
    max_answer_terms: int = 20_000
    vocabularies: Mapping[str, VocabularySettings] = field(default_factory=describe_vocabularies)

    @property
    def public_url(self) -> str:
        """Where the server is reached, for when there is no request to tell."""
        if self.base_url:
            return self.base_url
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(self.host, self.host)
        return f"http://{f'[{host}]' if ':' in host else host}:{self.port}/"

    def addresses(self, base: str | None = None) -> Addresses:
        """`base` is a request's, and counts only where base_url is unset."""
        return Addresses(self.base_url or base or self.public_url, configured=bool(self.base_url))


_TYPES = {each.name: each.type for each in fields(Settings)}


def load_settings(config: str | os.PathLike[str] | None = None, **options: Any) -> Settings:
    """`options` are settings by name; one that is None is not given."""
    settings = Settings()
    config = config or os.environ.get(_PREFIX + "CONFIG")
    path = Path(config or "config.toml")
    if config or path.exists():
        folder = path.absolute().parent
        settings = _apply(settings, {"data_dirs": ["vocabularies"]} | _read_toml(path), str(path), folder)
    for name, value in _environment().items():
        settings = _apply(settings, {name: value}, _PREFIX + name.upper(), Path.cwd())
    return with_options(settings, **options)


def with_options(settings: Settings, **options: Any) -> Settings:
    given = {name: value for name, value in options.items() if value is not None}
    return _apply(settings, given, "The options", Path.cwd())


def _read_toml(path: Path) -> dict[str, Any]:
    try:
        text, _, _, doubt, line = decode(path.read_bytes())
        if doubt:
            log.warning("%s:%s: %s", path, line, doubt)
        return tomllib.loads(re.sub(r"\r\n?", "\n", text).replace("\xa0", " ").rstrip("\x1a"))
    except OSError as error:
        raise SettingsError(f"{path} cannot be read: {error.strerror}. Check the path.") from None
    except Unreadable as error:
        raise SettingsError(f"{path}: {error}") from None
    except tomllib.TOMLDecodeError as error:
        remedy = "Put text in straight quotes, and write paths with / and not \\."
        raise SettingsError(f"{path} is not valid TOML: {error}. {remedy}") from None


def _environment() -> dict[str, object]:
    values: dict[str, object] = {}
    for variable, text in os.environ.items():
        name = variable.removeprefix(_PREFIX).lower()
        # Kubernetes sets VDEXSERVER_PORT=tcp://… and others for a service of this name.
        if not variable.startswith(_PREFIX) or not text or text.startswith("tcp://"):
            continue
        kind = _TYPES.get(name)
        if kind is None:
            if near := near_matches(name, _TYPES, limit=1, cutoff=80):
                raise SettingsError(f"{variable} is no setting.", suggestions=[_PREFIX + near[0].upper()])
        elif kind is int:
            values[name] = int(text) if text.strip().isdecimal() else text
        elif kind is bool:
            spellings = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}
            values[name] = spellings.get(text.strip().lower(), text)
        elif name in ("data_dirs", "allowed_hosts"):
            values[name] = [each for each in text.split(os.pathsep if name == "data_dirs" else ",") if each]
        else:
            values[name] = text
    return values


def _apply(settings: Settings, values: Mapping[str, Any], origin: str, folder: Path) -> Settings:
    check_keys(values, _TYPES, origin)
    changes: dict[str, Any] = {}
    for name, given in values.items():
        if name == "vocabularies":
            changes[name] = describe_vocabularies(given, origin, settings.vocabularies)
            continue
        value = typed_value(name, given, _TYPES[name], origin)
        if name == "data_dirs":
            value = tuple(folder / each for each in value)
        elif name == "cache_dir":
            value = folder / value
        elif name == "base_url":
            if not _BASE_URL.fullmatch(value):
                raise SettingsError(
                    f"{origin}: base_url is {value!r}. Write it like 'https://example.org/voc/'."
                )
            value = value.rstrip("/") + "/"
        elif _TYPES[name] is int:
            lowest, highest = (
                int(name not in ("trusted_proxies", "cache_seconds", "memory_cache_mb")),
                65535 if name == "port" else 2**31,
            )
            if not lowest <= value <= highest:
                raise SettingsError(f"{origin}: {name} is {value}. Give a number from {lowest} to {highest}.")
        changes[name] = value
    return replace(settings, **changes)
