//! The `minspline` command, run as its users run it. other_programs.py has the tests that need
//! XFOIL, ezdxf, SciPy or a Fortran compiler.

mod airfoils;
mod compare;
mod curve;
mod decks;
mod files;
mod fit;
mod manual;
mod methods;
mod plots;
mod run;
mod tables;
