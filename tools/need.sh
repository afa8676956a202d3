#!/bin/sh
# usage: need.sh PACKAGE[:COMMAND]...
# Installs the Debian packages that are missing if it may, and otherwise prints the command to run.
# A package given with a command counts as present if that command is.
set -eu

missing=
for need; do
    case $need in
        *:*) command -v "${need#*:}" >/dev/null && continue ;;
        # Without dpkg there is no telling, so the build that follows has to.
        *) command -v dpkg-query >/dev/null || continue
           dpkg-query -W -f '${Status}' "$need" 2>/dev/null | grep -q 'ok installed' && continue ;;
    esac
    missing="$missing ${need%%:*}"
done
[ -n "$missing" ] || exit 0

if [ "$(id -u)" = 0 ]; then as_root=env; else as_root='sudo -n env'; fi
apt="$as_root DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600"
if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    echo "Installing$missing"
    $apt update || true
    $apt install -y --no-install-recommends $missing >/dev/null && exit 0
fi
printf 'Some packages are missing. Install them, then try again:\n\n    sudo apt-get install%s\n\n' "$missing" >&2
exit 1
