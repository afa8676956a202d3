//! Planar curves, and the export of splines and curves.

mod export;
mod readers;
