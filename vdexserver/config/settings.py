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
from vdexserver.config.resources import resource_path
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
_BOOLEANS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}
_LIST_SEPARATORS = {"data_dirs": os.pathsep, "allowed_hosts": ","}
_MAY_BE_ZERO = ("trusted_proxies", "cache_seconds", "memory_cache_mb")
_HIGHEST_PORT = 65535
_HIGHEST_NUMBER = 2**31


@dataclass(frozen=True)
class Settings:
    """Everything that an operator can set. docs/settings.md explains each setting."""

    data_dirs: tuple[Path, ...] = (Path("vocabularies"),)
    bundled: bool = True
    examples: bool = False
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
    search_words: Path | None = None
    profiles: Path | None = None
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
        """The URL at which the server is reached, for when there is no request to tell."""
        if self.base_url:
            return self.base_url
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(self.host, self.host)
        if ":" in host:
            host = f"[{host}]"
        return f"http://{host}:{self.port}/"

    def addresses(self, base: str | None = None) -> Addresses:
        """Give the maker of this server's URLs. A request's `base` counts only where base_url is unset."""
        return Addresses(self.base_url or base or self.public_url, configured=bool(self.base_url))


_TYPES = {setting.name: setting.type for setting in fields(Settings)}


def load_settings(config: str | os.PathLike[str] | None = None, **options: Any) -> Settings:
    """Read the settings from a file, the environment and `options`. An option that is None is not given."""
    settings = Settings()
    config = config or os.environ.get(_PREFIX + "CONFIG")
    path = Path(config or "config.toml")
    if config or path.exists():
        folder = path.absolute().parent
        settings = _apply(settings, {"data_dirs": ["vocabularies"]} | read_toml(path), str(path), folder)
    for name, value in _environment().items():
        settings = _apply(settings, {name: value}, _PREFIX + name.upper(), Path.cwd())
    return with_options(settings, **options)


def with_options(settings: Settings, **options: Any) -> Settings:
    """Give the settings with the options over them. An option that is None is not given."""
    given = {name: value for name, value in options.items() if value is not None}
    settings = _apply(settings, given, "The options", Path.cwd())
    _check_profiles(settings)
    return settings


def profile_files(folder: Path | None = None) -> dict[str, Path]:
    """List the LOM profiles in the operator's folder by their ids, or without one the packaged ones."""
    folder = folder or resource_path("data") / "profiles"
    if not folder.is_dir():
        raise SettingsError(
            f"The setting profiles names {folder}, which is no folder. Make it, or correct it."
        )
    return {path.stem.lower(): path for path in sorted(folder.glob("[!.]*.toml"))}


def _check_profiles(settings: Settings) -> None:
    ids = list(profile_files() | profile_files(settings.profiles))
    for name, vocabulary in settings.vocabularies.items():
        if vocabulary.profile not in ids:
            detail = (
                f"[vocabularies.{name}]: profile must be one of {', '.join(ids)}, not {vocabulary.profile!r}."
            )
            raise SettingsError(detail, suggestions=near_matches(vocabulary.profile, ids, limit=1))


def read_toml(path: Path) -> dict[str, Any]:
    """Read a TOML file of the operator's, however it was saved."""
    try:
        decoded = decode(path.read_bytes())
        if decoded.doubt:
            log.warning("%s:%s: %s", path, decoded.line, decoded.doubt)
        return tomllib.loads(re.sub(r"\r\n?", "\n", decoded.text).replace("\xa0", " ").rstrip("\x1a"))
    except OSError as error:
        raise SettingsError(f"{path} cannot be read: {error.strerror}. Check the path.") from None
    except Unreadable as error:
        raise SettingsError(f"{path}: {error}") from None
    except tomllib.TOMLDecodeError as error:
        remedy = "Put text in straight quotes, and write paths with / and not \\."
        raise SettingsError(f"{path} is not valid TOML: {error}. {remedy}") from None


def _environment() -> dict[str, object]:
    """Read the settings that VDEXSERVER_* variables give. Refuse a name that is nearly a setting's."""
    values: dict[str, object] = {}
    for variable, text in os.environ.items():
        # Kubernetes sets VDEXSERVER_PORT=tcp://… and others for a service of this name.
        if not variable.startswith(_PREFIX) or not text or text.startswith("tcp://"):
            continue
        name = variable.removeprefix(_PREFIX).lower()
        if name in _TYPES:
            values[name] = _from_text(name, text)
        elif near := near_matches(name, _TYPES, limit=1, cutoff=80):
            raise SettingsError(f"There is no setting {variable}.", suggestions=[_PREFIX + near[0].upper()])
    return values


def _from_text(name: str, text: str) -> object:
    """Read a variable's text as its setting's type. What does not fit stays text, to be refused later."""
    if _TYPES[name] is int and text.strip().isdecimal():
        return int(text)
    if _TYPES[name] is bool:
        return _BOOLEANS.get(text.strip().lower(), text)
    if name in _LIST_SEPARATORS:
        return [item for item in text.split(_LIST_SEPARATORS[name]) if item]
    return text


def _apply(settings: Settings, values: Mapping[str, Any], origin: str, folder: Path) -> Settings:
    """Give the settings with the values over them. A relative path starts at `folder`."""
    check_keys(values, _TYPES, origin)
    changes: dict[str, Any] = {}
    for name, value in values.items():
        if name == "vocabularies":
            changes[name] = describe_vocabularies(value, origin, settings.vocabularies)
        else:
            changes[name] = _checked(name, typed_value(name, value, _TYPES[name], origin), origin, folder)
    return replace(settings, **changes)


def _checked(name: str, value: Any, origin: str, folder: Path) -> Any:
    if name == "data_dirs":
        return tuple(folder / path for path in value)
    if isinstance(value, Path):
        return folder / value
    if name == "base_url":
        if not _BASE_URL.fullmatch(value):
            raise SettingsError(f"{origin}: base_url must be like 'https://example.org/voc/', not {value!r}.")
        return value.rstrip("/") + "/"
    if _TYPES[name] is int:
        lowest = 0 if name in _MAY_BE_ZERO else 1
        highest = _HIGHEST_PORT if name == "port" else _HIGHEST_NUMBER
        if not lowest <= value <= highest:
            raise SettingsError(f"{origin}: {name} must be a number from {lowest} to {highest}, not {value}.")
    return value
