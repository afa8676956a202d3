//! A progress bar that appears only on a terminal, and only once the wait is noticeable.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(300);

pub struct Progress {
    bar: ProgressBar,
    activity: &'static str,
}

impl Progress {
    pub fn new(activity: &'static str, total_bytes: Option<u64>) -> Self {
        let bar = ProgressBar::with_draw_target(total_bytes, ProgressDrawTarget::hidden());
        Self { bar: bar.with_finish(ProgressFinish::AndClear), activity }
    }

    pub fn reach(&self, bytes: usize) {
        if self.bar.is_hidden() && self.bar.elapsed() > PATIENCE {
            self.show();
        }
        self.bar.set_position(bytes as u64);
    }

    fn show(&self) {
        let gauge = match self.bar.length() {
            Some(_) => "{wide_bar} {bytes} of {total_bytes}",
            None => "{bytes}",
        };
        if let Ok(style) = ProgressStyle::with_template(&format!("{} {gauge}", self.activity)) {
            self.bar.set_style(style);
        }
        self.bar.set_draw_target(ProgressDrawTarget::stderr());
    }
}
