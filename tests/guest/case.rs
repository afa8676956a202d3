//! A fit to try, made from a seed.

use minspline::{Bend, Ends, Fit, Options, Result, fit};

use crate::families::{WORSE, worse};
use crate::support::{FAMILIES, Random, family};

#[derive(Clone, Debug)]
pub struct Case {
    pub family: &'static str,
    pub t: Vec<f64>,
    pub y: Vec<f64>,
    pub keeps_shape: bool,
    pub ends: Ends,
    pub bends: Option<Vec<Bend>>,
    pub y_tolerance: f64,
}

impl Case {
    /// The shape fit with default options.
    pub fn new(t: &[f64], y: &[f64]) -> Self {
        let (t, y) = (t.to_vec(), y.to_vec());
        let (ends, bends) = (Ends::Natural, None);
        Self { family: "given", t, y, keeps_shape: true, ends, bends, y_tolerance: 0.0 }
    }

    /// Mostly short, as faults are then easy to read, and now and then longer than the stretch that
    /// the solver works on at once.
    pub fn from_seed(seed: u64) -> Self {
        let random = &mut Random(seed);
        let most = if random.below(64) == 0 { 2500 } else { random.pick(&[6, 12, 40, 40, 150]) };
        let mut case = Self::of_length(2 + random.below(most), random);
        case.keeps_shape = random.below(6) != 0;
        case.choose_ends(random);
        if case.keeps_shape && random.below(5) == 0 {
            case.choose_bends(random);
        }
        if case.keeps_shape && random.below(10) == 0 {
            case.y_tolerance = random.spread(8.0);
        }
        case
    }

    /// The shape fit with default options, on `n` points of any family.
    pub fn of_length(n: usize, random: &mut Random) -> Self {
        let index = random.below(FAMILIES.len() + WORSE.len());
        let name = FAMILIES.iter().chain(&WORSE).nth(index).unwrap();
        let (mut t, mut y) = if index < FAMILIES.len() { family } else { worse }(name, n, random);
        if random.below(4) == 0 {
            y.iter_mut().for_each(|y| *y = -*y);
        }
        if random.below(4) == 0 {
            (t, y) = reflect(&t, &y);
        }
        Self { family: name, ..Self::new(&t, &y) }
    }

    fn choose_ends(&mut self, random: &mut Random) {
        let last = self.t.len() - 1;
        let [left, right] = [0, last - 1].map(|i| {
            let near = self.chord(i) * (1.0 + random.spread(12.0) * random.pick(&[1.0, -1.0]));
            let any = random.uniform(-9.0, 9.0);
            random.pick(&[None, Some(0.0), Some(self.chord(i)), Some(near), Some(any)])
        });
        let natural = Ends::Natural;
        self.ends = random.pick(&[natural, natural, Ends::Slopes(left, right), Ends::Periodic]);
        if self.ends == Ends::Periodic {
            self.y[last] = self.y[0];
        }
    }

    /// A few choices among the data's own, as many would seldom leave a solution.
    fn choose_bends(&mut self, random: &mut Random) {
        let count = self.t.len() - 1;
        let mut bends: Vec<_> =
            (0..count).map(|_| random.pick(&[Bend::AsData, Bend::AsData, Bend::Free])).collect();
        for _ in 0..random.below(6) {
            bends[random.below(count)] =
                random.pick(&[Bend::Convex, Bend::Concave, Bend::Straight]);
        }
        self.bends = Some(bends);
    }

    pub fn chord(&self, i: usize) -> f64 {
        (self.y[i + 1] - self.y[i]) / (self.t[i + 1] - self.t[i])
    }

    pub fn options(&self) -> Options<'_> {
        let options = Options::new().ends(self.ends).y_tolerance(self.y_tolerance);
        self.bends.as_ref().map_or(options, |bends| options.bends(bends))
    }

    pub fn fit(&self) -> Result<Fit> {
        self.fit_with(&self.options())
    }

    pub fn fit_with(&self, options: &Options) -> Result<Fit> {
        (if self.keeps_shape { fit::shape } else { fit::natural })(&self.t, &self.y, options)
    }

    /// The same problem with t running the other way.
    pub fn mirrored(&self) -> Self {
        let (t, y) = reflect(&self.t, &self.y);
        let ends = match self.ends {
            Ends::Slopes(left, right) => Ends::Slopes(right.map(|s| -s), left.map(|s| -s)),
            ends => ends,
        };
        let bends = self.bends.as_ref().map(|bends| bends.iter().rev().copied().collect());
        Self { t, y, ends, bends, ..*self }
    }

    /// The same problem with t and y multiplied by 2 to these powers.
    pub fn scaled(&self, [in_t, in_y]: [i32; 2]) -> Self {
        let all = |values: &[f64], power| values.iter().map(|&v| times_two_to(v, power)).collect();
        let slope = |slope: Option<f64>| slope.map(|slope| times_two_to(slope, in_y - in_t));
        let ends = match self.ends {
            Ends::Slopes(left, right) => Ends::Slopes(slope(left), slope(right)),
            ends => ends,
        };
        let y_tolerance = times_two_to(self.y_tolerance, in_y);
        Self { t: all(&self.t, in_t), y: all(&self.y, in_y), ends, y_tolerance, ..self.clone() }
    }
}

pub fn times_two_to(value: f64, power: i32) -> f64 {
    (0..5).fold(value, |value, part| value * 2_f64.powi((power + part).div_euclid(5)))
}

fn reflect(t: &[f64], y: &[f64]) -> (Vec<f64>, Vec<f64>) {
    (t.iter().rev().map(|t| -t).collect(), y.iter().rev().copied().collect())
}
