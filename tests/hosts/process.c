/* A call prints nothing, starts no thread unasked, remembers nothing, and works after a fork. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "sweep.h"

static int threads_started, refuses_threads;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *data) {
    int (*create)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
    __sync_fetch_and_add(&threads_started, 1);
    return refuses_threads ? EAGAIN : create(thread, attributes, run, data);
}

static int listening_host(const entry_point *entry, const scene *s, results *r) {
    FILE *heard = tmpfile();
    int output = dup(STDOUT_FILENO), errors = dup(STDERR_FILENO), threads = threads_started;
    dup2(fileno(heard), STDOUT_FILENO), dup2(fileno(heard), STDERR_FILENO);
    int status = entry->call(s, r);
    fflush(stdout);
    dup2(output, STDOUT_FILENO), dup2(errors, STDERR_FILENO);
    require(lseek(fileno(heard), 0, SEEK_END) == 0, "it prints");
    require(threads_started == threads, "it starts a thread");
    close(output), close(errors), fclose(heard);
    return status;
}

static void listen_to(const entry_point *entry, const scene *s, outcome plain) {
    require_same(attempt(listening_host, entry, s), plain, "called again");
}

/* The norm of a curve long enough to be worth threads; NaN if the fit fails. */
static double long_fit(int threads) {
    enum { POINTS = 300000 };
    static double t[POINTS], y[POINTS];
    for (int i = 0; i < POINTS; i++) t[i] = i, y[i] = sin(1e-6 * i * i);
    minspline_options options = minspline_default_options();
    minspline_report report = minspline_default_report();
    minspline_spline *spline;
    options.threads = threads;
    int status = minspline_fit_shape(POINTS, t, y, &options, &spline, &report);
    minspline_free(spline);
    return status == MINSPLINE_STATUS_OK ? report.norm : NAN;
}

int main(void) {
    double norm = long_fit(0);
    require(threads_started == 0, "a long fit starts a thread unasked");
    require(long_fit(2) == norm && threads_started > 0, "a long fit does not use two threads");
    refuses_threads = 1;
    require(long_fit(2) == norm, "a long fit fails when no thread can be started");
    refuses_threads = 0;

    pid_t child = fork();
    if (child == 0) {
        alarm(120);
        require(long_fit(2) == norm, "a long fit differs after a fork");
        return sweep(listen_to, ALL_SCENES);
    }
    int status;
    return waitpid(child, &status, 0) != child || status != 0;
}
