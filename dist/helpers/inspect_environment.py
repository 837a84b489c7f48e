"""Describes the interpreter that runs it, and which requirements it lacks. JSON in, JSON out."""

from __future__ import annotations

import hashlib
import importlib
import importlib.util
import json
import os
import platform
import re
import sys
import sysconfig
from importlib import metadata
from pathlib import Path
from types import ModuleType
from urllib.parse import unquote, urlparse


def packaging_module(name: str) -> ModuleType | None:
    """Borrows `packaging` from pytest or pip. Without either, only names are compared."""
    for parent in ("packaging", "pip._vendor.packaging"):
        try:
            return importlib.import_module(f"{parent}.{name}")
        except ImportError:
            continue
    return None


def find(name: str) -> metadata.Distribution | None:
    try:
        return metadata.distribution(name)
    except metadata.PackageNotFoundError:
        return None


def installed_versions() -> dict[str, str]:
    """Most records have the version in their name, which spares reading them."""
    versions: dict[str, str] = {}
    for folder in [each for each in sys.path if os.path.isdir(each) and os.access(each, os.R_OK)]:
        for entry in os.listdir(folder):
            record = re.fullmatch(r"([^-]+)(?:-([^-]+))?.*\.(?:dist|egg)-info", entry)
            found = find(record[1]) if record and not record[2] else None
            if record and (record[2] or found):
                name = re.sub(r"[_.]+", "-", record[1]).lower()
                versions.setdefault(name, found.version if found else record[2])
    return versions


def is_met(line: str) -> bool:
    requirements = packaging_module("requirements")
    try:
        requirement = requirements.Requirement(line) if requirements else None
    except ValueError:
        requirement = None
    if requirement is None:
        return ";" in line or find(re.split(r"[^\w.-]", line)[0]) is not None
    if requirement.marker and not requirement.marker.evaluate({"extra": ""}):
        return True
    installed = find(requirement.name)
    return installed is not None and requirement.specifier.contains(installed.version, True)


def python_fits(required: str | None) -> bool:
    if not required:
        return True
    specifiers = packaging_module("specifiers")
    if specifiers:
        try:
            version = ".".join(map(str, sys.version_info[:3]))
            return bool(specifiers.SpecifierSet(required).contains(version))
        except ValueError:
            return True  # The installer reports a malformed range.
    minimum = re.search(r">=\s*3\.(\d+)", required)
    return minimum is None or sys.version_info >= (3, int(minimum.group(1)))


def folder_at(url: str) -> str:
    return re.sub(r"^/(?=[A-Za-z]:)", "", unquote(urlparse(url).path))


def is_installed_from(distribution: metadata.Distribution, folder: str) -> bool:
    url = json.loads(distribution.read_text("direct_url.json") or "{}").get("url", "")
    source = folder_at(url)
    return url.startswith("file:") and os.path.isdir(source) and os.path.samefile(source, folder)


def describe_packages() -> dict[str, object]:
    """A package's RECORD has the hash of each of its files."""
    checksum, editable, releases = hashlib.sha256(), [], []
    for site in [
        folder for folder in sys.path if folder.endswith("-packages") and os.path.isdir(folder)
    ]:
        for name in sorted(set(os.listdir(site)) - {"__pycache__"}):
            checksum.update(os.fsencode(name))
            record, origin = (Path(site, name, each) for each in ("RECORD", "direct_url.json"))
            if name.endswith(".dist-info") and record.is_file():
                checksum.update(record.read_bytes())
                source = json.loads(origin.read_bytes()) if origin.is_file() else {}
                if "dir_info" not in source:
                    releases.append(name)
                if source.get("dir_info", {}).get("editable"):
                    editable.append(os.path.realpath(folder_at(source["url"])))
    return {"packages": checksum.hexdigest(), "editableFolders": editable, "releases": releases}


def import_folders() -> list[str]:
    """Where editable installs lead: plain path entries, and the folders in setuptools' finders."""
    finders = [module for name, module in sys.modules.items() if name.startswith("__editable__")]
    mapped = [place for finder in finders for place in getattr(finder, "MAPPING", {}).values()]
    folders = [*sys.path[1:], *map(os.path.dirname, mapped)]
    return [os.path.realpath(folder) for folder in folders if "site-packages" not in folder]


def main() -> None:
    question = json.loads(sys.stdin.buffer.read())
    own = find(question["project"]) if question["project"] else None
    answer = {
        "executable": sys.executable,
        "version": platform.python_version(),
        "abi": f"{sysconfig.get_config_var('EXT_SUFFIX')} {sysconfig.get_platform()}",
        "scripts": sysconfig.get_path("scripts"),
        "hasPip": importlib.util.find_spec("pip") is not None,
        "fits": python_fits(question["requiresPython"]),
        "unmet": [line for line in question["requirements"] if not is_met(line)],
        "versions": installed_versions(),
        **describe_packages(),
        "importFolders": import_folders(),
        # These build back ends put their own finder in front of every search path.
        "hasImportHook": any(re.match(r"_.*_editable(_loader)?$", name) for name in sys.modules),
        "hasProject": own is not None and is_installed_from(own, question["folder"]),
        "hasCompiledProject": own is not None
        and any(file.suffix in (".so", ".pyd") for file in own.files or []),
    }
    print("\n" + json.dumps(answer))


if __name__ == "__main__":
    main()
