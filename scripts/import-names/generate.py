"""Writes the tables of module names in src/python/known/ from three published packages.

Usage: python3 scripts/import-names/generate.py [FOLDER]

FOLDER holds the wheels that sources.txt names; without it, pip downloads them. None of their code is run.
"""

import ast
import json
import re
import sqlite3
import subprocess
import sys
import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path

HERE = Path(__file__).parent
KNOWN = HERE.parent.parent / "src" / "python" / "known"

# Folders that slip into wheels, and names that every other program has a module of its own for.
NOT_A_LIBRARY = re.compile(
    r"""tests?|testing|examples?|samples?|demos?|docs?|benchmarks?|scripts?|tools?|.*__mypyc|__.*
    |(?:.*_)?(?:unit|integration|build|e2e)_?tests?
    |api|apps?|assets|backend|base|bin|build|ci|cli|client|common|conf|configs?|conftest|constants|core|data|db|dev|dist
    |dummy|errors|exceptions|helpers?|images|include|lib|libs|licenses?|logger|main|manage|migrations|models?|modules?
    |packages?|plugins?|python|resources|run|schemas?|server|services?|settings|setup|share|shared|source|src|static
    |tasks|templates|third_party|tutorials?|utils?|vendor|venv|version|web|wheelhouse|_binding|_ffi|_version""",
    re.VERBOSE | re.IGNORECASE,
)
REAL_DESPITE_NAME = {"build", "schema"}
STUBS = re.compile(r"types-(?!aio).*|.*-stubs")
VARIANT = re.compile(r"(.+)-(?:binary|skinny|slim|nightly|headless|cpu|gpu|lite|core|base)")
UNKNOWN = "?"


def key_of(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def squash(name):
    return re.sub(r"[-_.]", "", name).lower()


def index_key(module):
    """Below a namespace, a path is matched whatever its separators. src/python/known/distributions.ts agrees."""
    return f".{squash(module)}" if "." in module else module


def rows_of(name):
    lines = (HERE / name).read_text().splitlines()
    return [line.split() for line in lines if line.strip() and not line.startswith("#")]


def read_pigar(wheel, scratch):
    database = sqlite3.connect(wheel.extract("pigar/.db.sqlite3", scratch))
    modules = defaultdict(list)
    query = "SELECT d.name, m.name FROM distributions d JOIN top_level_module_names m ON m.distribution_id = d.id"
    for name, module in database.execute(query):
        modules[key_of(name)].append(re.split(r"[\\/]", module)[-1] if "\\" in module else module.replace("/", "."))
    database.close()
    return modules


def read_conda(wheel):
    rows = json.loads(wheel.read("conda_pypi/grayskull_pypi_mapping.json")).values()
    return {
        key_of(row["pypi_name"]): row["import_name"]
        for row in rows
        if row["import_name"] and not re.fullmatch(r"[0-9a-f]{32,}", row["pypi_name"])
    }


def read_stdlib(wheel):
    """Each module's versions, as numbers: 3.9 is 309."""
    versions = defaultdict(list)
    for path in wheel.namelist():
        match = re.fullmatch(r"stdlibs/py(27|3\d+)\.py", path)
        if match:
            for module in ast.literal_eval(ast.parse(wheel.read(path)).body[-2].value.args[0]):
                versions[module].append(int(match[1][0]) * 100 + int(match[1][1:]))
    return versions


class Namespaces:
    def __init__(self):
        pairs = [word.rpartition("=") for row in rows_of("namespaces.txt") for word in row]
        self.names = {name for _, _, name in pairs}
        self.by_prefix = {prefix or key_of(name): name for prefix, _, name in pairs}

    def module_of(self, key):
        """The module that a distribution's name suggests: azure-storage-blob is azure.storage.blob."""
        parts = key.split("-")
        for length in range(len(parts) - 1, 0, -1):
            namespace = self.by_prefix.get("-".join(parts[:length]))
            if namespace and length == len(parts) - 1:
                return f"{namespace}.{parts[-1]}"
            if namespace:
                deeper = self.by_prefix.get(key_of(f"{namespace}.{parts[length]}"))
                return f"{deeper or namespace}.{'_'.join(parts[length + bool(deeper):])}"
        return None

    def trim(self, module):
        """A path cut off one step below its namespaces. Nothing when it is a namespace itself."""
        parts = module.split(".")
        shared = max((n for n in range(1, len(parts) + 1) if ".".join(parts[:n]) in self.names), default=0)
        return ".".join(parts[: shared + 1]) if shared < len(parts) else None


def modules_of(key, from_pigar, from_conda, namespaces, stdlib):
    found = [name for name in from_pigar or [from_conda] if name and re.fullmatch(r"[A-Za-z_]\w*(\.\w+)*", name, re.A)]
    roots = {name.split(".")[0] for name in found}
    modules = {name.split(".")[0] for name in found} - namespaces.names
    by_name = namespaces.module_of(key)
    if by_name and (not roots or by_name.split(".")[0] in roots):
        modules.discard(by_name.split(".")[0])
        same = from_conda and squash(from_conda) == squash(by_name)
        modules.add(from_conda if same else by_name)
    for name in [*found, from_conda or ""]:
        trimmed = namespaces.trim(name)
        is_shared = trimmed and "." in trimmed and trimmed.split(".")[0] in roots
        # A path that stops short of the distribution's name is shared with its siblings.
        if is_shared and not (by_name and squash(by_name).startswith(squash(trimmed))):
            modules.add(trimmed)
    modules = {name for name in modules if not NOT_A_LIBRARY.fullmatch(name) or name == key in REAL_DESPITE_NAME}
    return sorted(modules - stdlib or modules, key=lambda name: (squash(name) != squash(key), name[0] == "_", name))


def providers_of(table, popular):
    """For each module, the distributions that provide it, the one to advise first. `table` is in order of use."""
    rank = {key: index for index, key in enumerate(table)}
    providers = defaultdict(list)
    for key, modules in table.items():
        for module in [key.replace("-", "_")] if modules == [UNKNOWN] else modules:
            # A little-used package is never advised for a module of another name.
            if key in popular or squash(module) == squash(key):
                providers[index_key(module)].append(key)
    for module, keys in providers.items():

        def is_second_choice(key):
            variant = VARIANT.fullmatch(key)
            is_sideline = squash(table[key][0]) == squash(key) != squash(module)
            has_owner = any(squash(other) == squash(module) and rank[other] < 4 * rank[key] + 200 for other in keys)
            return table[key] == [UNKNOWN] or bool(variant and variant[1] in keys) or (is_sideline and has_owner)

        providers[module] = sorted(keys, key=is_second_choice)
    return providers


def constant(name, comment, lines):
    body = "\n".join(lines)
    return f"/** {comment} */\nexport const {name}: string = `\n{body}\n`\n"


def write(name, wheels, *constants):
    notices = "".join(
        f"{Path(wheel.filename).name.split('-')[0].replace('_', '-')}:\n\n{wheel.read(path).decode().strip()}\n\n"
        for wheel in wheels
        for path in wheel.namelist()
        if path.endswith(".dist-info/licenses/LICENSE")
    )
    header = "// Written by scripts/import-names/generate.py. Edit its inputs, not this file.\n"
    licences = f"/*! Derived from the data of these packages, under their licences.\n\n{notices}*/\n"
    (KNOWN / name).write_text("\n".join([header + licences, *constants]))


def write_table(name, lines):
    """distributions.ts says what the lines hold. The search needs a line break at both ends."""
    (KNOWN / name).write_bytes("\n".join(["", *lines, ""]).encode("ascii"))


def main(folder, scratch):
    pigar, conda, stdlibs = (
        zipfile.ZipFile(next(folder.glob(f"{name}-*.whl"))) for name in ("pigar", "conda_pypi", "stdlibs")
    )
    from_pigar, from_conda, stdlib = read_pigar(pigar, scratch), read_conda(conda), read_stdlib(stdlibs)
    newest = max(max(versions) for versions in stdlib.values())
    current = {module for module, versions in stdlib.items() if newest in versions}
    namespaces = Namespaces()
    corrections = {key_of(name): (name, modules) for name, *modules in rows_of("corrections.txt")}

    popular = [*(key_of(name) for (name,) in rows_of("ranking.txt")), *corrections]
    table = {}
    for key in [*popular, *sorted(from_conda)]:
        if key in table or STUBS.fullmatch(key):
            continue
        corrected = corrections.get(key, (key, []))[1]
        modules = corrected or modules_of(key, from_pigar.get(key), from_conda.get(key), namespaces, current)
        if modules or not (NOT_A_LIBRARY.fullmatch(key.replace("-", "_")) or key in namespaces.names):
            table[key] = [] if modules == ["-"] else modules or [UNKNOWN]

    def distribution_row(key, modules):
        spelling = corrections.get(key, (key,))[0]
        listed = [] if modules == [key.replace("-", "_")] else modules or ["-"]
        return " ".join([key, *([f"={spelling}"] if spelling != key else []), *listed])

    paths = [*namespaces.names, *(module for modules in table.values() for module in modules if "." in module)]
    split_roots = {path.split(".")[0] for path in paths}
    distributions = sorted(distribution_row(key, modules) for key, modules in table.items())
    providers = sorted(
        " ".join([module, *keys])
        for module, keys in providers_of(table, set(popular)).items()
        if keys != [module.replace("_", "-")] or table[keys[0]] not in ([module], [UNKNOWN])
    )
    write_table("distributions.generated.txt", distributions)
    write_table("providers.generated.txt", providers)
    write(
        "import-names.generated.ts",
        [conda, pigar],
        constant("SPLIT_ROOTS", "Top-level modules of which some distribution provides only a part.", sorted(split_roots)),
        constant("NAMESPACES", "Packages that many distributions share.", sorted(namespaces.names)),
    )
    spans = defaultdict(list)
    reused = set(popular[:3000])
    for module, versions in sorted(stdlib.items()):
        # Python 2 had a `panel` for IRIX. Today the name means the package.
        if versions == [207] and module in reused:
            continue
        spans[min(versions), 999 if newest in versions else max(versions)].append(module)
    rows = [f"{first} {last} {' '.join(modules)}" for (first, last), modules in sorted(spans.items())]
    write("stdlib.generated.ts", [stdlibs], constant("STDLIB", "First version, last version or 999, modules.", rows))
    known = sum(modules != [UNKNOWN] for modules in table.values())
    print(f"{len(table)} distributions, {known} with known modules; {len(stdlib)} standard modules")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        if len(sys.argv) < 2:
            options = ["--no-deps", "--only-binary=:all:", "--ignore-requires-python", "--dest", temporary]
            subprocess.run([sys.executable, "-m", "pip", "download", *options, "-r", HERE / "sources.txt"], check=True)
        main(Path(sys.argv[1] if len(sys.argv) > 1 else temporary), temporary)
