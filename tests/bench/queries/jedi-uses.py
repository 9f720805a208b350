"""Reads paths and names as JSON, and prints what Jedi takes each occurrence of those names to be declared by."""
import json
import os
import sys

import jedi


def home_of(declaration):
    """Nothing for a local, which may lie inside the symbol and have its name."""
    if not declaration.module_path:
        return ""
    parent = declaration.parent()
    if declaration.type in ("param", "statement") and parent.type == "function":
        # Jedi takes an assignment to an attribute for its declaration, which leaves open whose attribute it is.
        return "?" if declaration.get_line_code()[: declaration.column].endswith(".") else ""
    line = declaration.line
    if parent and parent.type == "class":
        # A property's setter is one symbol with its getter.
        if any(f"@{declaration.name}." in each for each in declaration.get_line_code(before=1).splitlines()):
            line = min(each.line for each in parent.defined_names() if each.name == declaration.name)
    return f"{os.path.relpath(declaration.module_path)}:{line}"


request = json.load(sys.stdin)
wanted = set(request["names"])
project = jedi.Project(".", added_sys_path=["src"])
rows = []
for path in request["paths"]:
    with open(path, encoding="utf-8") as file:
        text = file.read()
    if not any(name in text for name in wanted):
        continue
    script = jedi.Script(text, path=path, project=project)
    for name in script.get_names(all_scopes=True, references=True):
        if name.name not in wanted:
            continue
        try:
            found = name.goto(follow_imports=True)
        except Exception:
            found = []
        homes = [home_of(each) for each in found]
        here = f"{path}:{name.line}"
        rows += [[home, here, name.name] for home in homes or ["?"] if home != here]
json.dump(rows, sys.stdout)
