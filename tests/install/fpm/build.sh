#!/bin/sh
set -eu

mkdir modern old
mv main.f90 modern
mv old.f old
fpm build --link-flag "$(pkg-config --libs minspline)"
mv build/*/app bin
