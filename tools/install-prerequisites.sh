#!/bin/sh
# Make sure that the compilers, Python's headers and venv are there. Usage: $0 PYTHON
set -eu
python=$1

if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
    echo "surfcond needs Python 3.11 or later; name one with: make PYTHON=python3.12" >&2
    exit 1
fi

missing=""
command -v gfortran >/dev/null || missing="$missing gfortran"
command -v cc >/dev/null || missing="$missing gcc"
"$python" -c 'import ensurepip' 2>/dev/null || missing="$missing python3-venv"
headers=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))')
[ -f "$headers/Python.h" ] || missing="$missing python3-dev"
[ -n "$missing" ] || exit 0

sudo=""
[ "$(id -u)" -eq 0 ] || sudo=sudo
if ! command -v apt-get >/dev/null || ! command -v "${sudo:-true}" >/dev/null; then
    cat >&2 <<END
Missing:$missing. Install that, then run make again.
  Debian, Ubuntu: apt-get install$missing
  Fedora:         dnf install gcc-gfortran python3-devel
  Arch:           pacman -S gcc-fortran
  macOS:          brew install gcc
END
    exit 1
fi

echo "Missing:$missing. Installing with apt-get."
$sudo apt-get update -qq
# shellcheck disable=SC2086
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $missing
