//! The smoothest interpolants within bounds.
