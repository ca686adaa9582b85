"""Runs the commands that the manual prints, and reads the tables of the text reports that they write."""

import re
import shlex

from support.layers import run


def run_commands(root, page, heading, folder):
    """Every `qgis_process run` under the heading. Examples are read in the checkout; other files lie in `folder`."""
    section = re.split(r"\n#+ ", (root / page).read_text(encoding="utf-8").split(f"# {heading}\n")[1])[0]
    results = []
    for name, words in re.findall(r"qgis_process run plumbline:(\w+) -- (.*)", section.replace("\\\n", " ")):
        parameters = dict(word.split("=", 1) for word in shlex.split(words))
        for key, value in parameters.items():
            if value.startswith("examples/"):
                parameters[key] = root / value
            elif re.search(r"\.[a-z]+$", value):
                parameters[key] = folder / value
        results.append(run(name, **parameters))
    assert results
    return results


def printed_table(report, *titles):
    """The rows, as dictionaries of texts, of the first table whose titles begin with these. No cell may be empty."""
    for block in report.read_text(encoding="utf-8").split("\n\n"):
        head, *body = (re.split(r" {2,}", line.strip()) for line in block.strip().splitlines() or [""])
        if tuple(head[: len(titles)]) == titles:
            return [dict(zip(head, cells)) for cells in body]
    raise AssertionError(f"No table begins with {titles}")


def numbers(table, title):
    return [float(row[title].split()[0]) for row in table]
