package org.sightline.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/** How every benchmark is timed, unless it says otherwise. Iterations are short, like the passes of the peers outside the JVM. */
@Fork(1)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 12, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Timed {}
