package org.sightline.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Test
    void everyJobIsDoneOnceByTheWorkersThatAreReturned() {
        for (int round = 0; round < 300; round++) {
            List<Integer> done = new ArrayList<>();
            Crew.<List<Integer>>share(round, done, 3, ArrayList::new, List::add).forEach(done::addAll);
            assertEquals(
                    IntStream.range(0, round).boxed().toList(),
                    done.stream().sorted().toList());
        }
    }

    @Test
    void aHelpersFailureReachesTheCaller() {
        CompletableFuture<Boolean> helped = new CompletableFuture<>();
        IllegalStateException thrown = assertThrows(
                IllegalStateException.class,
                () -> Crew.share(2, "caller", 1, () -> "helper", (worker, job) -> {
                    if (worker.equals("helper")) {
                        helped.complete(true);
                        throw new IllegalStateException(worker);
                    }
                    if (job == 0) {
                        helped.join();
                    }
                }));
        assertEquals("helper", thrown.getMessage());
    }
}
