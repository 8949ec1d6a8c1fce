"""Runs real pytest with chosen plugins alone, whatever else is installed.

probe.py offers NAME...         prints, as JSON, what each distribution adds to pytest
probe.py run NAMES ARGUMENT...  runs pytest with these comma-separated distributions
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from functools import cache
from importlib import metadata
from pathlib import Path

KINDS = ("fixtures", "markers", "options", "keys", "hooks")
REPORT = "offers.json"


class Reporter:
    def pytest_collection_finish(self, session):
        config = session.config
        parser = config._parser
        options = [option for group in [*parser._groups, parser._anonymous] for option in group.options]
        manager = session._fixturemanager
        offers = {
            # pytest 9.2 renamed the attribute.
            "fixtures": list(getattr(manager, "_arg2node2fixturedefs", None) or manager._arg2fixturedefs),
            "markers": [re.split(r"[:(\s]", line.strip())[0] for line in config.getini("markers")],
            "options": [name for option in options for name in option.names()],
            "keys": [*parser._inidict, *getattr(parser, "_ini_aliases", ())],
            "hooks": [name for name, hook in vars(config.hook).items() if getattr(hook, "spec", None)],
        }
        Path(REPORT).write_text(json.dumps(offers))


def key_of(name):
    return re.sub(r"[-_.]+", "-", name).lower()


@cache
def entry_points(name):
    return [point for point in metadata.distribution(name).entry_points if point.group == "pytest11"]


@cache
def requirements_of(name):
    from packaging.requirements import Requirement

    requirements = map(Requirement, metadata.requires(name) or [])
    return [key_of(one.name) for one in requirements if not one.marker or one.marker.evaluate({"extra": ""})]


def brought_in(name):
    """The other plugins that installing a distribution installs."""
    found, pending = set(), [name]
    while pending:
        for key in requirements_of(pending.pop()):
            if key not in found:
                found.add(key)
                pending.append(key)
    return sorted(key for key in found if key != key_of(name) and entry_points(key))


def run(names, arguments, plugins=()):
    """Hides every other distribution's entry points from pytest, and the modules of the other plugins."""
    import pytest

    shown = [metadata.distribution(key) for key in dict.fromkeys(map(key_of, names))]
    kept = {point.module for name in names for point in entry_points(name)}
    for module in {point.module for point in metadata.entry_points(group="pytest11")} - kept:
        package = module.partition(".")[0]
        sys.modules.setdefault(package if package.startswith("pytest_") else module, None)
    metadata.distributions = lambda **_: shown
    # Rewriting the assertions of large plugins would take most of the time.
    return pytest.main(["--assert=plain", *arguments], list(plugins))


@cache
def offers_with(*names):
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, os.path.abspath(__file__), "report", *names]
        result = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        report = Path(folder, REPORT)
        if not report.exists():
            raise RuntimeError(f"pytest does not start with {', '.join(names)}: {(result.stdout + result.stderr)[-400:]}")
        return json.loads(report.read_text())


def offers_of(name):
    others = brought_in(name)
    try:
        without, loaded = offers_with(*others), offers_with(*others, name)
    except RuntimeError as error:
        return {"error": str(error)}
    return {
        **{kind: sorted(set(loaded[kind]) - set(without[kind])) for kind in KINDS},
        "version": metadata.version(name),
        "loads": [text for point in entry_points(name) for text in (point.name, point.module)],
        "brings": others,
    }


if __name__ == "__main__":
    task, *rest = sys.argv[1:]
    if task == "run":
        chosen = [name for name in rest[0].split(",") if name]
        sys.path.insert(0, os.getcwd())
        sys.exit(run([*chosen, *(other for name in chosen for other in brought_in(name))], rest[1:]))
    elif task == "report":
        run(rest, ["--collect-only"], [Reporter()])
    else:
        print(json.dumps({name: offers_of(name) for name in rest}))
