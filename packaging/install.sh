#!/bin/sh
# usage: install.sh STAGE ROOT     copies a staged tree into ROOT, with a list of its files
#        install.sh --undo ROOT    removes the files on that list
set -eu

root=$2
list=$root/share/minspline/installed-files.txt

if [ "$1" = --undo ]; then
    [ -f "$list" ] || { echo "minspline is not installed in $root" >&2; exit 1; }
    while read -r file; do rm -f "$root/$file"; done <"$list"
    rm "$list"
    for own in include/minspline lib/cmake/minspline share/minspline; do
        [ ! -d "$root/$own" ] || find "$root/$own" -depth -type d -empty -delete
    done
    exit
fi

umask 022
files=$(cd "$1" && find . ! -type d | cut -c 3-)
mkdir -p "$(dirname "$list")"
touch "$list"
echo "$files" | sort -u -o "$list" "$list" -
for file in $files; do
    mkdir -p "$(dirname "$root/$file")"
    # A new file, never the old one rewritten, which a running program may have mapped.
    rm -f "$root/$file"
    if [ -L "$1/$file" ]; then
        cp -P "$1/$file" "$root/$file"
    else
        case $file in bin/* | *.so.*) mode=755 ;; *) mode=644 ;; esac
        install -m $mode "$1/$file" "$root/$file"
    fi
done
echo "Installed minspline in $root"
