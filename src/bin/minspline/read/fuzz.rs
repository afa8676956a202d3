//! The readers on generated files. `PROPTEST_CASES` lengthens the search.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::points::Ordering;
use super::*;

const SCRAPS: &[&str] = &[
    "0",
    "1",
    "2",
    "3",
    "12",
    "1.5",
    "-.25",
    "1,5",
    "1,234",
    "1.234,5",
    "1e308",
    "1e999",
    "1D-3",
    "1.0-100",
    "2*",
    "3*0.5",
    "99999999999999999999",
    "(0.1)",
    "......",
    "NaN",
    "#N/A",
    "−1",
    "１",
    "t",
    "y (m)",
    "é",
    " ",
    " ",
    "  ",
    "\t",
    ",",
    ",",
    ";",
    "\"",
    "/",
    "#",
    "!",
    "-",
    "e",
    "\u{a0}",
    "\n",
    "\n",
    "\n",
    "\n",
    "\r\n",
    "\r",
    "\n\n",
    "\x1a",
    "\u{feff}",
    "\u{85}",
];

fn scraps(most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(SCRAPS), 0..most).prop_map(|scraps| scraps.concat())
}

fn read<const N: usize>(bytes: &[u8], airfoil: bool, notes: &mut Notes) -> Result<Table<N>> {
    let text = source::decode(bytes.to_vec(), None, notes)?;
    let request = Request { reading: &Reading::default(), columns: [None; N], airfoil };
    let table = parse(&text, request, notes)?;
    assert!(table.rows.as_flattened().iter().all(|value| value.is_finite()));
    assert_eq!(table.rows.len(), table.lines.len());
    Ok(table)
}

fn read_every_way(bytes: &[u8]) {
    let notes = &mut Notes::default();
    let _ = read::<1>(bytes, false, notes);
    if let Ok(mut table) = read(bytes, false, notes)
        && Ordering::default().apply(&mut table, notes).is_ok()
    {
        assert!(table.rows.is_sorted_by(|a, b| a[0] < b[0]));
    }
    if let Ok(mut table) = read(bytes, true, notes)
        && outline::arrange(&mut table, None, false, notes).is_ok()
    {
        assert!(table.rows.is_sorted_by(|a, b| a != b));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1985),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_file_gives_finite_rows_or_an_error(
        text in scraps(40),
        bytes in prop::collection::vec(any::<u8>(), 0..40),
    ) {
        read_every_way(text.as_bytes());
        read_every_way(&bytes);
    }

    #[test]
    fn a_clean_row_among_scraps_is_read_rightly_or_mentioned(
        separator in select(&[" ", "\t", ",", ";"][..]),
        gaps in prop::collection::vec(prop::option::weighted(0.3, scraps(5)), 2..7),
        airfoil: bool,
    ) {
        let row = |i: usize| [100.5 + i as f64, -7.25 * (i + 1) as f64];
        let clean = |i| row(i).map(|value| value.to_string()).join(separator);
        let text: String = (gaps.iter().enumerate())
            .flat_map(|(i, gap)| gap.iter().cloned().chain([clean(i)]))
            .flat_map(|line| [line, "\n".into()])
            .collect();
        let mut notes = Notes::default();
        let Ok(table) = read::<2>(text.as_bytes(), airfoil, &mut notes) else { return Ok(()) };
        let decoded = source::decode(text.clone().into_bytes(), None, &mut notes).unwrap();
        let progress = Progress::new("", None);
        for i in 0..gaps.len() {
            let line = Lines::new(&decoded, &progress).find(|line| line.text == clean(i)).unwrap();
            prop_assert!(table.rows.contains(&row(i)) || notes.mention(line.number), "{text:?}");
        }
    }
}
