#!/bin/sh
# usage: localise.sh RUST_ARCHIVE OUTPUT_ARCHIVE
# Makes the static library that is shipped: one object whose only global symbols are minspline_*.
#
# The archive that rustc writes has weak copies of cbrt, fmod and others that silently replace the
# host's, and its copy of Rust's runtime clashes with that of any other Rust library.
set -eu

input=$1 output=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Not nm, whose LLVM plugin may abort on the bitcode in Rust's objects.
symbols() { ${READELF:-readelf} --syms --wide "$1" 2>/dev/null; }

# The shim's functions are hidden, so they are not among these.
symbols "$input" |
    awk '$5 == "GLOBAL" && $6 == "DEFAULT" && $7 != "UND" && $8 ~ /^minspline_/ { print $8 }' >"$work/api"
[ -s "$work/api" ] || { echo "$input defines no minspline function" >&2; exit 1; }

# A section group left in the object would be merged with another library's, and unwinding would
# then follow a pointer into the copy that was dropped. The marker is for src/ffi/silence.rs.
${LD:-ld} -r --force-group-allocation --gc-sections $(sed 's/^/-u /' "$work/api") \
    --defsym=minspline_runtime_marker=minspline_in_default_state \
    --whole-archive "$input" -o "$work/minspline.o"

# What only the dropped code needed is still listed as undefined.
symbols "$work/minspline.o" | awk '$7 == "UND" && $8 { print $8 }' >"$work/undefined"
${OBJCOPY:-objcopy} --keep-global-symbols="$work/api" --strip-unneeded-symbols="$work/undefined" \
    --strip-debug --remove-section=.llvmbc --remove-section=.llvmcmd "$work/minspline.o"

rm -f "$output"
${AR:-ar} rcsD "$output" "$work/minspline.o"
