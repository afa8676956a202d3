/* minspline: the smoothest curve through data, without wiggles, overshoot or negative values.
 * Generated from src/ffi by `make header`; do not edit.
 *
 * These hold for every function:
 * - One that returns `int` returns a status, unless it says otherwise. 0 is success.
 * - `options` and `report` may be null. Any other null pointer gives a status, not a crash.
 * - Input arrays are only read, and are not kept. Output arrays must not overlap them.
 * - `*out` receives a new object for the caller to free, or null on failure.
 * - Abscissae increase strictly, and indices start at 0.
 * - Nothing is printed, and nothing is shared between calls, so any thread may call at any time.
 */
