//! The pictures, read back from their paths.

use crate::run::{Folder, NACA_2412, RADIOCHEMICAL, assert_close, run};

fn plot(data: &str, arguments: &str) -> String {
    run(data, &format!("{arguments} --plot - -o /dev/null")).text().to_owned()
}

/// The lines or markers of one class in a panel, each as its points in pixels.
fn drawn(svg: &str, panel: &str, class: &str) -> Vec<Vec<[f64; 2]>> {
    let group = svg.split(&format!("url(#{panel})")).nth(1).unwrap().split("</g>").next().unwrap();
    let Some((_, element)) = group.split_once(&format!("class=\"{class}\"")) else { return vec![] };
    let path = element.split(" d=\"").nth(1).unwrap().split('"').next().unwrap();
    let points = |line: &str| {
        let words = line.split('m').next().unwrap().split_whitespace();
        words.map(|word| word.parse().unwrap()).collect::<Vec<f64>>().as_chunks().0.to_vec()
    };
    path.split('M').skip(1).map(points).collect()
}

/// The natural spline is 1.6 - 2(t - 1) in f″ from 1 to 2, and bent to the end.
#[test]
fn wrong_way_stretches_are_marked_where_they_are() {
    let svg = plot("0 0\n1 0\n2 1\n3 2\n", "fit in");
    let data = drawn(&svg, "upper", "data").concat();
    for panel in ["upper", "lower"] {
        let marks = drawn(&svg, panel, "wrong-way").concat();
        assert_close(&[marks[0][0], marks[marks.len() - 1][0]], &[data[1][0], data[3][0]], 0.11);
        assert_eq!([drawn(&svg, panel, "fit").len(), drawn(&svg, panel, "natural").len()], [1, 1]);
    }
    assert!(drawn(&plot("0 0\n1 1\n2 4\n", "fit in"), "upper", "wrong-way").is_empty());
}

#[test]
fn axes_are_named_and_their_ticks_stand_at_their_values() {
    let svg = plot("time (s),lift (N)\n0,0\n5,40\n10,50\n", "fit in");
    for name in ["time (s)", "lift (N)", "second derivative"] {
        assert!(svg.contains(&format!(">{name}</text>")));
    }
    let [x, y] = drawn(&svg, "upper", "data")[2][0];
    assert!(
        svg.lines().any(|line| line.contains(&format!("x=\"{x:.1}\"")) && line.contains(">10<"))
    );
    assert!(svg.contains(&format!("y=\"{:.1}\" text-anchor=\"end\">50<", y + 4.5)));
}

#[test]
fn bounds_and_added_knots_are_drawn() {
    let svg = plot(RADIOCHEMICAL, "fit in -m strip --lower 0 --upper 1");
    let (bounds, data) = (drawn(&svg, "upper", "bound"), drawn(&svg, "upper", "data").concat());
    assert_close(&[bounds[0][0][1], bounds[1][0][1]], &[data[0][1], data[data.len() - 1][1]], 0.11);
    assert!(!drawn(&svg, "upper", "knot").is_empty());

    // The line y = t - 1 is a third of the way from 0 to 3 at the last point.
    let folder = Folder::with("1 0\n2 3\n").and("floor", "-1 -2\n5 4\n");
    let svg = folder.run("fit in -m strip --lower floor --plot - -o /dev/null").out;
    let (floor, data) =
        (drawn(&svg, "upper", "bound").concat(), drawn(&svg, "upper", "data").concat());
    let end = [data[1][0], (2.0 * data[0][1] + data[1][1]) / 3.0];
    assert_close(floor.as_flattened(), [data[0], end].as_flattened(), 0.11);
}

#[test]
fn a_curve_has_its_true_aspect() {
    for (width, height) in [(8.0, 1.0), (1.0, 1.0), (1.0, 5.0)] {
        let svg = plot(&format!("0 0\n{width} 0\n{width} {height}\n"), "curve in");
        let points = drawn(&svg, "upper", "data").concat();
        let aspect = (points[1][0] - points[0][0]) / (points[1][1] - points[2][1]);
        assert_close(&[aspect * height / width], &[1.0], 3e-3);
    }
    let svg = plot(NACA_2412, "curve in");
    assert!(svg.contains(">arc length<") && svg.contains(">curvature"));
}

#[test]
fn extreme_data_give_finite_pictures_with_distinct_ticks() {
    for data in [
        "0 5\n1 5\n",
        "0 0\n1 0\n",
        "1700000000 1e300\n1700000001 -1e300\n1700000002 1e300\n",
        "0 1e-300\n1 3e-300\n2 2e-300\n",
        "1 1\n1.0000000000000002 1.0000000000000002\n",
        "-8e307 -8e307\n8e307 8e307\n",
        "0 5e-324\n1 1e-323\n",
    ] {
        let svg = plot(data, "fit in");
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{data}");
        let upper = svg.split("<clipPath").next().unwrap().lines();
        let labels = upper.filter_map(|line| Some(line.split_once("text-anchor=\"")?.1));
        let labels: Vec<&str> = labels.collect();
        assert!(labels.len() > 4 && labels.is_sorted_by(|a, b| a != b), "{labels:?}");
    }
}

#[test]
fn the_size_of_a_picture_does_not_grow_with_the_data() {
    let size = |count: u32| {
        let data: String = (0..count).map(|i| format!("{i} {}\n", i * 7 % 5)).collect();
        plot(&data, "fit in").len()
    };
    assert!(size(100_000) < size(20_000) * 3 / 2);
}

#[test]
fn the_picture_in_the_readme_is_up_to_date() {
    let folder = Folder::with(include_str!("../../docs/data/convex.txt"));
    folder.run("fit in --plot shape.svg").text();
    assert!(folder.read("shape.svg") == include_str!("../../docs/shape.svg"), "run make picture");
    folder.run("fit in --plot shape.png").refuses_usage("plots are SVG");
}
