/* A call of each exported function on the scene `s`, writing to the results `r`. It must succeed on
 * the first scene. `make test-hosts` fails for a function that is missing here.
 *
 * Each argument is marked with what a host may put in its place: P a required pointer, O an optional
 * one, N the length of an array, D a real and I an integer. */

#define POINTS N(s->n), P(s->t), P(s->y)
#define REPORT O(&r->report)
#define TAIL O(&s->options), P(r->splines), REPORT
#define SPLINE P(s->spline)
#define CURVE P(s->curve)
#define ROWS ((minspline_strides){1, MOST_POINTS})

CUSTOM(status_text, NO_ARITHMETIC, return keep_count(r, strlen(minspline_status_text(I(3)))))
CUSTOM(version, NO_ARITHMETIC, return keep_count(r, strlen(minspline_version())))

/* Fits */
CALL(fit_natural, POINTS, TAIL)
CALL(fit_shape, POINTS, TAIL)
CALL(fit_monotone, POINTS, TAIL)
CALL(fit_positive, POINTS, TAIL)
CALL(fit_strip, POINTS, O(s->floor), NULL, TAIL)
CALL(fit_strip_levels, POINTS, D(0.0), D(INFINITY), TAIL)
CALL(fit_strip_polygons, POINTS, 0, NULL, NULL, N(s->n), P(s->t), P(s->y), TAIL)
CUSTOM(fit_strip_with_contacts, GUARDED,
       minspline_bound lower = minspline_default_bound();
       lower.kind = I(MINSPLINE_BOUND_FUNCTION), lower.tolerance = D(1e-3);
       lower.function = same_as_data, lower.data = (void *)&BELOW;
       return minspline_fit_strip_with_contacts(POINTS, O(&lower), NULL, 9, O((minspline_contact *)r->numbers),
                                                O(r->counts), TAIL))
CALL(fit_lp, POINTS, I(3), D(2.5), TAIL)
CALL(fit_lp_cone, POINTS, I(2), D(1.5), I(MINSPLINE_CONE_SHAPE), TAIL)
CALL(fit_moments, N(s->n), P(s->ramp), N(1), P(s->y), P(s->ramp), D(3.0), I(MINSPLINE_CONE_NON_NEGATIVE), P(r->a),
     O(r->b), REPORT)
CALL(fit_rational, POINTS, TAIL)
CALL(fit_rational_with, POINTS, N(1), P(s->ramp), I(0), I(MINSPLINE_CURVATURE_LARGEST), D(1.0), O(r->a), O(r->b), TAIL)
CALL(fit_free_knots, POINTS, I(2), TAIL)
CALL(fit_free_knots_with, N(s->n < 6 ? s->n : 6), P(s->t), P(s->y), I(4), I(1), N(1), P(s->ones), TAIL)
CALL(fit_quartic, N(s->n - 1), P(s->t), O(s->x), P(s->y), I(MINSPLINE_NORM_SECOND_INTEGRAL), TAIL)
CALL(fit_quartic_means, N(s->n - 1), P(s->t), P(s->y), I(MINSPLINE_NORM_SLOPE_AT_KNOTS), TAIL)
CALL(fit_quartic_with, N(s->n - 1), P(s->t), O(s->x), P(s->y), N(1), P(s->ones), O(s->ramp), NULL, TAIL)
CALL(fit_quartic_means_with, N(s->n - 1), P(s->t), P(s->y), N(1), P(s->ones), O(s->ramp), NULL, TAIL)

/* Splines */
CALL(eval, SPLINE, I(0), N(s->n), P(s->x), P(r->a))
CALL(eval_outside, SPLINE, I(1), I(MINSPLINE_OUTSIDE_PERIODIC), N(s->n), P(s->y), P(r->a), REPORT)
CUSTOM(eval_one, GUARDED_WHERE_NEEDED, return minspline_eval_one(SPLINE, I(0), D(s->x[0]), O(r->counts), P(r->a)))
CUSTOM(at, GUARDED_WHERE_NEEDED, return keep_real(r, minspline_at(O(s->spline), I(1), I(0), D(s->x[s->n / 2]))))
CALL(integral, SPLINE, D(s->x[0]), D(s->x[s->n - 1]), P(r->a), REPORT)
CALL(solve, SPLINE, D(s->y[s->n / 2]), ROOM, O(r->a), O(r->b), P(r->counts), REPORT)
CALL(extrema, SPLINE, ROOM, O(r->a), O(r->b), O(r->numbers), P(r->counts), REPORT)
CALL(check, SPLINE, POINTS, O(&s->options), P(&r->findings), O(r->numbers), REPORT)
CALL(copy, SPLINE, P(r->splines))
CALL(domain, SPLINE, P(r->a), P(r->b))
CALL(breaks, SPLINE, P(r->a))
CALL(to_pp, SPLINE, P(r->a), P(r->b))
CALL(from_pp, N(s->n - 1), I(2), P(s->t), P(s->rows), P(r->splines))
CALL(import_pp, N(s->n - 1), I(1), P(s->t), P(s->y), P(r->splines), REPORT)
CALL(to_cubic, SPLINE, D(1e-4), P(r->splines), REPORT)
CALL(to_bezier, SPLINE, P(r->a), P(r->b), REPORT)
CALL(to_bspline, SPLINE, ROOM, O(r->a), O(r->numbers + 1), O(r->b), O(r->c), P(r->numbers), P(r->counts),
     P(r->counts + 1), REPORT)
CUSTOM(piece_count, NO_ARITHMETIC, return keep_count(r, minspline_piece_count(O(s->spline))))
CUSTOM(order, NO_ARITHMETIC, return keep_count(r, (size_t)minspline_order(O(s->spline))))
CUSTOM(free, NO_ARITHMETIC, return minspline_free(NULL), 0)
CUSTOM(block_length, NO_ARITHMETIC, return keep_count(r, minspline_block_length(O(s->spline))))
CUSTOM(block_move, NO_ARITHMETIC, return minspline_block_move(NULL, O(r->a)), 0)

/* Refits and batches */
#define WITH_WORKSPACE(name, ...) \
    CUSTOM(name, GUARDED, int made = minspline_workspace_new(&r->workspace); \
           return made != 0 ? made : minspline_##name(__VA_ARGS__))
#define BATCH N(LINES), N(s->n), P(s->t), SHARED, P(s->y), SHARED, O(&s->options), O(r->workspace), P(r->splines)
CALL(workspace_new, P(&r->workspace))
CUSTOM(workspace_free, NO_ARITHMETIC, return minspline_workspace_free(NULL), 0)
WITH_WORKSPACE(refit_natural, POINTS, O(&s->options), P(r->workspace), P(r->splines), REPORT)
WITH_WORKSPACE(refit_shape, POINTS, O(&s->options), P(r->workspace), P(r->splines), REPORT)
CALL(fit_natural_batch, BATCH, O(r->numbers), REPORT)
WITH_WORKSPACE(fit_shape_batch, BATCH, O(r->numbers), REPORT)
CALL(eval_batch, N(LINES), P(s->splines), I(0), I(0), N(s->n), P(s->x), SHARED, P(r->a), ROWS, I(1), O(r->numbers),
     REPORT)
CALL(solve_tridiagonal, N(1), N(s->n), P(s->t), ROWS, P(s->y), ROWS, P(s->x), ROWS, P(r->y), ROWS, I(1),
     O(r->numbers), REPORT)

/* Planar curves */
CALL(fit_curve, POINTS, O(&s->curve_options), P(&r->curve), REPORT)
CALL(curve_copy, CURVE, P(&r->curve))
CALL(curve_eval, CURVE, N(s->n), P(s->x), O(r->a), O(r->a + MOST_POINTS), O(r->b), O(r->b + 2 * MOST_POINTS), O(r->c),
     REPORT)
CALL(curve_lengths_at, CURVE, N(s->n), P(s->x), P(r->a), REPORT)
CALL(curve_parameters_at, CURVE, N(s->n), P(s->x), P(r->a), REPORT)
CALL(curve_nearest, CURVE, N(s->n), P(s->x), P(s->y), O(r->a), O(r->b), REPORT)
CALL(curve_resample, CURVE, I(MINSPLINE_SPACING_CURVATURE), I(1), D(0.0), D(minspline_curve_end(s->curve)), N(40),
     P(r->a), REPORT)
CUSTOM(curve_to_bezier, GUARDED,
       if (8 * minspline_curve_piece_count(s->curve) > 2 * ROOM) return MINSPLINE_STATUS_TOO_LARGE;
       return minspline_curve_to_bezier(CURVE, P(r->a), P(r->b), REPORT))
CALL(curve_to_bspline, CURVE, ROOM / 2, O(r->a), O(r->numbers + 1), O(r->b), P(r->numbers), P(r->counts),
     P(r->counts + 1), REPORT)
CUSTOM(curve_point_parameters, NO_ARITHMETIC,
       return keep_count(r, minspline_curve_point_parameters(O(s->curve), ROOM, O(r->a))))
CUSTOM(curve_corners, NO_ARITHMETIC, return keep_count(r, minspline_curve_corners(O(s->curve), 99, O(r->counts))))
CUSTOM(curve_piece_count, NO_ARITHMETIC, return keep_count(r, minspline_curve_piece_count(O(s->curve))))
CUSTOM(curve_end, NO_ARITHMETIC, return keep_real(r, minspline_curve_end(O(s->curve))))
CUSTOM(curve_length, NO_ARITHMETIC, return keep_real(r, minspline_curve_length(O(s->curve))))
CUSTOM(curve_free, NO_ARITHMETIC, return minspline_curve_free(NULL), 0)

/* The twins of the 1985 routines, with y as the slope changes and every interval convex */
#define INNER (s->n < 2 ? 0 : s->n - 2)
#define COMMON P(s->y), P(s->ones)
CUSTOM(legacy_zero, GUARDED, r->numbers[0] = 25;
       return minspline_legacy_zero(P(r->y), P(s->t + 1), N(INNER), P(r->numbers), D(EPSILON), P(r->numbers + 1),
                                    D(s->t[0]), D(s->t[s->n - 1]), COMMON, O(r->a), REPORT))
CALL(legacy_comput, P(s->y), P(r->a), N(INNER), P(s->t + 1), D(s->t[0]), D(s->t[s->n - 1]), COMMON, REPORT)
CALL(legacy_poly, P(s->y), P(s->t), P(r->a), N(s->n), P(s->y), P(r->counts), P(r->b), COMMON, REPORT)
CUSTOM(legacy_trid, GUARDED, memcpy(r->counts, s->y, sizeof s->y);
       return minspline_legacy_trid(P(r->t), P(r->y), P(s->x), P((double *)r->counts), N(s->n), REPORT))
CALL(legacy_datafl, P(s->t), P(s->rows), N(s->n / 2), N(20), I(1), P(r->a), P(r->b), REPORT)

/* The bodies of the 1985 routines. They have a message and no status. */
#define F77(name, ...)                                                                        \
    CUSTOM(name, GUARDED, minspline_f77_caller caller = {8, 4, MOST_POINTS, 0, 0, ""};        \
           int sizes[] = {(int)INNER, (int)s->n, (int)s->n / 2}, *numbers = r->numbers;       \
           numbers[0] = 25, memcpy(r->counts, s->y, sizeof s->y);                             \
           minspline_##name(__VA_ARGS__, &caller);                                            \
           if (strstr(caller.message, "memory")) return MINSPLINE_STATUS_OUT_OF_MEMORY;       \
           return caller.message_length > 0 && !caller.is_warning ? MINSPLINE_STATUS_BAD_ARGUMENT : 0)
F77(f77_zero, r->y, s->t + 1, sizes, numbers, &EPSILON, numbers + 1, s->t, s->t + s->n - 1, s->y, s->ones, ignore_step)
F77(f77_comput, s->y, r->a, sizes, s->t + 1, s->t, s->t + s->n - 1, s->y, s->ones)
F77(f77_poly, s->y, s->t, r->a, sizes + 1, s->y, numbers, r->b, s->y, s->ones)
F77(f77_trid, r->t, r->y, s->x, r->counts, sizes + 1)
F77(f77_datafl, s->t, s->rows, sizes + 2, numbers, s->ones, ignore_sample)
