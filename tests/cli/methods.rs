//! Every method and setting is reached. The library's own tests judge the curves in depth.

use crate::run::{Folder, RADIOCHEMICAL, assert_close, run};

/// Positive data through which the natural spline dips below zero.
const DIP: &str = "0 4\n1 0.1\n2 0.1\n3 0.1\n4 4\n";

fn range(values: &[f64]) -> [f64; 2] {
    [f64::min, f64::max].map(|pick| values.iter().copied().reduce(pick).unwrap())
}

fn values(data: &str, flags: &str) -> Vec<f64> {
    run(data, &format!("fit in {flags}")).column(1)
}

fn rises(values: &[f64]) -> bool {
    values.is_sorted_by(|a, b| *a <= b + 1e-15)
}

/// Irvine's example: with slope changes 1 and 0, f″ is 3t up to 1 and 0 after it.
#[test]
fn shape_is_the_default() {
    let data = "0 0\n1 0\n2 1\n3 2\n";
    for flags in ["", "-m shape", "--iteration gauss-seidel", "-m lp --cone shape"] {
        let second = values(data, &format!("-n 7 -d 2 {flags}"));
        assert_close(&second, &[0.0, 1.5, 0.0, 0.0, 0.0, 0.0, 0.0], 1e-12);
    }
    assert_close(&values(data, "--bends ???"), &values(data, "-m natural"), 1e-14);
    run(data, "fit in --bends -+").refuses_data("bends has length 2, not 3");
}

#[test]
fn ends_are_passed_on() {
    let cubic = "0 0\n1 1\n2 8\n";
    assert_close(
        &values(cubic, "-m natural --left-slope 0 --right-slope 12 -n 5 -d 3"),
        &[6.0; 5],
        1e-13,
    );
    assert_close(&values(cubic, "--left-slope -1 -n 2 -d 1")[..1], &[-1.0], 1e-13);
    assert_close(&values("0 0\n1 1\n2 0\n", "--periodic -n 3 -d 1"), &[0.0; 3], 1e-14);
    run(cubic, "fit in --periodic").refuses_data("y (line 3) = 8.0 to equal y (line 1) = 0.0");
}

#[test]
fn a_tolerance_straightens_rounded_data() {
    let thirds = "0 0\n1 0.333\n2 0.667\n3 1\n";
    assert!(range(&values(thirds, "-d 2"))[1] > 1e-3);
    for flags in ["--y-tolerance 5e-4", "--relative-tolerance 2e-3"] {
        assert_eq!(range(&values(thirds, &format!("-d 2 {flags}"))), [0.0; 2]);
    }
}

#[test]
fn monotone_fits_never_fall() {
    assert!(!rises(&values(RADIOCHEMICAL, "-m natural")));
    assert!(rises(&values(RADIOCHEMICAL, "-m monotone")));
    let steps = "0 0\n1 5\n2 5.1\n3 10\n";
    assert!(!rises(&values(steps, "")) && rises(&values(steps, "--monotone")));
}

#[test]
fn positive_fits_are_never_negative() {
    assert!(range(&values(DIP, "-m natural"))[0] < -0.1);
    for flags in ["positive", "rational", "rational --tension local", "rational --least-peak"] {
        assert!(range(&values(DIP, &format!("-m {flags}")))[0] >= 0.0, "{flags}");
    }
    run("t y\n0 1\n1 -1\n", "fit in -m positive").refuses_data("y (line 3) = -1.0");
}

#[test]
fn a_strip_is_a_number_or_a_file() {
    let [least, most] = range(&values(RADIOCHEMICAL, "-m strip --lower -1e-4 --upper 1"));
    assert!((-1e-4..=0.0).contains(&least) && (0.99999..=1.0).contains(&most));

    let folder = Folder::with(DIP).and("floor", "0 -0.1\n4 0.1\n").and("short", "0 0\n3 0\n");
    let rows = folder.run("fit in -m strip --lower floor -n 4001").rows();
    let gaps: Vec<f64> = rows.iter().map(|row| row[1] - (0.05 * row[0] - 0.1)).collect();
    assert_close(&range(&gaps)[..1], &[0.0], 1e-6);
    folder.run("fit in -m strip --lower short").refuses_data("does not reach t (line 5)");
    folder.run("fit in -m strip").refuses_usage("needs --lower or --upper");
}

/// With one slope change of 1 at t = 1, f″ is (q + 1)/2 times the hat to the power q - 1.
#[test]
fn lp_takes_its_derivative_exponent_and_cone() {
    let data = "0 0\n1 0\n2 1\n";
    assert_close(&values(data, "-m lp -p 3 -d 2 -n 9")[1..2], &[1.25 * 0.25_f64.sqrt()], 1e-13);
    assert_close(&values(data, "-m lp -p inf -d 2 -n 4"), &[1.0; 4], 1e-9);
    assert_close(&values(data, "-m lp -k 3 -n 5"), &[0.0, -0.125, 0.0, 0.375, 1.0], 1e-14);
    run(data, "fit in -m lp --cone non-positive").refuses_data("the cone forbids");
    run(data, "fit in -m lp -p 1").refuses_usage("p = 1");
}

/// Schmidt and Heß, section 7: through 0, 1, 3, 1, 0 the least whole r is 2.
#[test]
fn rational_takes_its_settings() {
    let peak = "0 0\n1 1\n2 3\n3 1\n4 0\n";
    assert_close(&values(peak, "-m rational -d 1")[..1], &[0.858628], 1e-6);
    assert_eq!(values(peak, "-m rational --tension 2"), values(peak, "-m rational"));
    run(peak, "fit in -m rational --tension 1").refuses_data("with the given r");
    run(peak, "fit in -m rational --convex").refuses_data("for no r");
    let half = run("0 2\n1 1\n2 0.5\n", "fit in -m rational --symmetric -n 5").rows();
    assert_close(&half.concat(), &[-2.0, 0.5, -1.0, 1.0, 0.0, 2.0, 1.0, 1.0, 2.0, 0.5], 1e-14);
}

#[test]
fn free_knots_finds_the_knot_of_a_truncated_power() {
    for order in [3, 4] {
        let power = |t: f64| (t - 2.25).max(0.0).powi(order - 1);
        let data: String = (0..order + 2).map(|t| format!("{t} {}\n", power(t.into()))).collect();
        for flags in [String::new(), format!("--order {order}")] {
            let starts =
                run(&data, &format!("fit in -m free-knots --coefficients {flags}")).column(0);
            assert_close(&starts, &[0.0, 2.25], 1e-9);
        }
    }
}

/// A parabola has no third derivative, so it is the least in that norm.
#[test]
fn quartics_take_values_or_means_in_cells() {
    let squares = [0.0, 4.0, 16.0, 36.0];
    assert_close(&values("1 1\n3 9\n5 25\n", "-m quartic --norm third -n 4"), &squares, 1e-11);

    let means = "0 3\n3 16.333333333333332\n5 30.333333333333332\n";
    let folder = Folder::with(means).and("edges", "0\n3\n5\n6\n").and("few", "0\n3\n");
    let folder = folder.and("off", "1\n3\n5\n6\n");
    let outcome = folder.run("fit in -m quartic-means --edges edges --norm third -n 4");
    assert_close(&outcome.column(1), &squares, 1e-11);
    folder.run("fit in -m quartic --edges few").refuses_data("2 edges for 3 points");
    folder.run("fit in -m quartic --edges off").refuses_data("misses t = 0.0 on line 1");
}

#[test]
fn a_setting_of_another_method_is_bad_usage() {
    run(DIP, "fit in --lower 0").refuses_usage("--lower is for --method strip, not shape");
    run(DIP, "fit in -m natural --monotone").refuses_usage("the natural fit does not take");
    run(DIP, "fit in -m spline").refuses_usage("possible values");
}
