/* The default structs. They are inline, so that each carries the size that its caller was compiled with. */
static inline minspline_options minspline_default_options(void) {
  minspline_options options;
  memset(&options, 0, sizeof options);
  options.size = sizeof options;
  return options;
}

static inline minspline_curve_options minspline_default_curve_options(void) {
  minspline_curve_options options;
  memset(&options, 0, sizeof options);
  options.size = sizeof options;
  return options;
}

static inline minspline_report minspline_default_report(void) {
  minspline_report report;
  memset(&report, 0, sizeof report);
  report.size = sizeof report;
  return report;
}

static inline minspline_bound minspline_default_bound(void) {
  minspline_bound bound;
  memset(&bound, 0, sizeof bound);
  bound.size = sizeof bound;
  return bound;
}

static inline minspline_findings minspline_default_findings(void) {
  minspline_findings findings;
  memset(&findings, 0, sizeof findings);
  findings.size = sizeof findings;
  return findings;
}

#endif /* MINSPLINE_H */
