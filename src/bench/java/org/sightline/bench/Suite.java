package org.sightline.bench;

/** Benchmarks of one subject, timed beside their peers in one run. It prints its rows through {@link Report}. */
interface Suite {
    void run(Peers peers) throws Exception;
}
