"""Working copies: a student's branch for a lab, and a copy of the project with no solutions."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from catalog import ROOT, Lab, LabError


def git(folder: Path, *arguments: str | Path) -> str:
    done = subprocess.run(["git", "-C", folder, *arguments], capture_output=True, text=True,
                          check=False)
    if done.returncode != 0:
        raise LabError(f"git failed: {(done.stderr or done.stdout).strip()}")
    return done.stdout


def project_files() -> list[Path]:
    """What is committed or about to be. Outside a repository, all that .gitignore lets through."""
    if (ROOT / ".git").exists():
        names = git(ROOT, "ls-files", "-z")
    else:
        with tempfile.TemporaryDirectory() as empty:
            git(ROOT, "init", "--quiet", "--bare", empty)
            names = git(ROOT, f"--git-dir={empty}", "--work-tree=.", "ls-files", "-z", "--others",
                        "--exclude-standard")
    return [Path(name) for name in names.split("\0") if (ROOT / name).is_file()]


def export(target: Path) -> None:
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise LabError(f"{target} is there already; name a new or an empty folder")
    for name in project_files():
        if name.parts[0] != "labs" or "solution" not in name.parts:
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, target / name)
    git(target, "init", "--quiet", "--initial-branch=main")
    git(target, "add", "--all")
    git(target, "-c", "user.name=tric", "-c", "user.email=", "-c", "commit.gpgsign=false",
        "commit", "--quiet", "--message=The starting point of the labs")


def switch_to_branch(lab: Lab) -> str:
    branch = f"lab-{lab.number}"
    if git(ROOT, "branch", "--show-current").strip() == branch:
        return f"You are on the branch {branch} already."
    if git(ROOT, "status", "--porcelain").strip():
        raise LabError("there is work here that is not committed. Each lab starts from main, so "
                       "first run: git add -A && git commit -m 'My work'")
    branches = git(ROOT, "branch", "--format=%(refname:short)").split()
    if branch in branches:
        git(ROOT, "switch", branch)
        return f"You are back on the branch {branch}."
    git(ROOT, "switch", "--create", branch, "main" if "main" in branches else "HEAD")
    return f"You are on a new branch, {branch}."


def start(lab: Lab) -> list[str]:
    """Gives what to tell the student."""
    said = [switch_to_branch(lab) if (ROOT / ".git").exists() else
            "This is no git repository, so use a fresh copy of it for each lab."]
    for starter in sorted((lab.folder / "start").rglob("*")):
        name = starter.relative_to(lab.folder / "start")
        if starter.is_file() and not (ROOT / name).exists():
            (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(starter, ROOT / name)
            said.append(f"Added {name}.")
    return [*said, f"Read {(lab.folder / 'README.md').relative_to(ROOT)}, and see how far you are "
                   f"with `scripts/lab check {lab.number}`."]
