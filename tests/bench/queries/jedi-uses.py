"""Reads paths and names as JSON, and prints what Jedi takes each occurrence of those names to be declared by."""
import json
import os
import sys

import jedi


def home_of(declaration):
    """Nothing for a local, which may lie inside the symbol and have its name."""
    is_local = declaration.type in ("param", "statement") and declaration.parent().type == "function"
    if is_local or not declaration.module_path:
        return ""
    return f"{os.path.relpath(declaration.module_path)}:{declaration.line}"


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
