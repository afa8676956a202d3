//! Planar curves, and the export of splines and curves.

mod airfoils;
mod any_points;
mod export;
mod input;
mod promises;
mod queries;
mod readers;
mod shapes;
#[path = "../support/mod.rs"]
mod support;
