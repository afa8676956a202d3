all: from_c from_fortran old old_r8 all_static

from_c: main.c
	$(CC) main.c $(shell pkg-config --cflags --libs minspline) -o $@

from_fortran: main.f90
	gfortran main.f90 $(shell pkg-config --cflags --libs minspline-fortran) -o $@

old: old.f
	gfortran old.f $(shell pkg-config --libs minspline-legacy) -o $@

old_r8: old.f
	gfortran -fdefault-real-8 old.f $(shell pkg-config --libs minspline-legacy-r8) -o $@

all_static: main.c
	$(CC) -static main.c $(shell pkg-config --static --cflags --libs minspline) -o $@
