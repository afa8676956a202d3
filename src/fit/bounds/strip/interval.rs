//! The problem of one interval, given its end slopes (Dontchev and Kolmanovsky, equation 7).

use super::beam::{Site, Walls};
use super::corridor::Corridor;
use super::exchange::Exchange;
use super::rest::{End, Rest};
use super::wall::Panel;
use super::{Contact, Side};
use crate::Result;
use crate::fit::bounds::canvas::{Canvas, Part};
use crate::fit::bounds::chain::Response;
use crate::memory::Grow;

pub(super) struct Intervals<'a> {
    corridor: &'a Corridor<'a>,
    exchange: Exchange,
    /// Where each interval was last pinned. Empty until one is.
    sites: Vec<Vec<Site>>,
    /// How many more exchanges may fail, each at great cost, before the fit gives up.
    patience: usize,
}

enum Curve<'a> {
    Cubic,
    Resting(Rest, &'a Panel),
    /// It is the beam of the exchange. Even one that is not solved tells which way the slopes must go.
    Pinned {
        is_solved: bool,
    },
}

impl<'a> Intervals<'a> {
    pub fn new(corridor: &'a Corridor<'a>) -> Self {
        let patience = 1000 + corridor.samples().len();
        Self { corridor, exchange: Exchange::default(), sites: Vec::new(), patience }
    }

    pub fn respond(&mut self, i: usize, slopes: [f64; 2]) -> Result<Response> {
        let samples = self.corridor.samples();
        Ok(match self.solve(i, slopes)? {
            Curve::Cubic => Response::of_cubic(samples.slope(i), slopes, samples.width(i)),
            Curve::Resting(rest, panel) => rest.response(panel, slopes),
            Curve::Pinned { .. } => self.exchange.beam.response(&Walls(self.corridor.panels(i))),
        })
    }

    pub fn draw(
        &mut self,
        i: usize,
        slopes: [f64; 2],
        canvas: &mut Canvas,
        contacts: Option<&mut Vec<Contact>>,
    ) -> Result<()> {
        let samples = self.corridor.samples();
        let curve = self.solve(i, slopes)?;
        match curve {
            Curve::Cubic => {}
            Curve::Resting(rest, panel) => {
                canvas.draw(i, rest.parts(panel, self.ends(i, slopes)[0]))?
            }
            Curve::Pinned { is_solved: true } => canvas.draw(i, self.exchange.beam.parts())?,
            Curve::Pinned { is_solved: false } => {
                return Err(self.exchange.failure(i, samples.t[i]));
            }
        }
        contacts.map_or(Ok(()), |contacts| self.list_contacts(i, &curve, contacts))
    }

    fn solve(&mut self, i: usize, slopes: [f64; 2]) -> Result<Curve<'a>> {
        let (walls, ends) = (Walls(self.corridor.panels(i)), self.ends(i, slopes));
        let changes_side =
            |sites: &Vec<Site>| sites.windows(2).any(|two| two[0].side != two[1].side);
        if !self.sites.get(i).is_some_and(changes_side)
            && let Some(curve) = closed_form(&walls, ends)
        {
            return Ok(curve);
        }
        if self.sites.is_empty() {
            self.sites.try_resize(self.corridor.samples().len(), Vec::new())?;
        }
        let sites = &mut self.sites[i];
        let is_solved = self.exchange.solve(&walls, ends, sites)?;
        self.patience = self.patience.saturating_sub(usize::from(!is_solved));
        if self.patience == 0 {
            return Err(self.exchange.failure(i, self.corridor.samples().t[i]));
        }
        sites.clear();
        let mut pins = self.exchange.beam.knots.iter().filter_map(|knot| knot.site);
        pins.try_for_each(|site| sites.try_push(site)).map(|()| Curve::Pinned { is_solved })
    }

    fn ends(&self, i: usize, slopes: [f64; 2]) -> [End; 2] {
        let samples = self.corridor.samples();
        let offsets = [0.0, samples.width(i)];
        [0, 1].map(|k| End { offset: offsets[k], value: samples.y[i + k], slope: slopes[k] })
    }

    fn list_contacts(&self, i: usize, curve: &Curve, contacts: &mut Vec<Contact>) -> Result<()> {
        let (t, width) = (self.corridor.samples().t, self.corridor.samples().width(i));
        let place =
            |offset: f64| if offset < width { (t[i] + offset).min(t[i + 1]) } else { t[i + 1] };
        let mut add = |side: Side, offsets: [f64; 2]| {
            let [from, to] = offsets.map(place);
            match contacts.last_mut() {
                Some(last) if (last.interval, last.side, last.to) == (i, side, from) => {
                    *last = Contact::new(i, side, [last.from, to]);
                    Ok(())
                }
                _ if to == t[i] || from == t[i + 1] => Ok(()),
                _ => contacts.try_push(Contact::new(i, side, [from, to])),
            }
        };
        match curve {
            Curve::Cubic => Ok(()),
            Curve::Resting(rest, _) => add(rest.side, rest.contact()),
            Curve::Pinned { .. } => {
                let beam = &self.exchange.beam;
                for (part, next) in beam.parts().zip(&beam.knots[1..]) {
                    if let Some(wall) =
                        self.corridor.panels(i).iter().find(|wall| wall.carry(&part))
                    {
                        add(wall.side, [part.offset, next.offset])?;
                    }
                    next.site.map_or(Ok(()), |site| add(site.side, [site.offset; 2]))?;
                }
                Ok(())
            }
        }
    }
}

/// The curve, if it meets at most one bound and that is a single cubic. The optimum for one bound
/// that happens to clear the other is the optimum for both.
#[inline]
fn closed_form<'a>(walls: &Walls<'a>, ends: [End; 2]) -> Option<Curve<'a>> {
    let mut is_free = true;
    for wall in walls.0 {
        match wall.list {
            [] => {}
            [panel] => {
                let Some(rest) = Rest::on(panel, wall.side, ends) else { continue };
                let other = walls.0[wall.side.opposite() as usize];
                let clears = |part: &Part| {
                    part.length == 0.0 || other.breach(part, part.offset + part.length).is_none()
                };
                if other.list.is_empty() || rest.parts(panel, ends[0]).iter().all(clears) {
                    return Some(Curve::Resting(rest, panel));
                }
                is_free = false;
            }
            _ => is_free = false,
        }
    }
    is_free.then_some(Curve::Cubic)
}
