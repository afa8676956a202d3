/* usage: plugin_host PLUGIN...
 * Loads, runs and unloads each a thousand times. It must really go, and leave nothing behind. */
#define _GNU_SOURCE
#include <dlfcn.h>

#include "../c/expect.h"
#include "failing_malloc.h"

static void cycle(const char *path, int threads) {
    void *plugin = dlopen(path, RTLD_NOW);
    int (*run)(int) = NULL;
    if (plugin) *(void **)&run = dlsym(plugin, "plugin_run");
    EXPECT(run && run(threads) && dlclose(plugin) == 0);
}

static int mappings(const char *containing) {
    char line[4096];
    int count = 0;
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps)) count += strstr(line, containing) != NULL;
    fclose(maps);
    return count;
}

static void expect_no_growth(const char *path, int threads, int cycles) {
    /* The loader and the thread library keep some memory of their own. */
    for (int i = 0; i < 5; i++) cycle(path, threads);
    long blocks = live_blocks(), mapped = mappings("");
    for (int i = 0; i < cycles; i++) cycle(path, threads);
    EXPECT_NEAR(live_blocks(), blocks, 0);
    EXPECT_NEAR(mappings(""), mapped, 0);
    EXPECT(mappings("libminspline") == 0 && dlopen(path, RTLD_NOW | RTLD_NOLOAD) == NULL);
}

int main(int count, char **paths) {
    for (int i = 1; i < count; i++) expect_no_growth(paths[i], 1, 1000), expect_no_growth(paths[i], 2, 50);
    return finish();
}
