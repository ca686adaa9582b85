"""Copies of the working tree, as users get it, and programs run on them."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"


def run(*command, succeeds=True, **options):
    done = subprocess.run(
        [str(part) for part in command], capture_output=True, encoding="utf-8", timeout=300, check=False, **options
    )
    assert (done.returncode == 0) == succeeds, done.stdout + done.stderr
    return done


def copy_of_checkout(folder):
    unwanted = shutil.ignore_patterns(".*cache", ".git", ".venv", "__pycache__", "build", "dist", "*.egg-info")
    return Path(shutil.copytree(ROOT, folder, ignore=unwanted))


def repository(folder):
    """A git repository of the working tree, so that a clone has uncommitted work, and lacks what git ignores."""
    copy_of_checkout(folder)
    git = "git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.invalid"
    run(*git, "init")
    run(*git, "add", "--all")
    run(*git, "commit", "--no-gpg-sign", "--no-verify", "--message", "Test")
    return folder


def built_zip(folder, checkout=ROOT):
    return Path(run(sys.executable, checkout / "scripts/build_zip.py", folder).stdout.strip())
