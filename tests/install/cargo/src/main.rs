//! The natural spline through a hat is 11/16 halfway up.

fn main() -> minspline::Result<()> {
    let fit = minspline::fit::natural(&[0.0, 1.0, 2.0], &[0.0, 1.0, 0.0], &Default::default())?;
    assert!((fit.spline.value(0.5)? - 0.6875).abs() < 1e-15);
    Ok(())
}
