#!/bin/sh
set -eu

gfortran old.f $(pkg-config --libs minspline-legacy) -o old

sources=$(pkg-config --variable=sourcedir minspline-legacy)
gfortran -fdefault-integer-8 -DMINSPLINE_COMMON_SIZE=200 large.f "$sources"/*.F90 $(pkg-config --libs minspline) -o large

sources=$(pkg-config --variable=sourcedir minspline-fortran)
gfortran -fdefault-integer-8 $(sed "s|^|$sources/|" "$sources/sources.txt") main.f90 $(pkg-config --libs minspline) -o own_module

cc link_names.c $(pkg-config --cflags --libs minspline-legacy-r8) -o link_names
