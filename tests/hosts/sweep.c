#define _GNU_SOURCE
#include "sweep.h"

#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char *current_call = "", *current_scene = "";
static long calls, failures;

void require(int holds, const char *format, ...) {
    if (holds) return;
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "minspline_%s on %s", current_call, current_scene);
    if (spoil.kind != NOTHING)
        fprintf(stderr, ", spoiling argument %d of kind %d", spoil.position, (int)spoil.kind);
    fputs(": ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\n", stderr);
    va_end(arguments);
    failures++;
}

void require_same(outcome got, outcome plain, const char *conditions) {
    require(got.status == plain.status && got.digest == plain.digest, "%s, the result differs (status %d for %d)",
            conditions, got.status, plain.status);
}

static void on_fatal_signal(int number) {
    require(0, "%s", strsignal(number));
    _exit(1);
}

static uint64_t mix(uint64_t digest, const void *bytes, size_t size) {
    for (size_t at = 0; at + sizeof digest <= size; at += sizeof digest) {
        uint64_t word;
        memcpy(&word, (const char *)bytes + at, sizeof word);
        digest = (digest << 7 | digest >> 57) + word;
    }
    return digest * 0x9e3779b97f4a7c15;
}

static uint64_t mix_reals(uint64_t digest, const double *values, size_t count, int status) {
    int has_nan = 0;
    for (size_t i = 0; i < count; i++) has_nan |= isnan(values[i]);
    require(status != MINSPLINE_STATUS_OK || !has_nan, "NaN with success");
    return mix(digest, values, count * sizeof *values);
}

/* A spline or a curve is judged by its values at a few places. */
static uint64_t mix_objects(uint64_t digest, const results *r, int status) {
    enum { PLACES = 16 };
    double x[PLACES], values[2 * PLACES], first, last;
    for (size_t line = 0; line < LINES; line++) {
        if (minspline_domain(r->splines[line], &first, &last) != MINSPLINE_STATUS_OK) continue;
        for (int i = 0; i < PLACES; i++) x[i] = first + (last / PLACES - first / PLACES) * (i * 0.5) * 2;
        int evaluated = minspline_eval(r->splines[line], 0, PLACES, x, values);
        digest = mix_reals(digest, values, PLACES, status | evaluated);
    }
    if (!r->curve) return digest;
    for (int i = 0; i < PLACES; i++) x[i] = minspline_curve_end(r->curve) / PLACES * i;
    int evaluated = minspline_curve_eval(r->curve, PLACES, x, values, values + PLACES, NULL, NULL, NULL, NULL);
    return mix_reals(digest, values, 2 * PLACES, status | evaluated);
}

static uint64_t digest_of(const results *r, int status) {
    const double figures[] = {r->report.residual, r->report.norm, r->report.dual_bound, r->findings.bending_energy,
                              r->findings.overshoot};
    uint64_t digest = mix_reals(0, figures, COUNT(figures), status);
    digest = mix_reals(mix_reals(mix_reals(digest, r->a, ROOM, status), r->b, ROOM, status), r->c, ROOM, status);
    digest = mix(mix(digest, r->t, sizeof r->t), r->y, sizeof r->y);
    digest = mix(mix(digest, r->counts, sizeof r->counts), r->numbers, sizeof r->numbers);
    return mix_objects(mix(digest, &r->report, sizeof r->report), r, status);
}

int plain_host(const entry_point *entry, const scene *s, results *r) { return entry->call(s, r); }

outcome attempt(host *call, const entry_point *entry, const scene *s) {
    static results r;
    memset(&r, 0, sizeof r);
    memcpy(r.t, s->t, sizeof r.t);
    memcpy(r.y, s->y, sizeof r.y);
    r.report = minspline_default_report();
    r.findings = minspline_default_findings();
    calls++;

    int status = call(entry, s, &r);
    require(status != MINSPLINE_STATUS_INTERNAL, "a panic");
    require(r.report.status == 0 || (r.report.status == status && r.report.message[0]), "the report disagrees");
    outcome result = {status, digest_of(&r, status)};

    for (size_t line = 0; line < LINES; line++) minspline_free(r.splines[line]);
    minspline_curve_free(r.curve);
    minspline_workspace_free(r.workspace);
    return result;
}

int sweep(trial *run, size_t scenes) {
    enum { SECONDS_FOR_A_TRIAL = 120 };
    const int FATAL[] = {SIGFPE, SIGSEGV, SIGBUS, SIGILL, SIGABRT, SIGALRM};
    for (size_t i = 0; i < COUNT(FATAL); i++) signal(FATAL[i], on_fatal_signal);

    scene *s;
    for (size_t index = 0; index < scenes && (s = scene_new(index)); index++) {
        for (const entry_point *entry = ENTRY_POINTS; entry < ENTRY_POINTS + ENTRY_POINT_COUNT; entry++) {
            current_call = entry->name;
            current_scene = s->name;
            alarm(SECONDS_FOR_A_TRIAL);
            outcome plain = attempt(plain_host, entry, s);
            require(index > 0 || plain.status == MINSPLINE_STATUS_OK, "%s", minspline_status_text(plain.status));
            run(entry, s, plain);
        }
        scene_free(s);
    }
    printf("%ld calls of %zu entry points, %ld failures\n", calls, ENTRY_POINT_COUNT, failures);
    return failures > 0;
}
