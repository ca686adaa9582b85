"""How the scripts set up a bare machine. The installers are stand-ins that print their arguments."""

import shutil
import sys

import pytest

from support.checkout import run

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the scripts need bash")


@pytest.fixture
def bare(root, tmp_path):
    """Runs bash with nothing on the PATH but basic tools and the given stand-ins, and returns all that it printed."""
    programs = tmp_path / "bin"
    programs.mkdir()
    for name in ("bash", "dirname", "env", "grep", "mkdir", "mktemp", "rm", "xargs", "echo"):
        (programs / name).symlink_to(shutil.which(name))

    def bash(command, stand_ins=(), succeeds=True, **environment):
        bodies = {"id": "echo 0", "dpkg-query": '[ "$4" = qgis ] && echo installed'}
        for name, body in {**bodies, **{name: f'echo "RAN {name} $*"' for name in stand_ins}}.items():
            (programs / name).write_text(f"#!/bin/sh\n{body}\n")
            (programs / name).chmod(0o755)
        environment = {"PATH": str(programs), "HOME": str(tmp_path), **environment}
        return run(
            programs / "bash", "-c", f"exec 2>&1; {command}", cwd=root, env=environment, succeeds=succeeds
        ).stdout

    return bash


def test_only_missing_packages_are_installed_after_a_notice(bare):
    lines = bare(". scripts/environment.sh; ensure_debian_packages qgis xvfb xauth", ["apt-get"]).splitlines()
    assert lines[0].startswith("Installing") and lines[0].endswith(": xvfb xauth")
    assert lines[1:] == ["RAN apt-get update -q", "RAN apt-get install -qy --no-install-recommends xvfb xauth"]
    assert bare(". scripts/environment.sh; ensure_debian_packages qgis", ["apt-get"]) == ""


@pytest.mark.parametrize("program", ["micromamba", "mamba", "conda"])
def test_conda_forge_alone_is_used_after_a_notice(bare, tmp_path, program):
    notice, command = bare(". scripts/environment.sh; ensure_conda_packages scipy", [program]).splitlines()
    prefix = tmp_path / ".cache/plumbline/qgis-3.44"
    assert notice.startswith("Installing") and str(prefix) in notice
    assert command == f"RAN {program} create -y -p {prefix} --override-channels -c conda-forge qgis=3.44 scipy"


@pytest.mark.parametrize("command", ["scripts/test -q", "scripts/test --qgis 3.44", "scripts/example"])
def test_with_no_way_to_get_qgis_the_scripts_fail_and_say_why(bare, command):
    assert "needs micromamba, mamba or conda" in bare(f"bash {command}", succeeds=False)


@pytest.mark.parametrize("ci", ["", "true"])
def test_one_missing_qgis_fails_in_ci_only(bare, tmp_path, ci):
    prefix = tmp_path / ".cache/plumbline/qgis-3.44"
    (prefix / "conda-meta").mkdir(parents=True)
    for package in ("qgis", "scipy", "pytest", "pip", "setuptools", "wheel"):
        (prefix / f"conda-meta/{package}-1.json").touch()
    printed = bare("bash scripts/test -k 'a or b'", ["python3"], succeeds=not ci, CI=ci, XDG_RUNTIME_DIR=str(tmp_path))
    assert "RAN python3 -m pytest -k a or b" in printed
    assert "QGIS (debian): NOT RUN" in printed


def test_two_suites_run_side_by_side_and_each_prints_whole(bare, tmp_path):
    """Each stand-in waits for the other, so one after the other they would both fail."""
    python = tmp_path / "python"
    python.write_text(
        f"""#!{shutil.which("bash")}
        [[ $2 == pytest ]] || exit 0
        echo "begins $0"; : >"$0.started"
        until [[ -e $OTHER_A.started && -e $OTHER_B.started ]]; do ((SECONDS < 20)) || exit 9; done
        echo "ends $0"; [[ $0 != *3.9* ]]"""
    )
    programs = [tmp_path / ".cache/plumbline" / name for name in ("qgis-3.44/bin/python3", "python-3.9/bin/python")]
    for program in programs:
        program.parent.mkdir(parents=True)
        shutil.copy(python, program)
        program.chmod(0o755)
        (program.parents[1] / "conda-meta").mkdir()
        for package in ("qgis", "python", "scipy", "pytest", "pip", "setuptools", "wheel"):
            (program.parents[1] / f"conda-meta/{package}-1.json").touch()
    environment = {"OTHER_A": str(programs[0]), "OTHER_B": str(programs[1]), "XDG_RUNTIME_DIR": str(tmp_path)}
    printed = bare("bash scripts/test --qgis 3.44 --oldest", ["cmp"], succeeds=False, **environment)
    assert all(f"begins {program}\nends {program}\n" in printed for program in programs)
    assert printed.splitlines()[-2:] == ["QGIS (conda): passed", "Python 3.9: FAILED"]
