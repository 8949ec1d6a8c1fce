"""Prints, as one line of JSON a file, the imports that CPython's own parser finds. Runs on Python 2.7 and 3.

Usage: imports.py LIMIT [FOLDER...]

Without a folder it reads the standard library. LIMIT spreads that many files over the whole list; 0 takes them all.
"""

import ast
import json
import os
import sys
import warnings

TRIES = tuple(getattr(ast, name) for name in ("Try", "TryStar", "TryExcept") if hasattr(ast, name))
FUNCTIONS = tuple(getattr(ast, name) for name in ("FunctionDef", "AsyncFunctionDef") if hasattr(ast, name))


def catches_import_error(node):
    caught = [part for handler in node.handlers if handler.type for part in ast.walk(handler.type)]
    return any(getattr(part, "id", None) in ("ImportError", "ModuleNotFoundError") for part in caught)


def imports_in(node, place, guarded):
    """Rows of line, dotted path, names, place (top, block or function) and whether ImportError is caught."""
    for field in ("body", "handlers", "cases", "orelse", "finalbody"):
        children = getattr(node, field, None)
        is_guarded = guarded or (field == "body" and isinstance(node, TRIES) and catches_import_error(node))
        for child in children if isinstance(children, list) else []:
            if isinstance(child, ast.Import):
                for alias in child.names:
                    yield [child.lineno, alias.name, [], place, is_guarded]
            elif isinstance(child, ast.ImportFrom):
                path = "." * (child.level or 0) + (child.module or "")
                yield [child.lineno, path, [alias.name for alias in child.names], place, is_guarded]
            else:
                inner = "function" if place == "function" or isinstance(child, FUNCTIONS) else "block"
                for row in imports_in(child, inner, is_guarded):
                    yield row


def files_in(folders, skipped):
    for folder in folders:
        for parent, children, names in os.walk(folder):
            children[:] = sorted(name for name in children if name != skipped)
            for name in sorted(names):
                if name.endswith((".py", ".pyi")):
                    yield os.path.join(parent, name)


def main(limit, folders):
    warnings.simplefilter("ignore")
    files = list(files_in(folders, None) if folders else files_in([os.path.dirname(os.__file__)], "site-packages"))
    for path in files[:: max(1, len(files) // limit) if limit else 1]:
        try:
            with open(path, "rb") as source:
                rows = list(imports_in(ast.parse(source.read()), "top", False))
        except (SyntaxError, ValueError, TypeError, RuntimeError, MemoryError, EnvironmentError):
            rows = None
        print(json.dumps({"path": path, "rows": rows}))


main(int(sys.argv[1]), sys.argv[2:])
