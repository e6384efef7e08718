/**
 * Lacuna beside its peers. {@code Benchmarks} runs the suites. It may use any module, and only
 * their public API.
 */
@NullMarked
package org.lacunafx.benchmarks;

import org.jspecify.annotations.NullMarked;
