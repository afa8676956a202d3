#!/bin/sh
# usage: symbols.sh LIBRARY_DIRECTORY SONAME HEADER ENTRY_POINTS_OBJECT
# Both libraries export exactly the functions of the header, and the sweep calls every one.
set -eu
export LC_ALL=C

shared=$1/libminspline.so static=$1/libminspline.a
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
names() { awk 'NF > 1 { print $NF }' | sort -u; }

sed -n 's/^[a-z].*[ *]\(minspline_[a-z0-9_]*\)(.*/\1/p' "$3" | grep -v '^minspline_default_' | sort -u >"$work/header"
nm --dynamic --defined-only "$shared" | names >"$work/shared"
nm --extern-only --defined-only "$static" | names >"$work/static"
nm --undefined-only "$4" | names | grep '^minspline_' >"$work/swept"

for list in shared static swept; do diff -u "$work/header" "$work/$list"; done
readelf --dynamic "$shared" | grep -q "soname: \[$2\]"
# Threads would share a static variable that the Fortran compiler made for a wrapper.
if nm "$1/libminspline_fortran.a" | grep ' b '; then exit 1; fi
echo "$(wc -l <"$work/header") functions, all exported and swept"
