#!/bin/sh
# usage: need-python.sh DIRECTORY PACKAGE...
# Installs the Python packages that are missing into DIRECTORY, which the Makefile puts on PYTHONPATH.
set -eu

directory=$1
shift
"$(dirname "$0")/need.sh" python3:python3
missing=
for package; do
    python3 -c "import importlib.metadata as m; m.version('$package')" 2>/dev/null || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

python3 -m pip --version >/dev/null 2>&1 || "$(dirname "$0")/need.sh" python3-pip
echo "Installing$missing into $directory"
# Installing straight into the directory would replace the programs that earlier packages put in bin.
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
python3 -m pip install --quiet --disable-pip-version-check --root-user-action=ignore --target "$stage" $missing
mkdir -p "$directory"
cp -Rf "$stage/." "$directory"
